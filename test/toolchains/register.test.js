// The packed package in plain Node, whose module hooks are of one kind in Node 20 and of another from 22.15 on.
/** @module-tag pnpm */
/** @module-tag npm */
import { beforeAll, describe, expect, test } from "vitest";
import { laterNode } from "../support/tooling/later-node.js";
import { folderOf, installedProject, patience } from "../support/tooling/packed.js";
import { eventually, outputOf, pause, startNode } from "../support/tooling/project.js";
import { aliased } from "../support/tooling/samples.js";

const installed = installedProject({});
const register = ["--import", "gramloom/register"];
const main = 'import parser from "./lang.grammar";\nconsole.log(parser.parse("a"));';
const create = `import { readFileSync } from "node:fs";
  import { createParser } from "gramloom";
  const { default: parser } = await createParser(readFileSync("lang.grammar", "utf8"), { filename: "lang.grammar" });
  console.log(parser.parse("a"));`;
const withHelper = (helper) => ({
  "main.js": main,
  "lang.grammar": 'import { value } from "./helper.ts";\nA = "a" => (value);',
  "helper.ts": helper,
});
const parse = (project) => project.node([installed.bin("gramloom"), "parse", "lang.grammar"], { input: "a" });

describe.each([
  ["this Node", async () => process.execPath],
  ["Node 22.15", () => laterNode("22.15.0")],
  ["Node 24", laterNode],
])("%s", (_, find) => {
  let node;
  beforeAll(async () => (node = await find()), patience);
  const run = (project, options) => project.run(node, [...register, "main.js"], options);

  test("loads none of the compiler when the cache has the grammar and its helper", async () => {
    const project = folderOf(installed, withHelper('export const value: string = "typed";'));
    // Coverage lists every script that was loaded, in every thread.
    const compilerLoaded = async (folder) => {
      expect(await outputOf(run(project, { env: { NODE_V8_COVERAGE: project.path(folder) } }))).toBe("typed\n");
      const reports = project.list(folder).map((name) => project.read(`${folder}/${name}`));
      expect(reports.join()).toContain('"functionName":"loadGrammar"');
      return [/"functionName":"planParser"/, /node_modules\/acorn\//, /node_modules\/sucrase\//].map((sign) =>
        reports.some((report) => sign.test(report)),
      );
    };
    expect(await compilerLoaded("cold")).toEqual([true, true, true]);
    expect(await compilerLoaded("warm")).toEqual([false, false, false]);
    project.edit("helper.ts", "typed", "edited");
    expect(await outputOf(run(project))).toBe("edited\n");
  });

  test("compiles while the program is itself importing Gramloom", async () => {
    const project = folderOf(installed, {
      "main.js": 'import "gramloom";\nimport "./user.js";',
      "user.js": main,
      "lang.grammar": 'A = "a";',
    });
    expect(await run(project)).toEqual({ status: 0, stdout: "a\n", stderr: "" });
  });

  test("--watch follows includes, also from a broken one", async () => {
    const project = folderOf(installed, {
      "main.js": main,
      "lang.grammar": 'include "./parts/b.grammar";\nA = @B;',
      "parts/b.grammar": "B = Missing;",
    });
    const output = startNode(project, ["--watch", ...register, "main.js"], { node });
    await eventually(() => expect(output()).toMatch(/b\.grammar:1:5: error.*Failed running/s));
    for (const word of ["repaired", "edited"]) {
      await pause();
      project.write({ "parts/b.grammar": `B = "a" => ("${word}");` });
      await eventually(() => expect(output()).toMatch(new RegExp(`${word}.*Completed running`, "s")));
    }
  });

  test("applies the paths of tsconfig.json to a grammar's imports and includes, and to its helpers'", async () => {
    const project = folderOf(installed, aliased);
    expect(await outputOf(project.run(node, [...register, "src/main.js"]))).toBe("A!\n");
  });
});

test("paths apply in createParser and on the command line, and only to what is not found without them", async () => {
  const project = folderOf(installed, {
    "create.js": create,
    "jsconfig.json": '{ "compilerOptions": { "paths": { "*": ["./lib/*"] } } }',
    "lang.grammar": 'import { value } from "mine";\nimport { sep } from "path/posix";\nA = "a" => (value + sep);',
    "lib/mine.js": 'export const value = "mine";',
    "lib/path/posix.js": 'export const sep = "hidden";',
  });
  expect(await outputOf(project.node(["create.js"]))).toBe("mine/\n");
  expect(await outputOf(parse(project))).toBe('"mine/"\n');
});

test.each([
  ["a namespace", "\nnamespace N { export const a = 1; }\nexport const value = N.a;", /helper\.ts:2:1: .*`namespace`/],
  ["a decorator", "const d = () => {};\nclass C {\n  @d m() {}\n}\nexport const value = 1;", /ts:3:3: .*decorators/],
])("a helper with %s is refused, with the cause and the place", async (_, helper, message) => {
  const project = folderOf(installed, withHelper(helper));
  expect(await project.node([...register, "main.js"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});

// Node 24 has both.
test.skipIf(parseInt(process.versions.node) > 22)("an action with syntax that this Node lacks says so", async () => {
  const project = folderOf(installed, {
    "main.js": main,
    "create.js": create,
    "lang.grammar": 'include "./b.grammar";\nA = @B => (import.meta.url && `\nexport default `);',
    "b.grammar": 'B = "a" => {\n  using nothing = null;\n  return 1;\n};',
  });
  const refusal = (place) => ({
    status: 1,
    stderr: expect.stringContaining(`${place}: error: This action has syntax that Node ${process.versions.node} lacks`),
  });
  expect(await project.node([...register, "main.js"])).toMatchObject(refusal("b.grammar:2:9"));
  expect(await project.node(["create.js"])).toMatchObject(refusal("b.grammar:2:9"));
  expect(await outputOf(project.run(await laterNode(), [...register, "main.js"]))).toBe("\nexport default \n");

  project.write({ "b.grammar": 'B = "a" =>\n  (/(?i:a)/.test($text));' });
  expect(await parse(project)).toMatchObject(refusal("b.grammar:2:4"));
});
