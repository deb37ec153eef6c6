// TypeScript in an action that is more than types is refused by its name, and is never dropped.
import { analyze, createParser } from "gramloom";
import { expect, test } from "vitest";

const grammarWith = (code) => `A = "a" => {\n${code}\nreturn "ran";\n};`;

test.each([
  ["namespace N { export const a = 1; }", 1, "namespace"],
  ["namespace A.B { console.log(1); }", 1, "namespace"],
  ["module N /* old */ { export enum E { A } }", 1, "namespace"],
  ["namespace T { type A = 1; } namespace V { function f() {} }", 29, "namespace"],
  ["namespace O { namespace I { export class C {} } }", 15, "namespace"],
  ["@sealed class C {}", 1, "decorators"],
  ["class C { @logged(1) m() {} }", 11, "decorators"],
  ["class C { accessor a = 1; }", 20, "accessor"],
])("%s is refused", (code, column, cause) => {
  expect(analyze(grammarWith(code)).diagnostics).toMatchObject([
    { code: "syntax", line: 2, column, message: expect.stringMatching(`only strips types.*${cause}`) },
  ]);
});

test.each([
  "namespace N { /* Types. */ export type A = 1; export interface B { class: string } }",
  "namespace N {}",
  `const text = "namespace N ${"/**/ ".repeat(60)}";`,
  "declare namespace N { const a: number; namespace M { const b: number; } }",
  'const text = "namespace N { const a = 1; } @a"; // namespace M { f() }',
  "const namespace = { module: 1, accessor: /@/ }; if (namespace.module) { namespace.module++; }",
  "enum E { A } class C { constructor(private a: E) {} }",
])("%s runs", async (code) => {
  expect((await createParser(grammarWith(code))).default.parse("a")).toBe("ran");
});
