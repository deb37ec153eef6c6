// Runs test/fixtures with `gramloom test`. After an intended change: node dist/cli.js test --update test/fixtures
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { engines } from "@gramloom/core/options";
import { projectAt, repository } from "../support/tooling/project.js";

async function verdicts(...flags) {
  const { stdout, stderr } = await projectAt(repository).gramloom(["test", "test/fixtures", "--json", ...flags]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

/** The diagnostic codes that some pass of the compiler uses. Notes are no diagnostics, and a test file shows none. */
function reportedCodes() {
  const cwd = join(repository, "packages/core/src");
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  const passes = globSync("**/*.ts", { cwd, ignore: "diagnostics.ts" }).map(read).join("");
  const declared = /const warningCodes[^]*?type DiagnosticCode[^;]*/
    .exec(read("diagnostics.ts"))[0]
    .replace(/const noteCodes.*/, "");
  return declared
    .match(/"[a-z-]+"/g)
    .filter((code) => passes.includes(code))
    .map((code) => JSON.parse(code));
}

const failed = (all) => all.filter(({ status }) => status !== "passed");
const isDiagnostics = (text) => /^(warning |error (?!unexpected|failed|ambiguous))/.test(text);

test("every fixture gives its expected output, and together they show every diagnostic", async () => {
  const all = await verdicts();
  expect(failed(all)).toEqual([]);

  const codes = reportedCodes();
  const shown = new Set(all.flatMap(({ actual }) => actual.match(/(?<=^(error|warning) )\S+/gm) ?? []));
  expect(codes).toContain("conflict");
  // Only `check --types` reports that one, and type-check.test.js shows it.
  expect(codes.filter((code) => !shown.has(code))).toEqual(["type"]);
});

// Engines differ in which grammars they accept, and so in diagnostics. For the inputs they may not differ.
test.each(engines.filter((engine) => engine !== "auto"))(
  "%s agrees on the grammars that it accepts",
  async (engine) => {
    const inputs = (await verdicts("--engine", engine)).filter(({ expected, actual, note }) => {
      return note !== "Its grammar has errors." && !isDiagnostics(expected) && !isDiagnostics(actual ?? "");
    });
    expect(failed(inputs)).toEqual([]);
    expect(inputs.filter(({ expected }) => expected).length).toBeGreaterThan(40);
  },
);
