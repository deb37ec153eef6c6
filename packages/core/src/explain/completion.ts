// The fewest tokens that finish a parse from a given stack.
import TinyQueue from "tinyqueue";
import { popCount } from "../lr/actions.ts";
import { itemsOf } from "../lr/automaton.ts";
import type { LookaheadSearch } from "../lr/decide.ts";
import { isCall } from "../net/model.ts";
import { addTo, getOrAdd, minBy } from "../support/collections.ts";
import type { Stack } from "./simulate.ts";

/** The items to finish, innermost first. */
export interface Completion {
  cost: number;
  items: number[];
  outer: Completion | null;
}

export function itemsToFinish(completion: Completion | null): number[] {
  const items: number[] = [];
  for (let part = completion; part; part = part.outer) for (const item of part.items) items.push(item);
  return items;
}

/** For a nonterminal predicted in a state: the cheapest chain of items that finishes from it up to each kernel item. */
export type CallerPaths = (state: number, from: number) => { kernelItem: number; cost: number; items: number[] }[];

export function callerPathsOf(search: LookaheadSearch): CallerPaths {
  const { net, states } = search.lalr;
  const { ofItem } = search.yields();
  const callers = new Map<number, Map<number, { item: number; to: number }[]>>();
  const paths = new Map<number, ReturnType<CallerPaths>>();

  const callersIn = (state: number) =>
    getOrAdd(callers, state, () => {
      const bySymbol = new Map<number, { item: number; to: number }[]>();
      for (const item of itemsOf(states[state])) {
        for (const { slot, to } of net.items[item].edges)
          if (isCall(net, slot)) for (const symbol of net.slots[slot]) addTo(bySymbol, symbol, { item, to });
      }
      return bySymbol;
    });

  return (state, from) =>
    getOrAdd(paths, from * states.length + state, () => {
      const found = [];
      const seen = new Set<number>();
      const queue = new TinyQueue([{ symbol: from, cost: 0, items: [] as number[] }], (a, b) => a.cost - b.cost);
      for (let next = queue.pop(); next; next = queue.pop()) {
        if (seen.has(next.symbol)) continue;
        seen.add(next.symbol);
        for (const { item, to } of callersIn(state).get(next.symbol) ?? []) {
          const { symbol } = net.items[item];
          const isKernel = states[state].kernel.includes(item);
          if (!isKernel && seen.has(symbol)) continue;
          const path = { cost: next.cost + ofItem[to], items: [...next.items, to] };
          if (isKernel) found.push({ ...path, kernelItem: item });
          else queue.push({ ...path, symbol });
        }
      }
      return found;
    });
}

/** The stack must have a token on top. */
export function completer(search: LookaheadSearch, callerPaths = callerPathsOf(search)): (stack: Stack) => Completion {
  const { net, states } = search.lalr;
  const { ofItem } = search.yields();
  const finished = new WeakMap<Stack, Map<number, Completion>>();

  function via(stack: Stack, kernelItem: number, cost: number, items: number[]): Completion {
    const { symbol } = net.items[kernelItem];
    if (net.entries.includes(symbol)) return { cost, items, outer: null };
    let origin = stack;
    for (let pops = popCount(net, kernelItem); pops--;) origin = origin.below!;
    const known = getOrAdd(finished, origin, () => new Map<number, Completion>());
    const outer = getOrAdd(known, symbol, () =>
      cheapest(callerPaths(origin.state, symbol).map((path) => via(origin, path.kernelItem, path.cost, path.items))),
    );
    return { cost: cost + outer.cost, items, outer };
  }

  const cheapest = (completions: Completion[]) => minBy(completions, ({ cost }) => cost)!;
  return (stack) => cheapest(states[stack.state].kernel.map((item) => via(stack, item, ofItem[item], [item])));
}
