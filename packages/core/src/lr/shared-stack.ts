// Finds a shortest stack on which two continuations both succeed. There is one exactly when canonical LR(k)
// has the conflict, so this tells real conflicts from those that merging states made.
import TinyQueue from "tinyqueue";
import type { Yields } from "../net/yields.ts";
import { Sequences } from "../support/sequences.ts";
import type { LalrAutomaton } from "./actions.ts";
import type { State } from "./automaton.ts";
import { type Continuation, isRead, type Outcome } from "./continuation.ts";

/** A string of tokens, and the outcomes of trying to read it after some action. */
export interface Attempt {
  run: Continuation;
  outcomes: Outcome[];
}

/** A shortest viable prefix of each state. Its length, `distance`, is the fewest tokens that its symbols derive. */
export interface ShortestPrefixes {
  distance: number[];
  /** The state before on that prefix, or -1. */
  parent: number[];
  /** The cheapest symbol from one state to the next. */
  symbolBetween(from: number, to: number): number;
  costBetween(from: number, to: number): number;
}

export function shortestPrefixes({ net, states }: LalrAutomaton, { ofSymbol }: Yields): ShortestPrefixes {
  const distance = states.map(() => Infinity);
  const parent = states.map(() => -1);
  const queue = new TinyQueue(
    net.entries.map((_, state) => ({ state, cost: (distance[state] = 0) })),
    (a, b) => a.cost - b.cost,
  );
  for (let next = queue.pop(); next; next = queue.pop()) {
    const { state, cost } = next;
    if (distance[state] < cost) continue;
    const { symbols, targets, redirected } = states[state];
    for (let index = 0; index < symbols.length; index++) {
      const to = targets[index];
      const total = cost + ofSymbol[symbols[index]];
      if (total >= distance[to] || redirected.has(symbols[index])) continue;
      distance[to] = total;
      parent[to] = state;
      queue.push({ state: to, cost: total });
    }
  }

  const cheapest: Map<number, number>[] = [];
  function cheapestFrom({ symbols, targets, redirected }: State): Map<number, number> {
    const byTarget = new Map<number, number>();
    symbols.forEach((symbol, index) => {
      const known = byTarget.get(targets[index]);
      if (!redirected.has(symbol) && (known === undefined || ofSymbol[symbol] < ofSymbol[known]))
        byTarget.set(targets[index], symbol);
    });
    return byTarget;
  }
  const symbolBetween = (from: number, to: number) => (cheapest[from] ??= cheapestFrom(states[from])).get(to)!;
  return { distance, parent, symbolBetween, costBetween: (from, to) => ofSymbol[symbolBetween(from, to)] };
}

export function shortestStack({ parent }: ShortestPrefixes, state: number): number[] {
  const stack: number[] = [];
  for (let at = state; at >= 0; at = parent[at]) stack.push(at);
  return stack.reverse();
}

interface SearchNode {
  state: number;
  first: Outcome;
  second: Outcome;
  cost: number;
  /** With the least that lies below. */
  estimate: number;
  above: SearchNode | null;
}

/** Searches down from `state` by A*. Gives the states of the stack from the bottom up, or null if there is none. */
export function findSharedStack(
  { predecessors }: LalrAutomaton,
  prefixes: ShortestPrefixes,
  state: number,
  attempts: [Attempt, Attempt],
  spend: () => void,
): number[] | null {
  const { distance } = prefixes;
  const queue = new TinyQueue<SearchNode>([], (a, b) => a.estimate - b.estimate);
  const seen = new Sequences();
  const offer = (at: number, firsts: Outcome[], seconds: Outcome[], above: SearchNode | null) => {
    if (!firsts.length || !seconds.length) return;
    for (let more = firsts.length * seconds.length; more > 4; more -= 2) spend();
    const cost = above ? above.cost + prefixes.costBetween(at, above.state) : 0;
    const estimate = cost + distance[at];
    for (let i = 0; i < firsts.length; i++) {
      const first = Math.max(firsts[i], -1);
      for (let j = 0; j < seconds.length; j++)
        queue.push({ state: at, first, second: Math.max(seconds[j], -1), cost, estimate, above });
    }
  };
  offer(state, attempts[0].outcomes, attempts[1].outcomes, null);
  for (let node = queue.pop(); node; node = queue.pop()) {
    const { first, second } = node;
    if (isRead(first) && isRead(second)) {
      const stack = shortestStack(prefixes, node.state);
      for (let link = node.above; link; link = link.above) stack.push(link.state);
      return stack;
    }
    if (seen.values.length > seen.add([node.state, first, second])) continue;
    const below = predecessors()[node.state];
    for (let index = 0; index < below.length; index++) {
      spend();
      const firsts = attempts[0].run.below(below[index], first);
      if (firsts.length) offer(below[index], firsts, attempts[1].run.below(below[index], second), node);
    }
  }
  return null;
}
