// Computes which items of a net are nullable, FIRST(1) of each item and FOLLOW(1) of each nonterminal.
import { BitMatrix } from "../support/bit-matrix.ts";
import { addTo } from "../support/collections.ts";
import { isCall, type Net } from "./model.ts";

export interface FirstSets {
  /** By item: whether it can reach its end over no token. */
  nullable: Uint8Array;
  /** By item: the terminals that what is left of it can begin with. */
  first: BitMatrix;
  /** By nonterminal symbol: the terminals that can follow it. */
  follow: BitMatrix;
}

export function firstSets<Label>(net: Net<Label>): FirstSets {
  const { items, slots, terminals, nonterminals } = net;
  const { nullable, nullableSlots } = findNullable(net);

  // The rows are the items, then the slots, then the symbols.
  const [slotRow, symbolRow] = [items.length, items.length + slots.length];
  const first = new BitMatrix(symbolRow + terminals + nonterminals.length, terminals);
  const flows: number[] = [];
  for (let index = items.length - 1; index >= 0; index--) {
    for (const marker of items[index].markers) first.add(index, marker);
    for (const { slot, to } of items[index].edges) {
      flows.push(slotRow + slot, index);
      if (nullableSlots[slot]) flows.push(to, index);
    }
  }
  slots.forEach((symbols, slot) => {
    for (const symbol of symbols) {
      if (symbol < terminals) first.add(slotRow + slot, symbol);
      else flows.push(symbolRow + symbol, slotRow + slot);
    }
  });
  nonterminals.forEach(({ starts }, index) => {
    for (const start of starts) flows.push(start, symbolRow + terminals + index);
  });
  first.propagate(flows);

  // The rows are the symbols, then the slots.
  const symbolCount = terminals + nonterminals.length;
  const follow = new BitMatrix(symbolCount + slots.length, terminals);
  flows.length = 0;
  for (const { edges, symbol } of items) {
    for (const { slot, to } of edges) {
      if (!isCall(net, slot)) continue;
      follow.union(symbolCount + slot, first, to);
      if (nullable[to]) flows.push(symbol, symbolCount + slot);
    }
  }
  slots.forEach((symbols, slot) => {
    if (isCall(net, slot)) for (const symbol of symbols) flows.push(symbolCount + slot, symbol);
  });
  follow.propagate(flows);
  return { nullable, first, follow };
}

export function findNullable<Label>({ items, slots, terminals, nonterminals }: Net<Label>) {
  const nullable = new Uint8Array(items.length);
  const nullableSlots = new Uint8Array(slots.length);
  const starts = new Set(nonterminals.flatMap((nonterminal) => nonterminal.starts));
  const slotsWith = new Map<number, number[]>();
  slots.forEach((symbols, slot) => symbols.forEach((symbol) => addTo(slotsWith, symbol, slot)));
  const edgesInto = new Map<number, { from: number; slot: number }[]>();
  const edgesOver = new Map<number, { from: number; to: number }[]>();
  const found: number[] = [];
  items.forEach(({ edges, exits }, from) => {
    if (exits.length) found.push(from);
    for (const { slot, to } of edges) {
      if (slots[slot][0] < terminals) continue;
      addTo(edgesInto, to, { from, slot });
      addTo(edgesOver, slot, { from, to });
    }
  });
  for (const item of found) {
    if (nullable[item]) continue;
    nullable[item] = 1;
    for (const { from, slot } of edgesInto.get(item) ?? []) if (nullableSlots[slot]) found.push(from);
    if (!starts.has(item)) continue;
    for (const slot of slotsWith.get(items[item].symbol) ?? []) {
      if (nullableSlots[slot]) continue;
      nullableSlots[slot] = 1;
      for (const { from, to } of edgesOver.get(slot) ?? []) if (nullable[to]) found.push(from);
    }
  }
  return { nullable, nullableSlots };
}
