// A net's edges, indexed backwards, for the fixpoints that run from the ends of items to their starts.
import { appended, none, range, remembering } from "../support/collections.ts";
import type { Net } from "./model.ts";

export interface BackEdge {
  from: number;
  slot: number;
  to: number;
}

export interface BackEdges {
  /** By item. */
  into: BackEdge[][];
  /** By slot. */
  over: BackEdge[][];
  /** By nonterminal symbol, the slots that hold it. */
  slotsWith: number[][];
  /** By item: whether a nonterminal starts with it. */
  isStart: Uint8Array;
}

export const backEdgesOf = remembering(({ items, slots, terminals, nonterminals }: Net<unknown>): BackEdges => {
  const into = items.map((): BackEdge[] => none);
  const over = slots.map((): BackEdge[] => none);
  items.forEach(({ edges }, from) => {
    for (let index = 0; index < edges.length; index++) {
      const { slot, to } = edges[index];
      const edge = { from, slot, to };
      into[to] = appended(into[to], edge);
      over[slot] = appended(over[slot], edge);
    }
  });
  const slotsWith = range(terminals + nonterminals.length).map((): number[] => none);
  slots.forEach((symbols, slot) => {
    if (symbols[0] >= terminals) symbols.forEach((symbol) => (slotsWith[symbol] = appended(slotsWith[symbol], slot)));
  });
  const isStart = new Uint8Array(items.length);
  nonterminals.forEach(({ starts }) => starts.forEach((item) => (isStart[item] = 1)));
  return { into, over, slotsWith, isStart };
});
