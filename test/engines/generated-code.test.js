import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compile, createParser } from "gramloom";
import { build } from "rolldown";
import { tsImport } from "tsx/esm/api";
import { expect, onTestFinished, test } from "vitest";

const source = String.raw`skip Space = /\s+/; word Name = /[a-z]+/; token Num = /\d+/;
  Program = Statement*; Statement = "let" name:Name "=" value:Value ";"; Value = Num | Name | "(" @Value ")";`;

test.each(["descent", "lr", "recur", "compact", "elr", "graph", "earley"])("a module for %s reads well", (engine) => {
  const { code } = compile(source, { engine });
  expect(code).toMatch(/^\/\/ Scanning -+$/m);
  expect(code).toMatch(/\d \/\* Num \*\//);
  expect(code).not.toMatch(
    /(return|=) \((true|false|undefined|\$\w+)\)|, undefined\)|const \w+ = (undefined|false);|\buses\./,
  );
});

test("users' text is not taken for the linker's names, and cannot end a comment", async () => {
  const { default: parser } = await createParser(
    String.raw`S = $lost:"*/" é$x:"$nothing" "</script>" "\n// $none" "# sourceMappingURL=x";`,
  );
  const text = "*/$nothing</script>\n// $none# sourceMappingURL=x";
  expect(parser.parse(text)).toEqual({ type: "S", start: 0, end: text.length, $lost: "*/", é$x: "$nothing" });
});

test("the build fails on a name in emit that the runtime does not declare", async () => {
  const { runtimeSource } = await tsImport("../../scripts/runtime-plugin.ts", import.meta.url);
  const root = mkdtempSync(join(tmpdir(), "gramloom-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "core/src/emit"), { recursive: true });
  const bundle = (code) => {
    const input = join(root, "core/src/emit/sample.ts");
    writeFileSync(input, code);
    return build({ input, write: false, plugins: [runtimeSource()] });
  };
  await bundle("export const call = (row: number) => `$shiftText(${row})`;");
  await expect(bundle("export const call = (row: number) => `$shiftTxt(${row})`;")).rejects.toThrow(
    "The runtime does not declare $shiftTxt.",
  );
});
