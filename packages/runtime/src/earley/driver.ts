// The general parser: recognize the whole text, and then run the actions of its tree.
import { endOfInput, noToken, Pair } from "../encodings.ts";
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
import { releaseChart, takeSpareChart } from "./chart.ts";
import { hasOneTree, valueOfTree } from "./forest.ts";
import { advanceChart, beginChart, readToken } from "./recognizer.ts";
import { earley } from "./state.ts";

/** The pair that has read the entry and the end of input. */
function recognize(entry: number): number {
  let frontier = beginChart(entry);
  let [first] = frontier;
  rewind();
  for (let token = noToken; token !== endOfInput;) {
    if (uses.candidateRows) {
      trials.frontier = frontier;
      frontier = advanceChart(frontier, (token = scan(scanner.tokenEnd, hazardousRow)));
      first = frontier.length ? frontier[0] : earley.chartSize;
    } else {
      // Without trials the frontier is always at the end of the chart.
      first = readToken(first, (token = scan(scanner.tokenEnd)));
    }
    if (first < earley.chartSize) continue;
    earley.steps = 0;
    throw unexpected();
  }
  return first;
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
  const hasSpare = takeSpareChart();
  try {
    return soleValue(recognize(entry), parsing.origin);
  } finally {
    if (hasSpare) releaseChart();
  }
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
    const value = valueOfTree(forest.root, 0, (first) => (chosen[met++] ??= first));
    forest.chart = earley.chart;
    forest.size = earley.chartSize;
    return value;
  };
  return (function* () {
    do {
      yield withInput(text, options, next);
      while (chosen.length && !(chosen[chosen.length - 1] = ~forest.chart[chosen[chosen.length - 1] + Pair.Next]))
        chosen.pop();
    } while (chosen.length);
  })();
}
