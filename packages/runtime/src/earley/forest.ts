// Values from the chart, whose derivations are a shared forest.
// Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined", §5.2.
import { Move } from "../encodings.ts";
import { tooDeep } from "../errors/parse-error.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { scanner } from "../scanner/state.ts";
import { emptyNodeCount, newMatchStack, pushMatch, reduceMatches } from "../values/match-stack.ts";
import { EarleySet, Pair } from "./chart.ts";
import { earleyMoves } from "./generated.ts";
import { fillChains } from "./leo.ts";
import { earley } from "./state.ts";

export function hasOneTree(root: number): boolean {
  for (const pending = earley.hasChoices ? [root] : []; pending.length;) {
    const pair = pending.pop()!;
    if (uses.rightRecursion) fillChains(pair);
    if (earley.chart[pair + Pair.Other]) return false;
    if (earley.chart[pair + Pair.Before] > 0) pending.push(earley.chart[pair + Pair.Before]);
    if (earley.chart[pair + Pair.Child] > 0) pending.push(earley.chart[pair + Pair.Child]);
  }
  return true;
}

/** Runs the actions of one tree of a goal. `choose` is asked wherever a pair has several derivations. */
export function valueOfTree(root: number, lastEnd: number, choose?: (pair: number) => number): unknown {
  const maxDepth = parsing.options?.maxDepth ?? Infinity;
  const matches = newMatchStack(lastEnd);
  // The items still to be read, the next on top. Below those of a match lie minus its item, the match and its first slot.
  const pending: number[] = [];
  let count = 0;
  let depth = 0;
  for (let last = root; ;) {
    while (last > 0 && earley.chart[last + Pair.Child]) {
      if (uses.rightRecursion) fillChains(last);
      pending[count++] = last = earley.chart[last + Pair.Other] ? choose!(last) : last;
      last = earley.chart[last + Pair.Before];
    }
    const { chart } = earley;
    for (last = 0; !last;) {
      const item = pending[--count];
      if (!count) return matches.values[1];
      const child = item < 0 ? pending[--count] : chart[item + Pair.Child];
      if (item < 0) {
        scanner.tokenStart = chart[EarleySet.TokenStart - chart[child + Pair.Before]];
        reduceMatches(matches, pending[--count], earleyMoves[chart[child + Pair.Move] + Move.Ending]);
        matches.branchIds[matches.top] = earleyMoves[chart[Pair.Move - item] + Move.Branches];
        depth--;
      } else if (child < 0) {
        const branchId = earleyMoves[chart[item + Pair.Move] + Move.Branches];
        pushMatch(
          matches,
          chart[EarleySet.TokenStart - child],
          emptyNodeCount(),
          null,
          chart[EarleySet.TokenEnd - child],
          branchId,
        );
      } else {
        const match = chart[child + Pair.Other] ? choose!(child) : child;
        pending[count++] = matches.top + 1;
        pending[count++] = match;
        pending[count++] = -item;
        last = chart[match + Pair.Child];
        if (++depth <= maxDepth) continue;
        scanner.tokenStart = chart[chart[match + Pair.Origin] + EarleySet.TokenStart];
        throw tooDeep();
      }
    }
  }
}
