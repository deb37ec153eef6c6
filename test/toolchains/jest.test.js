/** @module-tag pnpm */
import { describe, expect, test } from "vitest";
import { expectSamples, sampleFiles, within } from "../support/tooling/conformance.js";
import { hotGrammars } from "../support/tooling/hot-reload.js";
import { examplesIn } from "../support/tooling/manual.js";
import { installedProject } from "../support/tooling/packed.js";

const project = installedProject(
  { jest: "30.5.2", "@babel/core": "7.28.5", "@babel/plugin-transform-modules-commonjs": "7.27.1" },
  {
    ...sampleFiles,
    "manual.config.js": examplesIn("setup.md").files["jest.config.js"],
    "jest.config.js": `import config from "./manual.config.js";
      export default { ...config, cacheDirectory: "<rootDir>/.jest", watchman: false, transformIgnorePatterns: ["/\\\\.pnpm/"] };`,
    "babel.config.cjs": `module.exports = (api) => ({
      plugins: api.caller((caller) => caller.supportsStaticESM) ? [] : ["@babel/plugin-transform-modules-commonjs"],
    });`,
    "print.js": "console.log = (line) => process.stdout.write(`${line}\\n`);",
  },
);

describe.each([
  ["CommonJS", []],
  ["ES modules", ["--experimental-vm-modules"]],
])("%s", (_, flags) => {
  const jest = (source, ...args) => {
    project.write({ "a.test.js": source });
    return project.node([...flags, project.bin("jest"), ...args]);
  };

  test("loads grammars, and maps and reports to their lines", () =>
    expectSamples((script) => jest(`import "./print.js";\nimport "./${script}";\ntest("loads", () => {});`)));

  test("compiles again when only an include has changed, also for coverage", async () => {
    const expecting = (text) => `import parser, { ParseError } from "./hot/lang.grammar";
      test("parses", () => {
        expect(parser.parse("ab")).toBe("${text}");
        expect(() => parser.parse("a")).toThrow(ParseError);
      });`;
    project.write(within("hot", hotGrammars));
    expect(await jest(expecting("one red"), "--coverage")).toMatchObject({ status: 0 });
    project.edit("hot/b.grammar", "red", "green");
    expect(await jest(expecting("one green"), "--coverage")).toMatchObject({ status: 0 });
  });
});

test("relates a test to its grammar, and takes engine options", async () => {
  project.write({
    "a.grammar": 'A = "a";',
    "a.test.js": `test("parses", () => expect(Array.from(require("./a.grammar").parseAll("a"))).toEqual(["a"]));`,
  });
  project.edit("manual.config.js", '"gramloom/jest"', '["gramloom/jest", { engine: "earley" }]');
  expect(await project.node([project.bin("jest"), "--findRelatedTests", "a.grammar"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("1 passed"),
  });
});
