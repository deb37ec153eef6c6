// The item graph of Blum's extended LR(k) parser. Steinhausen, "Implementierung eines Generators für erweiterte LR(k)-Parser", §2.2,
// §3.1 and §3.2. Every path through the graph spells the same viable prefix, so it falls into layers, one for each symbol
// of that prefix. A layer's shape depends only on its end nodes and the next token, and so it is cached, which the paper does not do.
import { noToken, unknownToken } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { stepCounter } from "../recognizer/step-counter.ts";
import { scanner } from "../scanner/state.ts";
import {
  firstTokens,
  followTokens,
  graphEdges,
  graphSlots,
  graphStarts,
  itemPositions,
  itemReductions,
  itemSymbols,
  terminalCount,
} from "./generated.ts";
import { type Expansion, graph, type Kernel } from "./state.ts";

/** Layers never change, so a search can read on in a copy. One that nothing lies above any more is garbage. */
export interface Layer {
  expansion: Expansion;
  below: Layer | null;
  /** Where the text of the symbol before it starts. */
  start: number;
  kernel: Kernel;
  /** The results of long searches that came through here, by nonterminal and token. */
  searches?: Map<number, boolean>;
}

/** The topmost layer, which is not expanded until the next token is known. */
export type TopLayer = Pick<Layer, "kernel" | "below" | "start">;

/** In items and edges. Past it the cache starts again, so that its memory has a bound. */
const cacheCapacity = 500_000;

export function kernelOf(items: number[]): Kernel {
  const key = items.sort((a, b) => a - b).join();
  let kernel = graph.kernels.get(key);
  if (!kernel) {
    if ((graph.cacheSize += items.length) > cacheCapacity) {
      // Layers still hold some of the old kernels, which must not keep all the others alive.
      for (const old of graph.kernels.values())
        for (const expansion of old.expansions.splice(0)) expansion?.kernels.splice(0);
      graph.kernels.clear();
      graph.cacheSize = 0;
    }
    graph.kernels.set(key, (kernel = { items, expansions: [] }));
  }
  return kernel;
}

/** In the row of an item, the cell of the unknown token says whether the item can end with nothing more read. */
export function canEnd(item: number): boolean {
  return firstTokens[item * terminalCount + unknownToken] > 0;
}

/** Whether the token can come next in the item, or after it. `noToken` stands for a token that is not yet known. */
function mayLeadOn(item: number, token: number): boolean {
  if (uses.ownLexer && token === noToken) return true;
  return (
    token !== unknownToken &&
    (firstTokens[item * terminalCount + token] > 0 ||
      (canEnd(item) && followTokens[itemSymbols[item] * terminalCount + token] > 0))
  );
}

/** Algorithm 3.2. A nonterminal has one node however often it is expanded, which is how cycles come about. */
function expand({ items }: Kernel, token: number): Expansion {
  const after = new Map<number, number[]>();
  const reducible: number[] = [];
  const nodes = items.filter((item) => mayLeadOn(item, token));
  for (const item of nodes) {
    if (itemReductions[item]) reducible.push(item);
    const edges = graphEdges[item];
    for (let edge = 0; edge < edges.length; edge += 2) {
      for (const symbol of graphSlots[edges[edge]]) {
        if (uses.ownLexer && token === noToken && symbol < terminalCount) after.set(token, []);
        if (symbol < terminalCount && symbol !== token) continue;
        let targets = after.get(symbol);
        if (!targets) {
          after.set(symbol, (targets = []));
          for (const start of graphStarts[symbol - terminalCount] ?? []) if (mayLeadOn(start, token)) nodes.push(start);
        }
        targets.push(item + edges[edge + 1]);
        graph.cacheSize++;
      }
    }
  }
  graph.cacheSize += 20;
  return { after, kernels: [], reducible, readable: after.has(token) };
}

export function expanded({ kernel, below, start }: TopLayer, token: number): Layer {
  return { expansion: (kernel.expansions[token] ??= expand(kernel, token)), below, start, kernel };
}

/** Moves the dot over the symbol, in copies of the nodes that wait for it. */
export function movedOver(layer: Layer, symbol: number, start: number): TopLayer {
  const { after, kernels } = layer.expansion;
  return { kernel: (kernels[symbol] ??= kernelOf([...new Set(after.get(symbol))])), below: layer, start };
}

export function layerBelow(layer: Layer, count: number): Layer {
  let lower = layer;
  for (let left = count; left--;) lower = lower.below!;
  return lower;
}

/** The top layer after reducing by a finished item: the moves of Algorithm 3.4, always in copies. */
export function reducedTop(layer: Layer, item: number): TopLayer {
  stepCounter.steps++;
  const count = itemPositions[item];
  const start = count ? layerBelow(layer, count - 1).start : scanner.tokenStart;
  return movedOver(layerBelow(layer, count), terminalCount + itemSymbols[item], start);
}
