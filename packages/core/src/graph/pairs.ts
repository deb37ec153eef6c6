// Finds the pairs of items that are valid for one and the same viable prefix. There are only quadratically many, where
// the sets of such items, which are the LR states, may be exponentially many.
// Hunt, Szymanski and Ullman, "On the complexity of LR(k) testing".
import { LimitExceeded, limits } from "../limits.ts";
import { isCall } from "../net/model.ts";
import type { ProductionNet } from "../net/productions.ts";
import { addTo, unique } from "../support/collections.ts";
import { checkpoint } from "../support/interrupt.ts";

/**
 * A node is an item with its dot past the start, or a nonterminal, which stands for all its items with the dot first.
 */
export interface Pairs {
  nodeOf(item: number): number;
  itemsOf(node: number): number[];
  has(a: number, b: number): boolean;
  /** Each once, in either order. */
  all: [number, number][];
  /** For a nonterminal's node: the nodes that predict it, with the item that each goes on to. */
  callers: Map<number, { from: number; to: number }[]>;
  /** For an item's node: the nodes that lead to it, and over which slot. */
  sources: Map<number, { from: number; slot: number }[]>;
}

export function validPairs(net: ProductionNet): Pairs {
  const { items, slots, terminals, nonterminals } = net;
  const nodeCount = items.length + nonterminals.length;
  const nodeOfSymbol = (symbol: number) => items.length + symbol - terminals;
  const nodeOf = (item: number) => (items[item].point.label.position ? item : nodeOfSymbol(items[item].symbol));
  const moves = Array.from({ length: nodeCount }, () => new Map<number, number[]>());
  const [callers, sources]: [Pairs["callers"], Pairs["sources"]] = [new Map(), new Map()];
  items.forEach(({ edges }, item) => {
    const from = nodeOf(item);
    for (const { slot, to } of edges) {
      addTo(sources, to, { from, slot });
      for (const symbol of slots[slot]) {
        addTo(moves[from], symbol, to);
        if (isCall(net, slot)) addTo(callers, nodeOfSymbol(symbol), { from, to });
      }
    }
  });
  const predicted = moves.map((own) =>
    unique([...own.keys()].flatMap((symbol) => (symbol < terminals ? [] : nodeOfSymbol(symbol)))),
  );

  const partners = Array.from({ length: nodeCount }, () => new Set<number>());
  const all: Pairs["all"] = [];
  const has = (a: number, b: number) => (a < b ? partners[a].has(b) : partners[b].has(a));
  const add = (a: number, b: number) => {
    if (has(a, b)) return;
    partners[Math.min(a, b)].add(Math.max(a, b));
    checkpoint();
    if (all.push([a, b]) > limits.itemPairs)
      throw new LimitExceeded(
        net.grammar.entries[0].place,
        `More than ${limits.itemPairs} pairs of items can be under way together.`,
      );
  };
  for (const entry of net.entries) add(nodeOfSymbol(entry), nodeOfSymbol(entry));
  for (const [a, b] of all) {
    for (const node of predicted[a]) add(node, b);
    for (const node of predicted[b]) add(a, node);
    const [fewer, more] = moves[a].size < moves[b].size ? [moves[a], moves[b]] : [moves[b], moves[a]];
    for (const [symbol, targets] of fewer)
      for (const other of more.get(symbol) ?? []) for (const target of targets) add(target, other);
  }
  const itemsOf = (node: number) => (node < items.length ? [node] : nonterminals[node - items.length].starts);
  return { nodeOf, itemsOf, has, all, callers, sources };
}
