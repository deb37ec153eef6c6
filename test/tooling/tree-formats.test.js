import { build } from "rolldown";
import { expect, test } from "vitest";
import { createProject, outputOf } from "../support/tooling/project.js";

const sum = String.raw`token Text = /[^+]+/; Sum = Sum "+" Text -> Add | Text => ($fail("An action ran"));`;
const parse = (format, input) =>
  createProject({ "a.grammar": sum }).gramloom(["parse", "a.grammar", "-f", format], { input });

test("parse prints the concrete tree, as text or for Graphviz, and runs no action", async () => {
  const [plain, escaped, deep, wrong, unknown] = [
    parse("tree", "a+b\n"),
    parse("dot", '"]&lt;'),
    parse("dot", `a${"+a".repeat(20_000)}`),
    parse("tree", "a++"),
    parse("xml", "a"),
  ];
  expect(await outputOf(plain)).toBe('Add 0..4\n  Sum 0..1\n    Text "a" 0..1\n  "+" 1..2\n  Text "b\\n" 2..4\n');
  expect(await outputOf(escaped)).toContain(String.raw`n1 [label="Text\n\"\\\"]&amp;lt;\"", shape=box];`);
  expect((await outputOf(deep)).match(/ -> /g)).toHaveLength(60_001);
  expect(await wrong).toMatchObject({ status: 1, stderr: expect.stringContaining("<stdin>:1:3") });
  expect(await unknown).toMatchObject({ status: 2, stderr: "--format must be json, tree or dot.\n" });
});

test("check's size for parse alone is about what a bundler keeps", async () => {
  const project = createProject({ "a.grammar": sum, "main.js": 'export { default } from "./a.parser.js";' });
  const [{ size }] = JSON.parse(await outputOf(project.gramloom(["check", "--json"])));
  await outputOf(project.gramloom(["build"]));
  const { output } = await build({ input: project.path("main.js"), write: false });
  expect(size.parse.bytes).toBeLessThan(size.bytes / 2);
  expect(Math.abs(output[0].code.length / size.parse.bytes - 1)).toBeLessThan(0.2);
});
