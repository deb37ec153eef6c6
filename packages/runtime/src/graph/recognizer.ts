// The searches for a path that suits the lookahead, and the recognizer that they make.
// Steinhausen, "Implementierung eines Generators für erweiterte LR(k)-Parser", §3.3, for one token. Its search is
// topological and starts from all end nodes at once; this one takes each in turn. The searches of §3.4 and §3.5 are not used.
import { itemNames, itemRests } from "../errors/generated.ts";
import { uses } from "../link/directives.ts";
import type { Match, Recognizer } from "../recognizer/recognizer.ts";
import { scanAhead } from "../recognizer/scan-after.ts";
import { trials } from "../recognizer/state.ts";
import { saveLookahead } from "../scanner/position.ts";
import { scanner } from "../scanner/state.ts";
import {
  firstTokens,
  graphStarts,
  graphWordItems,
  itemPositions,
  itemSymbols,
  maxLookahead,
  terminalCount,
} from "./generated.ts";
import { canEnd, expanded, kernelOf, type Layer, layerBelow, movedOver, reducedTop, type TopLayer } from "./layers.ts";

export const graphRecognizer = {
  begin: beginGraph,
  advance: advanceGraph,
  canFollow: graphCanFollow,
  readsAsWord: topReadsAsWord,
  matches: matchesInGraph,
} satisfies Recognizer<TopLayer>;

/** A nonterminal's node, as a search came to it. */
interface Visit {
  layer: Layer;
  symbol: number;
  from?: Visit;
}

/**
 * For one token: from a reducible end node back towards the start node, over items whose rest can be empty, until the
 * rest of one can begin with the token. A node is visited once, which takes care of cycles.
 */
export function hasPath(layer: Layer, item: number, token: number): boolean {
  const nodes: Visit[] = [{ layer: layerBelow(layer, itemPositions[item]), symbol: itemSymbols[item] }];
  const visited = new Map<Layer, number[]>();
  const keyOf = ({ symbol }: Visit) => symbol * terminalCount + token;
  // Under a deep right recursion every search would walk the whole graph, so a long one leaves its result behind.
  const note = (node: Visit, result: boolean) =>
    nodes.length > 16 && (node.layer.searches ??= new Map()).set(keyOf(node), result);
  for (const node of nodes) {
    const symbols = visited.get(node.layer) ?? [];
    let found = node.layer.searches?.get(keyOf(node));
    if (found === false || symbols.includes(node.symbol)) continue;
    visited.set(node.layer, [...symbols, node.symbol]);
    for (const next of node.layer.expansion.after.get(terminalCount + node.symbol) ?? []) {
      found ||= firstTokens[next * terminalCount + token] > 0;
      if (canEnd(next))
        nodes.push({ layer: layerBelow(node.layer, itemPositions[next] - 1), symbol: itemSymbols[next], from: node });
    }
    if (!found) continue;
    for (let passing: Visit | undefined = node; passing; passing = passing.from) note(passing, true);
    return true;
  }
  for (const node of nodes) note(node, false);
  return false;
}

/** For more tokens: each end node that suits the first reads on in a copy of the graph, until one is left. */
export function readAhead(layer: Layer, items: number[], token: number): number {
  const restore = saveLookahead();
  let choices = items.map((item) => ({
    item,
    tops: item < 0 ? [movedOver(layer, token, scanner.tokenStart)] : advanceGraph([reducedTop(layer, item)], token),
  }));
  for (let read = 1; read < maxLookahead && choices.length > 1; read++) {
    if (uses.candidateRows) trials.frontier = uses.trailingRecognizer ? null : choices.flatMap(({ tops }) => tops);
    const next = scanAhead();
    const left = choices
      .map(({ item, tops }) => ({ item, tops: advanceGraph(tops, next) }))
      .filter(({ tops }) => tops.length);
    choices = left.length ? left : choices.slice(0, 1);
  }
  restore();
  return choices[0].item;
}

export function beginGraph(entry: number): TopLayer[] {
  return [{ kernel: kernelOf([...graphStarts[entry]]), below: null, start: 0 }];
}

function advanceGraph(frontier: TopLayer[], token: number): TopLayer[] {
  const read: TopLayer[] = [];
  const pending = [...frontier];
  for (let top = pending.pop(); top; top = pending.pop()) {
    const layer = expanded(top, token);
    const { readable, reducible } = layer.expansion;
    if (readable) read.push(movedOver(layer, token, scanner.tokenStart));
    for (const item of reducible)
      if ((!readable && reducible.length === 1) || hasPath(layer, item, token)) pending.push(reducedTop(layer, item));
  }
  return read;
}

function graphCanFollow(frontier: TopLayer[], token: number): boolean {
  return frontier.some(({ kernel, below }) =>
    kernel.items.some(
      (item) =>
        firstTokens[item * terminalCount + token] > 0 ||
        (canEnd(item) && !!below && hasPath({ below } as Layer, item, token)),
    ),
  );
}

export function topReadsAsWord({ kernel }: TopLayer): boolean {
  return kernel.items.every((item) => graphWordItems.includes(item));
}

/** A layer that is reached from an unfinished piece of a rule carries what can come next in that piece. */
function matchesInGraph(frontier: TopLayer[]): Match[] {
  const matches: Match[] = [];
  const pending = frontier.map((top): [TopLayer, carried: number] => [top, 0]);
  const entered = new Map<Layer, Set<string>>();
  for (const [top, carried] of pending) {
    for (const item of top.kernel.items) {
      const { below, start } = layerBelow(top as Layer, Math.max(itemPositions[item] - 1, 0));
      const enter = (own: number) => {
        const keys = entered.get(below!) ?? new Set();
        if (keys.has(`${itemSymbols[item]} ${own}`)) return;
        entered.set(below!, keys.add(`${itemSymbols[item]} ${own}`));
        pending.push([movedOver(below!, terminalCount + itemSymbols[item], start), own]);
      };
      const name = itemNames[item];
      const next = carried || itemRests[item] >> 1;
      if (next && name) matches.push([start, name, next]);
      else if (next) enter(next);
      if (!carried && itemRests[item] & 1) {
        if (uses.attributes && name) matches.push([start, name, 0]);
        enter(0);
      }
    }
  }
  return matches;
}
