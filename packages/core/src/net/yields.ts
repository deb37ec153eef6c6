// The fewest tokens that each symbol and item can match, by Knuth's generalization of Dijkstra's algorithm.
import TinyQueue from "tinyqueue";
import { endOfInput } from "../grammar/model.ts";
import { range, remembering } from "../support/collections.ts";
import { type BackEdge, backEdgesOf } from "./edges.ts";
import type { Net } from "./model.ts";

export interface Yields {
  ofSymbol: number[];
  /** For what is left of the item. */
  ofItem: number[];
  /** The item that a nonterminal's shortest match starts from. */
  start: number[];
  /** The first step of an item's shortest rest; null where it ends. */
  step: ({ symbol: number; to: number } | null)[];
}

export const shortestYields = remembering((net: Net<unknown>): Yields => {
  const { grammar, items, slots, terminals, nonterminals } = net;
  const { into, over, slotsWith, isStart } = backEdgesOf(net);
  const ofSymbol = range(terminals + nonterminals.length).map((symbol): number =>
    symbol === endOfInput ? 0 : symbol < terminals ? 1 : Infinity,
  );
  const ofItem = items.map(() => Infinity);
  const yields: Yields = { ofSymbol, ofItem, start: [], step: items.map(() => null) };
  // Among matches of one length, those with the most words make the samples that read best.
  const word = grammar.lexicon.word?.id ?? -1;
  const wordsInSymbol = ofSymbol.map((_, symbol) => +(symbol === word));
  const wordsInItem = items.map(() => 0);
  const cheapest = slots.map((symbols) => (symbols.includes(word) ? word : symbols[0] < terminals ? symbols[0] : -1));
  const queue = new TinyQueue<{ item: number; cost: number; words: number; step: Yields["step"][number] }>(
    [],
    (a, b) => a.cost - b.cost || b.words - a.words || a.item - b.item,
  );

  function offer({ from, slot, to }: BackEdge): void {
    const symbol = cheapest[slot];
    if (symbol < 0 || ofItem[to] === Infinity) return;
    const cost = ofSymbol[symbol] + ofItem[to];
    const words = wordsInSymbol[symbol] + wordsInItem[to];
    queue.push({ item: from, cost, words, step: { symbol, to } });
  }

  items.forEach(({ exits }, item) => exits.length && queue.push({ item, cost: 0, words: 0, step: null }));
  for (let next = queue.pop(); next; next = queue.pop()) {
    const { item, cost, words, step } = next;
    if (ofItem[item] < Infinity) continue;
    ofItem[item] = cost;
    wordsInItem[item] = words;
    yields.step[item] = step;
    into[item].forEach(offer);
    const { symbol } = items[item];
    if (!isStart[item] || ofSymbol[symbol] < Infinity) continue;
    ofSymbol[symbol] = cost;
    wordsInSymbol[symbol] = words;
    yields.start[symbol] = item;
    for (const slot of slotsWith[symbol]) {
      if (cheapest[slot] >= 0) continue;
      cheapest[slot] = symbol;
      over[slot].forEach(offer);
    }
  }
  return yields;
});

/** The tokens of the shortest matches of what is left of these items. */
export function shortestRest(yields: Yields, items: number[]): number[] {
  const tokens: number[] = [];
  const pending = items.toReversed();
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    const step = yields.step[item];
    if (!step) continue;
    pending.push(step.to);
    const start = yields.start[step.symbol];
    if (start === undefined) tokens.push(step.symbol);
    else if (yields.ofSymbol[step.symbol]) pending.push(start);
  }
  return tokens;
}
