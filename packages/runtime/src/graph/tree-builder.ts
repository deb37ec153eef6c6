// Builds concrete trees on the item graph: the recognizer's steps, on layers that carry their nodes.
import { nodeTypes } from "../editing/generated.ts";
import { closeNode, type Lexeme, pushTrivia, type WithNodes } from "../editing/node-stack.ts";
import { noteWord, retypeWords } from "../editing/soft-keywords.ts";
import type { TreeBuilder } from "../editing/tree-builder.ts";
import { uses } from "../link/directives.ts";
import { graphClosers, graphNodeTypes, graphWords, itemPositions, itemSymbols, terminalCount } from "./generated.ts";
import { expanded, type Layer, layerBelow, movedOver, reducedTop, type TopLayer } from "./layers.ts";
import { hasPath } from "./recognizer.ts";

function advanceTreeGraph(
  frontier: (TopLayer & WithNodes)[],
  token: number,
  { trivia, leaf }: Lexeme,
): (TopLayer & WithNodes)[] {
  const read: (TopLayer & WithNodes)[] = [];
  const pending = [...frontier];
  for (let top = pending.pop(); top; top = pending.pop()) {
    const nodes = top.nodes ?? null;
    const { words } = top;
    const layer = Object.assign(expanded(top, token), { nodes, base: top.base });
    const { readable, reducible } = layer.expansion;
    for (const item of reducible) {
      if ((readable || reducible.length > 1) && !hasPath(layer, item, token)) continue;
      const base = itemPositions[item] ? (layerBelow(layer, itemPositions[item] - 1) as typeof layer).base : nodes;
      const next = Object.assign(reducedTop(layer, item), { nodes, base, words });
      if (uses.softKeywords) {
        for (const depth of graphWords[item]) noteWord(next, layerBelow(layer, depth) as typeof layer);
      }
      if (graphNodeTypes[item]) closeNode(next, nodeTypes[graphNodeTypes[item]]);
      pending.push(next);
    }
    if (!readable) continue;
    const base = pushTrivia(nodes, trivia);
    const next = Object.assign(movedOver(layer, token, leaf.start), {
      nodes: { tree: leaf, under: base, isTrivia: false },
      base,
      words,
    });
    read.push(next);
  }
  return read;
}

export function graphTreeBuilder(): TreeBuilder {
  return {
    advance: advanceTreeGraph,
    nodesOf([top]: WithNodes[]) {
      if (uses.softKeywords) retypeWords(top);
      return top.nodes;
    },
    closersOf: (top: TopLayer) =>
      top.kernel.items.map((item) => {
        const origin = layerBelow(top as Layer, itemPositions[item]);
        const symbol = terminalCount + itemSymbols[item];
        return [graphClosers[item], origin.expansion?.after.has(symbol) ? movedOver(origin, symbol, 0) : null];
      }),
    partsOf: ({ below, kernel }: TopLayer) => [below, kernel],
  };
}
