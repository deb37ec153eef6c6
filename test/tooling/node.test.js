// Grammars in plain Node: the loader, createParser and the command line.
import { describe, expect, test } from "vitest";
import { createProject, outputOf } from "../support/tooling/project.js";
import * as samples from "../support/tooling/samples.js";

const registered = (project, script = "main.js") => project.node(["--import", "gramloom/register", script]);

describe("gramloom/register", () => {
  test("loads a grammar with includes and their imports, and writes no types", async () => {
    const project = createProject(samples.layered);
    expect(await registered(project)).toEqual({ status: 0, stdout: '[2,"TWO",6]\n', stderr: "" });
    expect(project.has("lang.d.grammar.ts")).toBe(false);
  });

  test("maps an action's stack frame to its grammar", async () => {
    const project = createProject(samples.throwing);
    const { stderr } = await registered(project);
    expect(/^ +at .*/m.exec(stderr)[0]).toContain(`${project.path("parts/b.grammar")}:3:`);
  });

  test("maps the very start of an action, and no frame of the parser, as createParser and the command do", async () => {
    const project = createProject({
      ...samples.misspelt,
      "create.js": `import { readFileSync } from "node:fs";
        import { createParser } from "gramloom";
        const { default: parser } = await createParser(readFileSync("lang.grammar", "utf8"), { filename: "lang.grammar" });
        parser.parse("ab");`,
    });
    for (const { stderr } of [
      await registered(project),
      await project.node(["--enable-source-maps", "create.js"]),
      await project.gramloom(["parse", "lang.grammar"], { input: "ab" }),
    ]) {
      const [first, ...others] = stderr.match(/^ +at .*/gm);
      expect(first).toContain(`${project.path("lang.grammar")}:4:3`);
      expect(others.join()).not.toMatch(/lang\.grammar:\d:/);
    }
  });

  test("reports errors and warnings with their places", async () => {
    expect(await registered(createProject(samples.faulty))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/b\.grammar:2:9: error: Missing.*b\.grammar:3:9: error: Absent/s),
    });
    expect(await registered(createProject(samples.warned))).toMatchObject({
      stdout: "a\n",
      stderr: expect.stringMatching(/lang\.grammar:3:3: warning: .*Spare/),
    });
  });

  test("reads grammars however they were saved", async () => {
    expect(await outputOf(registered(createProject(samples.encoded)))).toBe(samples.encodedOutput);
    expect((await registered(createProject(samples.latin1))).stderr).toMatch(/lang\.grammar:2:6.*encoding/);
  });

  test("leaves the program's other imports as Node has them", async () => {
    const project = createProject({ "main.js": 'import "./other";', "other.js": "" });
    expect((await registered(project)).stderr).toContain("ERR_MODULE_NOT_FOUND");
  });
});

describe("a grammar's TypeScript helpers", () => {
  const files = {
    "lang.grammar": `import { describe } from "./helpers/describe.ts";
import { twice } from "./helpers/twice";
import { Kind, type Shape } from "./helpers/kind.js";
token Digits = /\\d+/;
A: Shape = Digits => (describe(Kind.Number, twice($text))) | "!" => (twice("x"));`,
    "helpers/describe.ts": `import { sep } from "node:path/posix";
import inner from "./inner.grammar";
import { Kind, Shape } from "./kind";
export const describe = (kind: Kind, value: number): Shape => Kind[kind] + sep + inner.parse(String(value));`,
    "helpers/inner.grammar": 'B = "42" => ("the answer");',
    "helpers/kind.ts": "export enum Kind { Word, Number }\nexport type Shape = string;",
    "helpers/twice/index.ts": `export function twice(text: string): number {
  if (text === "x") throw new Error("not a number");
  return 2 * Number(text);
}`,
    "main.js": 'import parser from "./lang.grammar";\nconsole.log(JSON.stringify(parser.parse("21")));',
    "create.js": `import { readFileSync } from "node:fs";
import { createParser } from "gramloom";
const { default: parser } = await createParser(readFileSync("lang.grammar", "utf8"), { filename: "lang.grammar" });
console.log(JSON.stringify(parser.parse("21")));`,
  };

  test.each([
    ["gramloom/register", (project) => registered(project)],
    ["createParser", (project) => project.node(["create.js"])],
    ["gramloom parse", (project) => project.gramloom(["parse", "lang.grammar"], { input: "21" })],
  ])("load in %s, found as a bundler finds them", async (_, run) => {
    const project = createProject(files);
    expect(await run(project)).toEqual({ status: 0, stdout: '"Number/the answer"\n', stderr: "" });

    project.edit("lang.grammar", "./helpers/twice", "./helpers/thrice");
    const { status, stderr } = await run(project);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/Cannot find .*thrice.*lang\.grammar/)]);
    expect(stderr).not.toContain("base64");
  });

  test("keep their lines in a stack trace", async () => {
    const { stderr } = await createProject(files).gramloom(["parse", "lang.grammar"], { input: "!" });
    expect(stderr).toMatch(/not a number\n.*index\.ts:2:.*\n.*lang\.grammar:5:\d+\)\n$/);
  });

  test("are named with the place of a syntax error", async () => {
    const project = createProject({ ...files, "helpers/kind.ts": "\nexport enum {" });
    const { status, stderr } = await project.gramloom(["parse", "lang.grammar"]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/kind\.ts.*\(2:\d+\)\n$/)]);
  });
});
