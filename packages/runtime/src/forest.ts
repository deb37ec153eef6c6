// Values from the chart, whose derivations are a shared forest.
// Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined", §5.2.
import { tooDeep } from "./errors.ts";
import { earleyMoves, uses } from "./generated.ts";
import { fillChains } from "./leo.ts";
import { emptyNodeCount, newMatches, pushMatch, reduceMatches } from "./matches.ts";
import { BEFORE, CHILD, MOVE, ORIGIN, OTHER, TOKEN_END, TOKEN_START } from "./records.ts";
import { state } from "./state.ts";

export function hasOneTree(root: number): boolean {
  for (const pending = state.hasChoices ? [root] : []; pending.length;) {
    const pair = pending.pop()!;
    if (uses.rightRecursion) fillChains(pair);
    if (state.chart[pair + OTHER]) return false;
    if (state.chart[pair + BEFORE] > 0) pending.push(state.chart[pair + BEFORE]);
    if (state.chart[pair + CHILD] > 0) pending.push(state.chart[pair + CHILD]);
  }
  return true;
}

/** Runs the actions of one tree of a goal. `choose` is asked wherever a pair has several derivations. */
export function valueOf(root: number, lastEnd: number, choose?: (pair: number) => number): unknown {
  const maxDepth = state.options?.maxDepth ?? Infinity;
  const matches = newMatches(lastEnd);
  // The items still to be read, the next on top. Below those of a match lie minus its item, the match and its first slot.
  const pending: number[] = [];
  let count = 0;
  let depth = 0;
  for (let last = root; ;) {
    while (last > 0 && state.chart[last + CHILD]) {
      if (uses.rightRecursion) fillChains(last);
      pending[count++] = last = state.chart[last + OTHER] ? choose!(last) : last;
      last = state.chart[last + BEFORE];
    }
    const { chart } = state;
    for (last = 0; !last;) {
      const item = pending[--count];
      if (!count) return matches.values[1];
      const child = item < 0 ? pending[--count] : chart[item + CHILD];
      if (item < 0) {
        state.tokenStart = chart[TOKEN_START - chart[child + BEFORE]];
        reduceMatches(matches, pending[--count], earleyMoves[chart[child + MOVE] + 2]);
        matches.ways[matches.top] = earleyMoves[chart[MOVE - item] + 2];
        depth--;
      } else if (child < 0) {
        const way = earleyMoves[chart[item + MOVE] + 2];
        pushMatch(matches, chart[TOKEN_START - child], emptyNodeCount(), null, chart[TOKEN_END - child], way);
      } else {
        const match = chart[child + OTHER] ? choose!(child) : child;
        pending[count++] = matches.top + 1;
        pending[count++] = match;
        pending[count++] = -item;
        last = chart[match + CHILD];
        if (++depth <= maxDepth) continue;
        state.tokenStart = chart[chart[match + ORIGIN] + TOKEN_START];
        throw tooDeep();
      }
    }
  }
}
