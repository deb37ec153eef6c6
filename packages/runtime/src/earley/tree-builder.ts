// Builds concrete trees from Earley's chart: at the end, from the forest.
import { nodeTypes } from "../editing/generated.ts";
import { closeNode, type Lexeme, type NodeStack, pushTrivia, type WithNodes } from "../editing/node-stack.ts";
import { retypeAsWord } from "../editing/soft-keywords.ts";
import type { TreeBuilder } from "../editing/tree-builder.ts";
import { Move } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { ambiguity } from "./ambiguity.ts";
import { accepts, Call, EarleySet, isMatch, itemOf, newPair, originOf, Pair } from "./chart.ts";
import { hasOneTree } from "./forest.ts";
import { earleyClosers, earleyMoves, endingNodeTypes, itemStarts } from "./generated.ts";
import { fillChains } from "./leo.ts";
import { advanceChart, pairReadsAsWord } from "./recognizer.ts";
import { earley } from "./state.ts";

/** Of several derivations it takes the first. */
function nodesOfForest(root: number, lexemes: Map<number, Lexeme>): NodeStack | null {
  // The pairs of the tree from right to left, with 0 where a match starts.
  const steps: number[] = [];
  for (const pending = [root]; pending.length;) {
    const pair = pending.pop()!;
    if (uses.rightRecursion && pair > 0) fillChains(pair);
    const child = pair > 0 ? earley.chart[pair + Pair.Child] : 0;
    steps.push(child ? pair : 0);
    if (child && !isMatch(pair)) pending.push(earley.chart[pair + Pair.Before]);
    if (child > 0 || (child && isMatch(pair))) pending.push(child);
  }
  const entry: WithNodes = { nodes: null, base: null };
  const bases: (NodeStack | null)[] = [];
  // The matches that begin with a token or a node begin after its trivia.
  const moveBases = (from: NodeStack | null, to: NodeStack | null) => {
    for (let open = bases.length - 1; from !== to && bases[open] === from; open--) bases[open] = to;
  };
  for (const pair of steps.reverse()) {
    if (!pair) {
      bases.push(entry.nodes);
    } else if (isMatch(pair)) {
      const type = endingNodeTypes[earleyMoves[earley.chart[pair + Pair.Move] + Move.Ending]];
      const base = (entry.base = bases.pop()!);
      if (type) closeNode(entry, nodeTypes[type]);
      moveBases(base, entry.base);
    } else if (earley.chart[pair + Pair.Child] < 0) {
      const { trivia, leaf } = lexemes.get(-earley.chart[pair + Pair.Child])!;
      const under = pushTrivia(entry.nodes, trivia);
      moveBases(entry.nodes, under);
      entry.nodes = { tree: leaf, under, isTrivia: false };
      if (uses.softKeywords && pairReadsAsWord(pair)) retypeAsWord(leaf);
    }
  }
  return entry.nodes;
}

export function earleyTreeBuilder(): TreeBuilder {
  const lexemes = new Map<number, Lexeme>();
  // A search for a repair has a budget of its own, and does not count towards the limit on steps.
  let steps = 0;
  return {
    advance(frontier: number[], token, lexeme) {
      lexemes.set(earley.chartSize, lexeme);
      earley.steps = steps;
      const next = advanceChart(frontier, token);
      steps = earley.steps;
      return next;
    },
    nodesOf([root]: number[], isStrict) {
      if (isStrict && !hasOneTree(root)) throw ambiguity(root);
      return nodesOfForest(root, lexemes);
    },
    closersOf(pair: number) {
      const item = itemOf(pair);
      const tokens = earleyClosers[item];
      const closers: [Int32Array, number | null][] = originOf(pair) ? [] : [[tokens, null]];
      for (
        let call = originOf(pair) && earley.chart[originOf(pair) + EarleySet.Calls];
        call;
        call = earley.chart[call + Call.Next]
      )
        if (accepts(call, itemStarts[item]))
          closers.push([
            tokens,
            newPair(earley.chart[call + Call.Move], originOf(earley.chart[call + Call.Caller]), 0, 0),
          ]);
      return closers;
    },
    partsOf: (pair: number) => [originOf(pair), itemOf(pair)],
  };
}
