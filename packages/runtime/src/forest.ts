// Trees and values from the chart, whose derivations are a shared forest.
// Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined", §5.2.
import { BEFORE, CHILD, ITEM, ORIGIN, OTHER, TOKEN_END, TOKEN_START, WAY } from "./chart.ts";
import { tooDeep } from "./errors.ts";
import { itemCount, uses } from "./generated.ts";
import { fillChains } from "./leo.ts";
import { emptyNodeCount, newMatches, pushMatch, reduceMatches } from "./matches.ts";
import { state } from "./state.ts";

/** One tree's derivations, from its right end backwards. `choose` is asked wherever a pair has several. */
export function treeOf(root: number, choose: (pair: number) => number): number[] {
  const tree: number[] = [];
  const pending = [root];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    if (uses.rightRecursion) {
      if (state.chart[pair + OTHER] || state.chart[pair + WAY] < 0) fillChains(pair);
    }
    const { chart } = state;
    const derivation = chart[pair + OTHER] ? choose(pair) : pair;
    tree.push(derivation);
    if (chart[derivation + BEFORE]) pending.push(chart[derivation + BEFORE]);
    if (chart[derivation + CHILD] > 0) pending.push(chart[derivation + CHILD]);
  }
  return tree;
}

/** Runs the actions. The tree is a goal's, so it ends with the token that follows. */
export function valueOf(tree: number[], lastEnd: number): unknown {
  const { chart } = state;
  const maxDepth = state.options?.maxDepth ?? Infinity;
  const matches = newMatches(lastEnd);
  const firstSlots: number[] = [];
  for (let index = tree.length - 1, nextToken = index; index > 0; index--) {
    const derivation = tree[index];
    const child = chart[derivation + CHILD];
    if (child < 0) {
      pushMatch(
        matches,
        chart[TOKEN_START - child],
        emptyNodeCount(),
        null,
        chart[TOKEN_END - child],
        chart[derivation + WAY],
      );
    } else if (child === 0) {
      if (firstSlots.push(matches.top + 1) <= maxDepth + 1) continue;
      state.tokenStart = chart[chart[derivation + ORIGIN] + TOKEN_START];
      throw tooDeep();
    } else if (chart[derivation + ITEM] < itemCount) {
      matches.ways[matches.top] = chart[derivation + WAY];
    } else {
      while (nextToken > index || chart[tree[nextToken] + CHILD] >= 0) nextToken--;
      state.tokenStart = chart[TOKEN_START - chart[tree[nextToken] + CHILD]];
      reduceMatches(matches, firstSlots.pop()!, chart[derivation + WAY]);
    }
  }
  return matches.values[1];
}
