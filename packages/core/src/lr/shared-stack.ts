// Finds a shortest stack on which two continuations both succeed. There is one exactly when canonical LR(k)
// has the conflict, so this tells real conflicts from those that merging states made.
import TinyQueue from "tinyqueue";
import type { Yields } from "../net/yields.ts";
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
      [distance[to], parent[to]] = [total, state];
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

interface SearchNode {
  state: number;
  outcomes: [Outcome, Outcome];
  cost: number;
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
  const { distance, parent } = prefixes;
  const queue = new TinyQueue<SearchNode>([], (a, b) => a.cost + distance[a.state] - b.cost - distance[b.state]);
  const seen = new Set<string>();
  const offer = (at: number, firsts: Outcome[], seconds: Outcome[], cost: number, above: SearchNode | null) => {
    for (let more = firsts.length * seconds.length; more > 4; more -= 2) spend();
    for (const first of firsts)
      for (const second of seconds)
        queue.push({ state: at, outcomes: [Math.max(first, -1), Math.max(second, -1)], cost, above });
  };
  offer(state, attempts[0].outcomes, attempts[1].outcomes, 0, null);
  for (let node = queue.pop(); node; node = queue.pop()) {
    const { outcomes, cost } = node;
    if (outcomes.every(isRead)) {
      const stack: number[] = [];
      for (let at = parent[node.state]; at >= 0; at = parent[at]) stack.unshift(at);
      for (let link: SearchNode | null = node; link; link = link.above) stack.push(link.state);
      return stack;
    }
    const key = `${node.state} ${outcomes[0]} ${outcomes[1]}`;
    if (seen.has(key)) continue;
    seen.add(key);
    for (const predecessor of predecessors()[node.state]) {
      spend();
      const [firsts, seconds] = attempts.map(({ run }, side) => run.below(predecessor, outcomes[side]));
      offer(predecessor, firsts, seconds, cost + prefixes.costBetween(predecessor, node.state), node);
    }
  }
  return null;
}
