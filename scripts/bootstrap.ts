// Regenerates the checked-in parsers with the compiler in dist/. A change of syntax that notation.grammar itself
// uses takes two rounds: first teach it, then use it.
import { readFileSync, writeFileSync } from "node:fs";
import type * as Gramloom from "@gramloom/library";

const { compile } = (await import(new URL("../dist/index.js", import.meta.url).href)) as typeof Gramloom;
for (const name of ["core/src/syntax/notation", "convert/src/readers/rules", "convert/src/readers/lexer"]) {
  const stem = `packages/${name}`;
  const { code, types } = compile(readFileSync(`${stem}.grammar`, "utf8"), { filename: `${stem}.grammar` });
  writeFileSync(`${stem}.generated.js`, code);
  writeFileSync(`${stem}.generated.d.ts`, types);
}
