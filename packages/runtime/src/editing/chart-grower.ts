// Concrete trees from Earley's chart. They are built at the end, from the forest.
import { ambiguity } from "../ambiguity.ts";
import { advanceChart, pairReadsAsWord } from "../chart.ts";
import { hasOneTree } from "../forest.ts";
import {
  completions,
  earleyMoves,
  itemStarts,
  leafTypes,
  nodeTypes,
  reductionTypes,
  uses,
  wordToken,
} from "../generated.ts";
import { fillChains } from "../leo.ts";
import {
  accepts,
  BEFORE,
  CALLER,
  CALLS,
  CHILD,
  isMatch,
  itemOf,
  MOVE,
  newPair,
  NEXT_CALL,
  originOf,
} from "../records.ts";
import { state } from "../state.ts";
import type { Grower } from "./growers.ts";
import { closeNode, type Piece, type Pile, type Piled, piledTrivia, retypeTop } from "./tree.ts";

/** Of several derivations it takes the first. */
function pileOfForest(root: number, pieces: Map<number, Piece>): Pile | null {
  // From the right end backwards. A start is 0.
  const steps: number[] = [];
  for (const pending = [root]; pending.length;) {
    const pair = pending.pop()!;
    if (uses.rightRecursion) {
      if (pair > 0) fillChains(pair);
    }
    const child = pair > 0 ? state.chart[pair + CHILD] : 0;
    steps.push(child ? pair : 0);
    if (child && !isMatch(pair)) pending.push(state.chart[pair + BEFORE]);
    if (child > 0 || (child && isMatch(pair))) pending.push(child);
  }
  const entry: Piled = { pile: null, base: null };
  const bases: (Pile | null)[] = [];
  // The matches that begin with a token or a node begin after its trivia.
  const moveBases = (from: Pile | null, to: Pile | null) => {
    for (let open = bases.length - 1; from !== to && bases[open] === from; open--) bases[open] = to;
  };
  for (const pair of steps.reverse()) {
    if (!pair) {
      bases.push(entry.pile);
    } else if (isMatch(pair)) {
      const type = reductionTypes[earleyMoves[state.chart[pair + MOVE] + 2]];
      const base = (entry.base = bases.pop()!);
      if (type) closeNode(entry, nodeTypes[type]);
      moveBases(base, entry.base);
    } else if (state.chart[pair + CHILD] < 0) {
      const { trivia, leaf } = pieces.get(-state.chart[pair + CHILD])!;
      const under = piledTrivia(entry.pile, trivia);
      moveBases(entry.pile, under);
      entry.pile = { tree: leaf, under, isTrivia: false };
      if (uses.softKeywords) {
        if (pairReadsAsWord(pair)) retypeTop(entry, leafTypes[wordToken]);
      }
    }
  }
  return entry.pile;
}

export function chartGrower(): Grower {
  const pieces = new Map<number, Piece>();
  // A search for a repair has a budget of its own, and does not count towards the limit on steps.
  let steps = 0;
  return {
    grow(frontier: number[], token, piece) {
      pieces.set(state.chartSize, piece);
      state.steps = steps;
      const next = advanceChart(frontier, token);
      steps = state.steps;
      return next;
    },
    pileOf([root]: number[], isStrict) {
      if (isStrict && !hasOneTree(root)) throw ambiguity(root);
      return pileOfForest(root, pieces);
    },
    waysOut(pair: number) {
      const item = itemOf(pair);
      const tokens = completions[item];
      const ways: [Int32Array, number | null][] = originOf(pair) ? [] : [[tokens, null]];
      for (let call = originOf(pair) && state.chart[originOf(pair) + CALLS]; call; call = state.chart[call + NEXT_CALL])
        if (accepts(call, itemStarts[item]))
          ways.push([tokens, newPair(state.chart[call + MOVE], originOf(state.chart[call + CALLER]), 0, 0)]);
      return ways;
    },
    footingOf: (pair: number) => [originOf(pair), itemOf(pair)],
  };
}
