// The general parser: recognize the whole text, and then run the actions of its tree.
import { ambiguity } from "./ambiguity.ts";
import { advanceChart, beginChart } from "./chart.ts";
import { hasOneTree, valueOf } from "./forest.ts";
import { carefulRow, scan, uses } from "./generated.ts";
import { rewind, withInput } from "./parse.ts";
import { OTHER } from "./records.ts";
import { type ParseOptions, state } from "./state.ts";
import { unexpected } from "./unexpected.ts";

/** The pair that has read the entry and the end of input. */
function recognize(entry: number): number {
  let frontier = beginChart(entry);
  rewind();
  for (let token = 1; token;) {
    state.frontier = frontier;
    token = uses.candidateSets ? scan(state.tokenEnd, carefulRow) : scan(state.tokenEnd);
    frontier = advanceChart(frontier, token);
    if (frontier.length) continue;
    state.steps = 0;
    throw unexpected();
  }
  return frontier[0];
}

export function soleValue(root: number, lastEnd: number): unknown {
  if (hasOneTree(root)) return valueOf(root, lastEnd);
  if (uses.general) {
    // Wrong text further on has no parse at all. After a whole right text, nothing is expected.
    const error = unexpected();
    if (error.expected.length) throw error;
  }
  throw ambiguity(root);
}

export function runEarley(entry: number): unknown {
  return soleValue(recognize(entry), 0);
}

/** A syntax error is thrown at once. The actions of each parse run when it is asked for. */
export function parseAll(text: string, options?: ParseOptions): Generator<unknown, void> {
  const forest = withInput(text, options, (entry) => ({
    root: recognize(entry),
    chart: state.chart,
    size: state.chartSize,
  }));
  // The derivations chosen in the last tree, in the order met. They turn like an odometer.
  const chosen: number[] = [];
  const next = () => {
    state.chart = forest.chart;
    state.chartSize = forest.size;
    let met = 0;
    const value = valueOf(forest.root, 0, (pair) => (chosen[met++] ??= pair));
    forest.chart = state.chart;
    forest.size = state.chartSize;
    return value;
  };
  return (function* () {
    do {
      yield withInput(text, options, next);
      while (chosen.length && !(chosen[chosen.length - 1] = forest.chart[chosen[chosen.length - 1] + OTHER]))
        chosen.pop();
    } while (chosen.length);
  })();
}
