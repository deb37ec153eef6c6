// Finds the items that Leo's method may pass over: those after a call that closes a right recursion, from which just one
// path leads to the end of the match over no token. In `L = "x" L Mark`, that is the item before a Mark that can be empty.
import type { MachineNet } from "../net/machines.ts";
import { isCall } from "../net/model.ts";
import { addTo } from "../support/collections.ts";
import { components } from "../support/components.ts";
import type { Pass } from "./prediction.ts";

export interface Tails {
  /** With the items on those paths. */
  items: Set<number>;
  /** By item, the next move on its path. */
  rests: Map<number, Pass>;
}

export function tailsOf(net: MachineNet, nullable: Uint8Array, passes: Pass[][]): Tails {
  const { items, slots } = net;
  const onwardFrom = (item: number) => passes[item].filter(({ to }) => nullable[to]);
  const hasOnePath = new Uint8Array(items.length);
  // No repetition can be empty, so each component is one item.
  for (const [item] of components(items.keys(), (from) => onwardFrom(from).map(({ to }) => to))) {
    const onward = onwardFrom(item);
    hasOnePath[item] = +(onward.length + items[item].exits.length === 1 && onward.every(({ to }) => hasOnePath[to]));
  }

  const tailCalls = new Map<number, { called: number; to: number }[]>();
  for (const { edges, symbol } of items) {
    for (const { slot, to } of edges)
      if (isCall(net, slot) && hasOnePath[to])
        for (const called of slots[slot]) addTo(tailCalls, symbol, { called, to });
  }
  const callsOf = (symbol: number) => tailCalls.get(symbol) ?? [];
  const tails: Tails = { items: new Set(), rests: new Map() };
  for (const component of components(tailCalls.keys(), (symbol) => callsOf(symbol).map(({ called }) => called))) {
    const members = new Set(component);
    for (const { called, to } of component.flatMap(callsOf)) if (members.has(called)) tails.items.add(to);
  }
  for (const item of tails.items) {
    for (const next of onwardFrom(item)) {
      tails.rests.set(item, next);
      tails.items.add(next.to);
    }
  }
  return tails;
}
