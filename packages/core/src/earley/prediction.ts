// Prediction and empty matches, worked out when compiling, so that the chart need hold neither. A machine that is predicted
// has no pair until it reads its first token or nonempty match, by a move that is called a corner here. What it can
// pass over before that is the same everywhere, and is derived once.
// Aycock and Horspool, "Practical Earley parsing", to which §5.2 of Breveglieri et al. points for empty matches.
import type { FirstSets } from "../net/first.ts";
import type { MachineNet } from "../net/machines.ts";
import { isCall, startsOf } from "../net/model.ts";
import { between, type CharSet, unionOfAll } from "../scanner/char-set.ts";
import { getOrAdd, range, reachable, unique } from "../support/collections.ts";
import { components } from "../support/components.ts";

/** A move over an empty match, whose last item is `finished`. */
export interface Pass {
  to: number;
  branches: number[];
  finished: number;
}

/** Symbols as ranges, like characters. The variants of a rule, and the rules below one, have neighbouring numbers. */
export type SymbolSet = CharSet;

export interface Prediction {
  /** By item. */
  passes: Pass[][];
  /** The items that their machine comes to without reading a token. Those of the goals are left out. */
  early: number[];
  /** The machines that are entered at an item, directly or through others. */
  predictedAt(item: number): SymbolSet;
}

export function symbolSetOf(symbols: number[]): SymbolSet {
  return unionOfAll(symbols.map((symbol) => between(symbol, symbol)));
}

export function predictionOf(net: MachineNet, { nullable }: FirstSets): Prediction {
  const { items, slots, terminals } = net;
  const machines = range(net.nonterminals.length).map((index) => terminals + index);
  const callsAt = (item: number) => items[item].edges.filter(({ slot }) => isCall(net, slot));
  const nullableSlots = slots.map(
    (symbols, slot) =>
      isCall(net, slot) && symbols.some((symbol) => startsOf(net, symbol).some((start) => nullable[start])),
  );
  const emptyCallsAt = (item: number) => items[item].edges.filter(({ slot }) => nullableSlots[slot]);
  const earlyIn = machines.map((symbol) => [
    ...reachable(startsOf(net, symbol), (item) => emptyCallsAt(item).map(({ to }) => to)),
  ]);
  const emptyMatchesOf = (symbol: number) => earlyIn[symbol - terminals].filter((item) => items[item].exits.length);

  const calledFirst = (symbol: number) =>
    unique(earlyIn[symbol - terminals].flatMap(callsAt).flatMap(({ slot }) => slots[slot]));
  const below: SymbolSet[] = [];
  for (const members of components(machines, calledFirst)) {
    const own = unionOfAll([
      symbolSetOf(members),
      ...unique(members.flatMap(calledFirst).map((symbol) => below[symbol] ?? [])),
    ]);
    for (const symbol of members) below[symbol] = own;
  }
  const bySlot = new Map<number, SymbolSet>();
  const belowSlot = (slot: number) =>
    getOrAdd(bySlot, slot, () => unionOfAll(slots[slot].map((symbol) => below[symbol])));

  return {
    passes: items.map(({ point }, item) =>
      emptyCallsAt(item).flatMap(({ slot, to, arc }) =>
        slots[slot].flatMap(emptyMatchesOf).map((finished) => ({ to, branches: point.label.branches[arc], finished })),
      ),
    ),
    early: earlyIn.flatMap((own, index) => (net.entries.includes(machines[index]) ? [] : own)),
    predictedAt: (item) => unionOfAll(callsAt(item).map(({ slot }) => belowSlot(slot))),
  };
}
