// The fewest tokens that each symbol and item can match, by Knuth's generalization of Dijkstra's algorithm.
import TinyQueue from "tinyqueue";
import { endOfInput } from "../grammar/model.ts";
import { addTo } from "../support/collections.ts";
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

export function shortestYields<Label>({ grammar, items, slots, terminals, nonterminals }: Net<Label>): Yields {
  const ofSymbol = Array.from({ length: terminals + nonterminals.length }, (_, symbol): number =>
    symbol === endOfInput ? 0 : symbol < terminals ? 1 : Infinity,
  );
  const yields: Yields = { ofSymbol, ofItem: items.map(() => Infinity), start: [], step: [] };
  const starts = new Set(nonterminals.flatMap((nonterminal) => nonterminal.starts));
  // Among matches of one length, those with the most words make the samples that read best.
  const word = grammar.lexicon.word?.id ?? -1;
  const wordsIn = { symbol: ofSymbol.map((_, symbol) => +(symbol === word)), item: items.map(() => 0) };
  const cheapest = slots.map((symbols) => (symbols.includes(word) ? word : symbols[0] < terminals ? symbols[0] : -1));
  const slotsWith = new Map<number, number[]>();
  slots.forEach((symbols, slot) => symbols.forEach((symbol) => addTo(slotsWith, symbol, slot)));

  type Edge = { from: number; slot: number; to: number };
  const [edgesInto, edgesOver] = [new Map<number, Edge[]>(), new Map<number, Edge[]>()];
  const queue = new TinyQueue<{ item: number; cost: number; words: number; step: Yields["step"][number] }>(
    [],
    (a, b) => a.cost - b.cost || b.words - a.words || a.item - b.item,
  );
  items.forEach(({ edges, exits }, from) => {
    if (exits.length) queue.push({ item: from, cost: 0, words: 0, step: null });
    for (const { slot, to } of edges) {
      addTo(edgesInto, to, { from, slot, to });
      addTo(edgesOver, slot, { from, slot, to });
    }
  });
  const offer = ({ from, slot, to }: Edge) => {
    const symbol = cheapest[slot];
    if (symbol >= 0 && yields.ofItem[to] < Infinity)
      queue.push({
        item: from,
        cost: ofSymbol[symbol] + yields.ofItem[to],
        words: wordsIn.symbol[symbol] + wordsIn.item[to],
        step: { symbol, to },
      });
  };
  for (let next = queue.pop(); next; next = queue.pop()) {
    const { item, cost, words, step } = next;
    if (yields.ofItem[item] < Infinity) continue;
    [yields.ofItem[item], wordsIn.item[item], yields.step[item]] = [cost, words, step];
    edgesInto.get(item)?.forEach(offer);
    const { symbol } = items[item];
    if (!starts.has(item) || ofSymbol[symbol] < Infinity) continue;
    [ofSymbol[symbol], wordsIn.symbol[symbol], yields.start[symbol]] = [cost, words, item];
    for (const slot of slotsWith.get(symbol) ?? []) {
      if (cheapest[slot] >= 0) continue;
      cheapest[slot] = symbol;
      edgesOver.get(slot)?.forEach(offer);
    }
  }
  return yields;
}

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
