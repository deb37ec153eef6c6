import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { execute } from "../support/tooling/project.js";

const script = fileURLToPath(new URL("../support/run-shapes.js", import.meta.url));

async function runCapped(jobs, flags = []) {
  const args = ["--max-old-space-size=400", ...flags, script, ...jobs];
  const { status, stdout, stderr } = await execute(process.execPath, args, { timeout: 90_000 });
  expect(status, stdout + stderr.slice(0, 2000)).toBe(0);
  return stdout.trim().split("\n");
}

test("large grammars parse on a sixth of the stack, so nothing recurses on their size", async () => {
  const engines = ["descent", "lr", "recur", "compact", "elr", "graph", "earley"];
  const jobs = [
    ...engines.flatMap((engine) => [`chain:1000:${engine}`, `sequence:1000:${engine}`]),
    "literals:600:lr",
    "keywords:600:compact",
    "entries:400:descent",
    "prefixes:250:lr",
    "wideClass:25000:lr",
    "emptyRun:500:lr",
    "generalChain:600:auto",
    "forks:600:lr",
    "options:60",
    "levels:30",
    "doubling:40",
  ];
  expect(await runCapped(jobs, ["--stack-size=160"])).toEqual(jobs.map((job) => `${job} parses`));
});

test("a conflict at the end of a long chain or a long text is still reported", async () => {
  const jobs = ["deepConflict:1500", "doublingConflict:40", "sameOptions:150"];
  expect(await runCapped(jobs, ["--stack-size=160"])).toEqual(
    jobs.map((job) => expect.stringContaining(`${job} conflict`)),
  );
});

test("what could take exponential time does not", async () => {
  const jobs = ["nesting:40", "nestedLists:40:lr", "subsets:25:auto"];
  expect(await runCapped(jobs)).toEqual(jobs.map((job) => `${job} parses`));
});

test("a grammar past a limit is refused", async () => {
  const refusals = {
    "chain:20000": /20000 rules/,
    "literals:10001": /10000 tokens/,
    "sequence:5001": /5000 items/,
    "levels:129": /128 levels/,
    "attributes:31": /30 attributes/,
    "attributes:20": /combine in too many ways/,
    "nesting:500": /nested/,
    "nestedAction:5000": /nested/,
    "longAction:50000": /nested/,
    "templates:40": /never stops growing/,
    "nestedPattern:20000": /nested/,
    "nativePattern:40000": /too large/,
    "fragments:40": /fragments within fragments/,
    "dfa:20": /automaton is too large/,
    "widePattern:2001": /2000 different characters/,
    "doublingEmpty:40": /To match nothing/,
    "sameAlternatives:1000": /5000 pairs/,
    "options:1000:earley": /too many ways from one item/,
    "subsets:25:descent": /machine of S grows/,
    "mistakes:1500": /after 1000 errors/,
  };
  expect(await runCapped(Object.keys(refusals))).toEqual(
    Object.entries(refusals).map(([job, { source }]) => expect.stringMatching(`^${job} limit: .*${source}`)),
  );
});
