// The packed package in a CommonJS project.
/** @module-tag pnpm */
import { join } from "node:path";
import { expect, test } from "vitest";
import { within } from "../support/tooling/conformance.js";
import { installedProject } from "../support/tooling/packed.js";
import { installedFolder, outputOf } from "../support/tooling/project.js";
import { throwing } from "../support/tooling/samples.js";

const project = installedProject({}, { "package.json": '{ "type": "commonjs" }', ...within("throwing", throwing) });
const gramloom = (...args) => outputOf(project.node([project.bin("gramloom"), ...args]));
const evaluate = async (expression) =>
  JSON.parse(await outputOf(project.node(["-p", `JSON.stringify(${expression})`])));

test("require gives every plugin, and the library", async () => {
  const each = (names, call) => evaluate(`${JSON.stringify(names)}.map((name) => require("gramloom/" + name)${call})`);
  expect(await each(["vite", "rollup", "rolldown", "esbuild", "bun"], "().name")).toEqual(Array(5).fill("gramloom"));
  expect(await each(["webpack", "rspack"], "().apply.length")).toEqual([1, 1]);
  expect(await each(["vite", "rollup", "rolldown"], ".default().name")).toEqual(Array(3).fill("gramloom"));
  expect(await evaluate(`require("gramloom").analyze('A = "a";').ok`)).toBe(true);
});

test("build writes a .cjs file that can be required and imported, with its types", async () => {
  project.write({
    "lang.grammar": `import plain from "./plain.js";
      import fromModule, { count, "odd name" as odd } from "./module.mjs";
      import * as path from "node:path";
      import data from "./data.json" with { type: "json" };
      A: string = "a" => ([plain(), fromModule(), count, odd, data.n, path.basename(import.meta.url), "import.meta"].join())
        | "b" => (({ import: { meta: "field" } }).import.meta);`,
    "plain.js": 'module.exports = () => "plain";',
    "module.mjs":
      'export let count = 0;\nconst odd = "odd";\nexport { odd as "odd name" };\nexport default () => ++count;',
    "data.json": '{ "n": 7 }',
    "user.mts": `import parser, { ParseError } from "./out/lang.cjs";\nexport const text: string = parser.parse("a") + ParseError.name;`,
    "user.cts": `import lang = require("./out/lang.cjs");\n// @ts-expect-error\nexport const wrong: number = lang.parse("a");`,
    "user.mjs":
      'import parser, { ParseError } from "./out/lang.cjs";\nconsole.log(parser.parse("b"), typeof ParseError);',
  });
  expect(await gramloom("build", "lang.grammar", "-o", "out/lang.cjs")).toBe("Wrote out/lang.cjs\n");
  expect(await gramloom("build", "lang.grammar", "-o", "out/lang.cjs")).toBe("Up to date: out/lang.cjs\n");
  expect(await evaluate(`((lang) => [lang.parse("a"), lang.default.parse("a")])(require("./out/lang.cjs"))`)).toEqual([
    "plain,1,0,odd,7,lang.cjs,import.meta",
    "plain,2,1,odd,7,lang.cjs,import.meta",
  ]);
  expect(await outputOf(project.node(["user.mjs"]))).toBe("field function\n");
  const tsc = [join(installedFolder("typescript"), "bin/tsc"), "--noEmit", "--strict", "--module", "nodenext"];
  expect(await project.node([...tsc, "user.mts", "user.cts"])).toMatchObject({ status: 0, stdout: "" });
});

test("a .cjs file maps an action's stack frame to its grammar", async () => {
  await gramloom("build", "throwing/lang.grammar", "-o", "throwing.cjs");
  const { stderr } = await project.node(["--enable-source-maps", "-e", 'require("./throwing.cjs").parse("ab")']);
  expect(/^ +at .*/m.exec(stderr)[0]).toContain(`${project.path("throwing/parts/b.grammar")}:3:9`);
});
