import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { expect, test } from "vitest";
import { copyExample, outputOf, repository } from "../support/tooling/project.js";

test("the JSON example builds to under 4 KB gzipped, with none of the compiler, and parses like JSON.parse", async () => {
  const project = copyExample("json");
  const [{ output }] = await build({ root: project.root, logLevel: "silent" });
  expect(output.map(({ fileName }) => fileName)).toEqual(["json.js"]);
  expect(output[0].moduleIds.toSorted()).toEqual(["index.js", "json.grammar", "json.ts"].map(project.path));
  expect(output[0].imports).toEqual([]);
  expect(gzipSync(readFileSync(project.path("dist/json.js"))).length).toBeLessThan(4000);

  project.write({
    "odd.json": '{ "__proto__": { "a": [-0, 1e400, 1.5E-3] }, "\\ud83d\\n\\/": [true, null, {}], "a": 1, "a": 2 }',
    "bad.json": "[1,\n 2,]",
  });
  for (const args of [[], ["odd.json"]]) {
    expect(await outputOf(project.node(["main.js", ...args]))).toContain("the same value as JSON.parse");
  }
  expect(await project.node(["main.js", "bad.json"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^bad\.json:2:4: /),
  });
});

test("the Rollup example prints a tree, and passes its cases", async () => {
  const project = copyExample("rollup");
  await outputOf(project.node(["node_modules/rollup/dist/bin/rollup", "-c", "--failAfterWarnings"]));
  expect(await outputOf(project.node(["dist/main.js"]))).toMatch(/'And'.*'parser'.*'Not'.*'Filter'/s);
  expect(await outputOf(project.gramloom(["test"]))).toBe("3 passed, 0 failed\n");
});

test("the esbuild example prints a table", async () => {
  const project = copyExample("esbuild");
  await outputOf(project.node(["build.js"]));
  expect(await outputOf(project.node(["dist/main.js"]))).toMatch(/'the "City of Light"'.*'Washington, D\.C\.' │ ''/s);
});

test.each(["calculator", "react"])(
  "a fresh copy of the %s example type-checks after `gramloom types`",
  async (name) => {
    const project = copyExample(name);
    const tsc = () => project.node([join(repository, "node_modules/typescript/bin/tsc")]);
    expect((await tsc()).stdout).toMatch(/Cannot find module '.*\.grammar'/);
    await outputOf(project.gramloom(["types"]));
    expect(await tsc()).toMatchObject({ status: 0, stdout: "" });
  },
);
