import { describe, expect, onTestFinished, test } from "vitest";
import { bundlers } from "../support/tooling/bundlers.js";
import { createProject, eventually, outputOf, pause } from "../support/tooling/project.js";
import * as samples from "../support/tooling/samples.js";

const clean = { errors: [], warnings: [] };
const run = (project) => project.node(["--enable-source-maps", "out/main.js"]);

describe.each(Object.entries(bundlers))("%s", (name, { build, watch }) => {
  test("builds a grammar with includes and their imports, and writes its types", async () => {
    const project = createProject(samples.layered);
    expect(await build(project)).toEqual(clean);
    expect(await outputOf(run(project))).toBe('[2,"TWO",6]\n');
    expect(project.read("lang.d.grammar.ts")).toContain("export type List");
  });

  test("maps an action's stack frame to its grammar", async () => {
    const project = createProject(samples.throwing);
    expect(await build(project)).toEqual(clean);
    const { stderr } = await run(project);
    expect(stderr).toContain("Error: thrown by b");
    expect(/^ +at .*/m.exec(stderr)[0]).toContain(`${project.path("parts/b.grammar")}:3:`);
  });

  test("maps the very start of an action", async () => {
    const project = createProject(samples.misspelt);
    expect(await build(project)).toEqual(clean);
    const { stderr } = await run(project);
    expect(/^ +at .*/m.exec(stderr)[0]).toContain(`${project.path("lang.grammar")}:4:`);
  });

  test("reports every error with its place", async () => {
    const { errors } = await build(createProject(samples.faulty));
    expect(errors).toHaveLength(1);
    expect(errors[0]).toMatch(/parts\/b\.grammar:2:9.*Missing.*\[undefined-name\]/s);
    expect(errors[0]).toMatch(/parts\/b\.grammar:3:9.*Absent/s);
    expect(errors[0]).toContain('B = "b" Missing');
  });

  test("reports a warning with its place, also from the cache", async () => {
    const project = createProject(samples.warned);
    const expected = { errors: [], warnings: [expect.stringMatching(/lang\.grammar:3:3.*Spare.*\[unused\]/s)] };
    expect(await build(project)).toEqual(expected);
    expect(await build(project)).toEqual(expected);
  });

  test("leaves out a parser that is not used", async () => {
    const project = createProject({
      "main.js": 'import { used } from "./index.js";\nconsole.log(used.parse("a"));',
      "index.js": 'export { default as used } from "./a.grammar";\nexport { default as spare } from "./b.grammar";',
      "a.grammar": 'A = "a" => ("kept action");',
      "b.grammar": 'word Name = /[a-z]+/;\nDropped = "dropped" Name Dropped? => ("dropped action");',
    });
    expect(await build(project, {}, { minimize: true })).toEqual(clean);
    expect(await outputOf(run(project))).toBe("kept action\n");
    const both = project.read("out/main.js");
    expect(both).not.toMatch(/dropped/i);

    project.edit("index.js", 'export { default as spare } from "./b.grammar";', "");
    await build(project, {}, { minimize: true });
    expect(both.length).toBeLessThan(1.05 * project.read("out/main.js").length);
  });

  test("reads grammars however they were saved", async () => {
    const project = createProject(samples.encoded);
    expect(await build(project)).toEqual(clean);
    expect(await outputOf(run(project))).toBe(samples.encodedOutput);
    const { errors } = await build(createProject(samples.latin1));
    expect(errors).toEqual([expect.stringMatching(/lang\.grammar:2:6.*encoding.*Latin-1/s)]);
  });

  test("leaves an excluded file to other plugins, and says so for a Lezer grammar", async () => {
    const project = createProject({ "main.js": 'import "./lezer/a.grammar";', "lezer/a.grammar": '@top A { "a" }' });
    expect((await build(project)).errors.join()).toMatch(/Lezer grammar.*`exclude`/s);
    project.write({ "lezer/a.grammar": 'console.log("JavaScript after all");' });
    const { errors } = await build(project, { exclude: "**/lezer/*.grammar" });
    // A bundler either takes an unknown file for JavaScript or asks for a loader.
    if (errors.length) expect(errors.join()).toMatch(/No loader is configured/);
    else expect(await outputOf(run(project))).toBe("JavaScript after all\n");
  });

  test("rebuilds in watch mode after edits to the grammar and its includes", async () => {
    const project = createProject(samples.layered);
    let errors = null;
    onTestFinished(await watch(project, (latest) => (errors = latest)));
    const prints = async (text) => {
      await eventually(async () => expect([errors, (await run(project)).stdout]).toEqual([[], text]));
      await pause();
    };
    const fails = async (code) => {
      await eventually(() => expect(errors.join()).toContain(code));
      await pause();
    };

    await prints('[2,"TWO",6]\n');
    project.edit("parts/numbers.grammar", "(double(", "(-double(");
    await prints('[-2,"TWO",-6]\n');
    project.edit("lang.grammar", "List =", 'include "./later.grammar";\nList =');
    await fails("[file-not-found]");
    project.write({ "later.grammar": "skip Tab = ;" });
    // Rolldown cannot watch a file that does not exist, so there the grammar is saved again.
    if (name === "rolldown" || name === "vite") project.edit("lang.grammar", "List", "List");
    await fails("[syntax]");
    project.write({ "later.grammar": "skip Tab = /\\t/;" });
    await prints('[-2,"TWO",-6]\n');
  });
});
