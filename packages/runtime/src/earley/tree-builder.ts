// Builds concrete trees from Earley's chart: at the end, from the forest.
import { nodeTypes } from "../editing/generated.ts";
import { closeNode, type Lexeme, type NodeStack, pushTrivia, type WithNodes } from "../editing/node-stack.ts";
import { retypeAsWord } from "../editing/soft-keywords.ts";
import type { TreeBuilder } from "../editing/tree-builder.ts";
import { Pair } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { ambiguity } from "./ambiguity.ts";
import { endingOf, firstDerivation, itemOf, newPair, originOf, setBefore } from "./chart.ts";
import { hasOneTree } from "./forest.ts";
import { earleyClosers, endingNodeTypes } from "./generated.ts";
import { fillChains } from "./leo.ts";
import { linksOf } from "./shift.ts";
import { advanceChart, pairReadsAsWord } from "./recognizer.ts";
import { earley } from "./state.ts";

/** Of several derivations it takes the first. */
function nodesOfForest(root: number, lexemes: Map<number, Lexeme>): NodeStack | null {
  // The derivations of the tree from right to left, with 0 where a match starts.
  const steps: number[] = [];
  for (const pending = [root]; pending.length;) {
    const pair = pending.pop()!;
    if (uses.rightRecursion && pair) fillChains(pair);
    const derivation = pair && firstDerivation(pair);
    const child = pair && earley.chart[derivation + Pair.Child];
    steps.push(child && derivation);
    if (child) pending.push(earley.chart[derivation + Pair.Before]);
    if (child > 0) pending.push(child);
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
    } else if (earley.chart[pair + Pair.Child] > 0) {
      const type = endingNodeTypes[endingOf(earley.chart[pair + Pair.Child])];
      const base = (entry.base = bases.pop()!);
      if (type) closeNode(entry, nodeTypes[type]);
      moveBases(base, entry.base);
    } else {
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
      earley.steps = steps;
      const next = advanceChart(frontier, token);
      steps = earley.steps;
      if (next.length) lexemes.set(setBefore(next[0]), lexeme);
      return next;
    },
    nodesOf([root]: number[], isStrict) {
      if (isStrict && !hasOneTree(root)) throw ambiguity(root);
      return nodesOfForest(root, lexemes);
    },
    closersOf(pair: number) {
      const tokens = earleyClosers[itemOf(pair)];
      if (!originOf(pair)) return [[tokens, null]];
      return linksOf(originOf(pair), itemOf(pair)).map(({ move, origin }) => [tokens, newPair(move, origin, 0, 0)]);
    },
    partsOf: (pair: number) => [originOf(pair), itemOf(pair)],
  };
}
