// gramloom/loader in webpack and Rspack. test/toolchains/next.test.js has it in Turbopack.
import { rmSync } from "node:fs";
import { promisify } from "node:util";
import { rspack } from "@rspack/core";
import { describe, expect, test } from "vitest";
import webpack from "webpack";
import { expectSamples, sampleFiles, thenRunning } from "../support/tooling/conformance.js";
import { createProject, outputOf } from "../support/tooling/project.js";
import { layered } from "../support/tooling/samples.js";

async function build(create, project, entry, options, more) {
  const compiler = create({
    mode: "none",
    context: project.root,
    entry: `./${entry}`,
    target: "node20",
    devtool: "source-map",
    output: { path: project.path("out"), filename: "main.cjs", devtoolModuleFilenameTemplate: "../[resource-path]" },
    module: { rules: [{ test: /\.grammar$/, loader: "gramloom/loader", options }] },
    ...more,
  });
  const stats = await promisify(compiler.run).call(compiler);
  await promisify(compiler.close).call(compiler);
  return { status: stats.hasErrors() ? 1 : 0, stderr: stats.toString("errors-warnings") };
}

const run = (project) => project.node(["--enable-source-maps", "out/main.cjs"]);

describe.each(Object.entries({ webpack, rspack }))("%s", (_, create) => {
  test("builds the samples, and writes no types in a JavaScript project", async () => {
    const project = createProject(sampleFiles);
    await expectSamples(
      thenRunning(
        (entry) => build(create, project, entry),
        () => run(project),
      ),
    );
    expect(project.has("layered/lang.d.grammar.ts")).toBe(false);
  });
});

test("writes types in a TypeScript project, and again once deleted, despite the bundler's cache", async () => {
  const project = createProject({ ...layered, "tsconfig.json": "{}" });
  const cache = {
    type: "filesystem",
    cacheDirectory: project.path("cache"),
    buildDependencies: { defaultWebpack: [] },
  };
  for (let round = 0; round < 2; round++) {
    expect(await build(webpack, project, "main.js", {}, { cache })).toMatchObject({ status: 0 });
    expect(project.read("lang.d.grammar.ts")).toContain("export type List");
    rmSync(project.path("lang.d.grammar.ts"));
  }
});

test("takes options, and refuses those that it does not know", async () => {
  const project = createProject({
    "main.js": 'import { parseAll } from "./a.grammar";\nconsole.log([...parseAll("a")].join());',
    "a.grammar": 'A = "a";',
  });
  const buildWith = (options) => build(webpack, project, "main.js", options);
  expect((await buildWith({ exclude: "*" })).stderr).toContain("takes no `include` or `exclude`");
  expect((await buildWith({ lookahed: 2 })).stderr).toContain('no option "lookahed"');
  await buildWith({ engine: "earley", dts: true });
  expect(await outputOf(run(project))).toBe("a\n");
  expect(project.has("a.d.grammar.ts")).toBe(true);
});
