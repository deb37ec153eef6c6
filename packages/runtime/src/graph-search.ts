// The searches for a path that suits the lookahead, and the recognizer that they make.
// Steinhausen, "Implementierung eines Generators für erweiterte LR(k)-Parser", §3.3 to §3.5.
import { saveCursor } from "./cursor.ts";
import {
  carefulRow,
  firstTokens,
  graphStarts,
  itemPositions,
  itemRules,
  itemSymbols,
  mostLookahead,
  nextToken,
  terminalCount,
  uses,
  wordItems,
} from "./generated.ts";
import { canEnd, expanded, kernelOf, type Layer, layerBelow, passed, reducedTop, type Top } from "./graph.ts";
import { state } from "./state.ts";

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
  const goBack = saveCursor();
  const firstToken = uses.general ? state.firstToken : 0;
  let rivals = items.map((item) => ({
    item,
    tops: item < 0 ? [passed(layer, token, state.tokenStart)] : advanceGraph([reducedTop(layer, item)], token),
  }));
  for (let read = 1; read < mostLookahead && rivals.length > 1; read++) {
    if (uses.candidateSets) state.frontier = uses.shadow ? null : rivals.flatMap(({ tops }) => tops);
    const next = uses.candidateSets ? nextToken(state.tokenEnd, carefulRow) : nextToken(state.tokenEnd);
    const left = rivals
      .map(({ item, tops }) => ({ item, tops: advanceGraph(tops, next) }))
      .filter(({ tops }) => tops.length);
    rivals = left.length ? left : rivals.slice(0, 1);
  }
  goBack();
  if (uses.general) state.firstToken = firstToken;
  return rivals[0].item;
}

export function beginGraph(entry: number): Top[] {
  return [{ kernel: kernelOf([...graphStarts[entry]]), below: null, start: 0 }];
}

export function advanceGraph(frontier: Top[], token: number): Top[] {
  const read: Top[] = [];
  const pending = [...frontier];
  for (let top = pending.pop(); top; top = pending.pop()) {
    const layer = expanded(top, token);
    const { readable, reducible } = layer.expansion;
    if (readable) read.push(passed(layer, token, state.tokenStart));
    for (const item of reducible)
      if ((!readable && reducible.length === 1) || hasPath(layer, item, token)) pending.push(reducedTop(layer, item));
  }
  return read;
}

export function graphCanFollow(frontier: Top[], token: number): boolean {
  return frontier.some(({ kernel, below }) =>
    kernel.items.some(
      (item) =>
        firstTokens[item * terminalCount + token] > 0 ||
        (canEnd(item) && !!below && hasPath({ below } as Layer, item, token)),
    ),
  );
}

export function topReadsAsWord({ kernel }: Top): boolean {
  return kernel.items.every((item) => wordItems.includes(item));
}

export function openRuleInGraph(frontier: Top[]): [number, number] | undefined {
  const visits = new Map<Top, number>();
  for (const first of frontier)
    for (let top: Top | null = first; top; top = top.below) visits.set(top, (visits.get(top) ?? 0) + 1);
  for (const [top, count] of visits) {
    const [first] = top.kernel.items;
    const isOpen = (item: number) =>
      itemRules[item] === itemRules[first] && itemPositions[item] === itemPositions[first];
    if (count === frontier.length && itemRules[first] && top.kernel.items.every(isOpen))
      return [itemRules[first], layerBelow(top as Layer, itemPositions[first] - 1).start];
  }
  return undefined;
}
