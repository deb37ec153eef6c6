import { readFileSync } from "node:fs";
import { compile } from "gramloom";
import { expect, test } from "vitest";

const stem = "packages/core/src/syntax/notation";
const read = (ending) => readFileSync(stem + ending, "utf8");

test("the notation's parser is what the compiler makes of notation.grammar", () => {
  const { code, types, warnings } = compile(read(".grammar"), { filename: `${stem}.grammar` });
  expect(warnings).toEqual([]);
  // Compared as booleans, since a diff of generated code helps nobody.
  const isCurrent = { code: code === read(".generated.js"), types: types === read(".generated.d.ts") };
  expect(isCurrent, "run `pnpm bootstrap`").toEqual({ code: true, types: true });
});
