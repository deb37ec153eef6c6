// Two ways from the LR(0) states to LR(k): splitting where LALR(1) conflicts, as `lr` does, and Zimmerman's partition.
import { addLookaheads, analyzeLookahead, lookaheadSearchOf, splitStates } from "@gramloom/core/automata";
import { lrAnalysisOf } from "@gramloom/test/automata";
import { sqlNeedingTwoTokens } from "@gramloom/test/generators/sql-grammars";
import { gramloom } from "@gramloom/test/gramloom";
import { asSplitStates, partitionedAutomaton } from "@gramloom/test/partition";
import { randomFrom } from "@gramloom/test/random";
import { printTable } from "../measure/table.ts";
import type { Settings } from "../settings.ts";
import { example, sizeOf } from "./examples.ts";

interface Figures {
  states: number;
  bytes: number;
  milliseconds: number;
}

/** Of splitting, and of the partition. Both start from the LR(0) automaton. */
function measure(source: string, k: number, filename?: string): Figures[] {
  const { lalr } = lrAnalysisOf(source, k, filename).search;
  const bySplitting = () => {
    const search = lookaheadSearchOf(addLookaheads(lalr.net, lalr.sets, lalr.states));
    return splitStates(search.lalr, analyzeLookahead(search, k, true).decisions);
  };
  const byPartition = () => asSplitStates(lalr, partitionedAutomaton(lalr, k));
  return [bySplitting, byPartition].map((construct) => {
    const start = performance.now();
    const split = construct();
    return { milliseconds: performance.now() - start, ...sizeOf(lalr, split) };
  });
}

function rowOf(name: string, k: number, both: Figures[]): (string | number)[] {
  const states = both.map((own) => `${own.states}`);
  return [
    name,
    `${k}`,
    ...states,
    ...both.map(({ bytes }) => bytes / 1e3),
    ...both.map(({ milliseconds }) => milliseconds),
  ];
}

/** Plain productions. Two of the rules match the same text, so that often only what is around them tells them apart. */
function randomGrammar(random: (limit: number) => number): string {
  const some = (least: number, most: number, make: () => string) =>
    Array.from({ length: least + random(most - least + 1) }, make);
  const token = () => `"${"abcdef"[random(6)]}"`;
  const symbol = () => (random(3) ? token() : "SPQXY"[random(5)]);
  const body = () => some(1, 3, symbol).join(" ");
  const use = () => [token(), "XY"[random(2)], ...some(0, 2, symbol)].join(" ");
  const twin = body();
  const fillers = ["P", "Q"].map((name) => `${name} = ${some(1, 3, body).join(" | ")};`);
  return `S = ${some(4, 8, use).join(" | ")}; X = ${twin}; Y = ${twin}; ${fillers.join(" ")}`;
}

/** For each least k, the figures of `count` random grammars. */
function randomSamples(count: number): Figures[][][] {
  const random = randomFrom(1);
  const samples: Figures[][][] = [[], [], []];
  while (samples.some(({ length }) => length < count)) {
    const source = randomGrammar(random);
    if (!gramloom.analyze(source, { engine: "earley" }).ok) continue;
    const { conflicts, lookahead } = lrAnalysisOf(source);
    if (!conflicts.length && samples[lookahead - 1].length < count)
      samples[lookahead - 1].push(measure(source, lookahead));
  }
  return samples;
}

export function partition({ isQuick }: Settings): Promise<void> {
  const samples = randomSamples(isQuick ? 5 : 100);
  const sums = samples.map((sample, index) => {
    const sum = (side: number, field: keyof Figures) => sample.reduce((total, both) => total + both[side][field], 0);
    const both = [0, 1].map((side) => ({
      states: sum(side, "states"),
      bytes: sum(side, "bytes"),
      milliseconds: sum(side, "milliseconds"),
    }));
    return rowOf(`${sample.length} random, in all`, index + 1, both);
  });
  const names = ["JSON", "CSS", "SQL", "GraphQL", ...(isQuick ? [] : ["Go", "Python", "JavaScript"])];
  printTable(
    "Splitting states, and the partition of k-follow sets",
    ["Grammar", "Lookahead", "Split states", "Partition", "Split KB", "Partition", "Split ms", "Partition"],
    [
      ...names.map(example).map(({ name, source, filename }) => rowOf(name, 1, measure(source, 1, filename))),
      ...(isQuick ? [] : [rowOf("SQL with one LR(2) spot", 2, measure(sqlNeedingTwoTokens, 2))]),
      ...sums,
    ],
  );
  const signs = samples.flat().map(([split, partitioned]) => Math.sign(partitioned.states - split.states));
  const [fewer, same, more] = [-1, 0, 1].map((sign) => signs.filter((own) => own === sign).length);
  console.log(`\nThe partition has fewer states in ${fewer} random grammars, as many in ${same} and more in ${more}.`);
  return Promise.resolve();
}
