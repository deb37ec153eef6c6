import { readFileSync } from "node:fs";
import { compile } from "gramloom";
import { expect, test } from "vitest";

test.each(["core/src/syntax/notation", "convert/src/readers/rules", "convert/src/readers/lexer"])(
  "the checked-in parser is what the compiler makes of %s.grammar",
  (name) => {
    const stem = `packages/${name}`;
    const read = (ending) => readFileSync(stem + ending, "utf8");
    const { code, types, warnings } = compile(read(".grammar"), { filename: `${stem}.grammar` });
    expect(warnings).toEqual([]);
    // Compared as booleans, since a diff of generated code helps nobody.
    const isCurrent = { code: code === read(".generated.js"), types: types === read(".generated.d.ts") };
    expect(isCurrent, "run `pnpm bootstrap`").toEqual({ code: true, types: true });
  },
);
