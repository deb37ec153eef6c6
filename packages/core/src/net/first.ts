// Computes which items of a net are nullable, FIRST(1) of each item and FOLLOW(1) of each nonterminal.
import { BitMatrix } from "../support/bit-matrix.ts";
import { range, remembering } from "../support/collections.ts";
import { type BackEdge, backEdgesOf } from "./edges.ts";
import { isCall, type Net } from "./model.ts";

export interface FirstSets {
  /** By item: whether it can reach its end over no token. */
  nullable: Uint8Array;
  /** By item: the terminals that what is left of it can begin with. */
  first: BitMatrix;
  /** By nonterminal symbol: the terminals that can follow it. */
  follow: BitMatrix;
}

export const firstSets = remembering((net: Net<unknown>): FirstSets => {
  const { items, slots, terminals, nonterminals } = net;
  const { nullable, nullableSlots } = findNullable(net);

  // The rows are the items, then the slots, then the symbols.
  const [slotRow, symbolRow] = [items.length, items.length + slots.length];
  const first = new BitMatrix(symbolRow + terminals + nonterminals.length, terminals);
  const flows: number[] = [];
  for (let index = items.length - 1; index >= 0; index--) {
    const { markers, edges } = items[index];
    for (let at = 0; at < markers.length; at++) first.add(index, markers[at]);
    for (let edge = 0; edge < edges.length; edge++) {
      const { slot, to } = edges[edge];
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
  slots.forEach((symbols, slot) => {
    if (!isCall(net, slot)) return;
    backEdgesOf(net).over[slot].forEach(({ from, to }) => {
      follow.union(symbolCount + slot, first, to);
      if (nullable[to]) flows.push(items[from].symbol, symbolCount + slot);
    });
    symbols.forEach((symbol) => flows.push(symbolCount + slot, symbol));
  });
  follow.propagate(flows);
  return { nullable, first, follow };
});

export const findNullable = remembering((net: Net<unknown>) => {
  const { items, slots } = net;
  const { into, over, slotsWith, isStart } = backEdgesOf(net);
  const nullable = new Uint8Array(items.length);
  const nullableSlots = new Uint8Array(slots.length);
  const found = range(items.length).filter((item) => items[item].exits.length);
  const follow = ({ from, slot, to }: BackEdge) => nullableSlots[slot] && nullable[to] && found.push(from);
  const addSlot = (slot: number) => {
    if (nullableSlots[slot]) return;
    nullableSlots[slot] = 1;
    over[slot].forEach(follow);
  };
  for (let item = found.pop(); item !== undefined; item = found.pop()) {
    if (nullable[item]) continue;
    nullable[item] = 1;
    into[item].forEach(follow);
    if (isStart[item]) slotsWith[items[item].symbol].forEach(addSlot);
  }
  return { nullable, nullableSlots };
});
