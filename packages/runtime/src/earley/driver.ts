// The general parser: recognize the whole text, and then run the actions of its tree.
import { endOfInput, noToken } from "../encodings.ts";
import { unexpected } from "../errors/unexpected.ts";
import { uses } from "../link/directives.ts";
import { withInput } from "../parse/parse.ts";
import { type ParseOptions, parsing } from "../parse/state.ts";
import { scanAfter } from "../recognizer/scan-after.ts";
import { trials } from "../recognizer/state.ts";
import { hazardousRow, scan } from "../scanner/generated.ts";
import { rewind } from "../scanner/position.ts";
import { scanner } from "../scanner/state.ts";
import { ambiguity } from "./ambiguity.ts";
import { Pair } from "./chart.ts";
import { hasOneTree, valueOfTree } from "./forest.ts";
import { advanceChart, beginChart } from "./recognizer.ts";
import { earley } from "./state.ts";

/** The pair that has read the entry and the end of input. */
function recognize(entry: number): number {
  let frontier = beginChart(entry);
  rewind();
  for (let token = noToken; token !== endOfInput;) {
    trials.frontier = frontier;
    token = scan(scanner.tokenEnd, uses.candidateRows ? hazardousRow : undefined);
    frontier = advanceChart(frontier, token);
    if (frontier.length) continue;
    earley.steps = 0;
    throw unexpected();
  }
  return frontier[0];
}

export function soleValue(root: number, lastEnd: number): unknown {
  if (hasOneTree(root)) return valueOfTree(root, lastEnd);
  if (uses.general) {
    // Wrong text further on has no parse at all.
    let frontier = beginChart(parsing.entry);
    rewind();
    for (let token = noToken; token !== endOfInput;) {
      frontier = advanceChart(frontier, (token = scanAfter(frontier)));
      if (!frontier.length) throw unexpected();
    }
  }
  throw ambiguity(root);
}

export function runEarley(entry: number): unknown {
  return soleValue(recognize(entry), parsing.origin);
}

/** A syntax error is thrown at once. The actions of each parse run when it is asked for. */
export function parseAll(text: string, options?: ParseOptions): Generator<unknown, void> {
  const forest = withInput(text, options, (entry) => ({
    root: recognize(entry),
    chart: earley.chart,
    size: earley.chartSize,
  }));
  // The derivations chosen in the last tree, in the order met. The next tree advances the last that has another.
  const chosen: number[] = [];
  const next = () => {
    earley.chart = forest.chart;
    earley.chartSize = forest.size;
    let met = 0;
    const value = valueOfTree(forest.root, 0, (pair) => (chosen[met++] ??= pair));
    forest.chart = earley.chart;
    forest.size = earley.chartSize;
    return value;
  };
  return (function* () {
    do {
      yield withInput(text, options, next);
      while (chosen.length && !(chosen[chosen.length - 1] = forest.chart[chosen[chosen.length - 1] + Pair.Other]))
        chosen.pop();
    } while (chosen.length);
  })();
}
