// Concrete trees on the item graph.
import {
  completions,
  endsInWord,
  itemPositions,
  itemSymbols,
  leafTypes,
  nodeTypes,
  reductionTypes,
  terminalCount,
  uses,
  wordToken,
} from "../generated.ts";
import { hasPath, topReadsAsWord } from "../graph-search.ts";
import { expanded, type Layer, layerBelow, passed, reducedTop, type Top } from "../graph.ts";
import type { Grower } from "./growers.ts";
import { closeNode, type Piece, type Piled, piledTrivia, retypeTop } from "./tree.ts";

function growGraph(frontier: (Top & Piled)[], token: number, { trivia, leaf }: Piece): (Top & Piled)[] {
  const read: (Top & Piled)[] = [];
  const pending = [...frontier];
  for (let top = pending.pop(); top; top = pending.pop()) {
    const pile = top.pile ?? null;
    const layer = Object.assign(expanded(top, token), { base: top.base });
    const { readable, reducible } = layer.expansion;
    for (const item of reducible) {
      if ((readable || reducible.length > 1) && !hasPath(layer, item, token)) continue;
      const base = itemPositions[item] ? (layerBelow(layer, itemPositions[item] - 1) as typeof layer).base : pile;
      const next = Object.assign(reducedTop(layer, item), { pile, base });
      if (uses.softKeywords) {
        if (endsInWord[item]) retypeTop(next, leafTypes[wordToken]);
      }
      if (reductionTypes[item]) closeNode(next, nodeTypes[reductionTypes[item]]);
      pending.push(next);
    }
    if (!readable) continue;
    const base = piledTrivia(pile, trivia);
    const next = Object.assign(passed(layer, token, leaf.start), {
      pile: { tree: leaf, under: base, isTrivia: false },
      base,
    });
    if (uses.softKeywords) {
      if (topReadsAsWord(next)) retypeTop(next, leafTypes[wordToken]);
    }
    read.push(next);
  }
  return read;
}

export function graphGrower(): Grower {
  return {
    grow: growGraph,
    pileOf: ([{ pile }]: Piled[]) => pile,
    waysOut: (top: Top) =>
      top.kernel.items.map((item) => {
        const origin = layerBelow(top as Layer, itemPositions[item]);
        const symbol = terminalCount + itemSymbols[item];
        return [completions[item], origin.expansion?.after.has(symbol) ? passed(origin, symbol, 0) : null];
      }),
    footingOf: ({ below, kernel }: Top) => [below, kernel],
  };
}
