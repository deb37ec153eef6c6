// Finds a shortest stack on which two continuations both succeed. There is one exactly when canonical LR(k)
// has the conflict, so this tells real conflicts from those that merging states made.
import TinyQueue from "tinyqueue";
import type { Yields } from "../net/yields.ts";
import { getOrAdd, minBy } from "../support/collections.ts";
import type { LalrAutomaton } from "./actions.ts";
import { type Continuation, isRead, type Outcome } from "./continuation.ts";

export interface Attempt {
  run: Continuation;
  outcomes: Outcome[];
}

/** The cheapest ways into the states, counting the tokens that the stack stands for. */
export interface Approaches {
  distance: number[];
  /** The state before on a cheapest way, or -1. */
  parent: number[];
  /** The cheapest symbol from one state to the next. */
  symbolBetween(from: number, to: number): number;
  costBetween(from: number, to: number): number;
}

export function approachesOf({ net, states }: LalrAutomaton, { ofSymbol }: Yields): Approaches {
  const distance = states.map(() => Infinity);
  const parent = states.map(() => -1);
  const queue = new TinyQueue(
    net.entries.map((_, state) => ({ state, cost: (distance[state] = 0) })),
    (a, b) => a.cost - b.cost,
  );
  for (let next = queue.pop(); next; next = queue.pop()) {
    const { state, cost } = next;
    if (distance[state] < cost) continue;
    const { symbols, targets, borrowed } = states[state];
    for (let index = 0; index < symbols.length; index++) {
      const to = targets[index];
      const total = cost + ofSymbol[symbols[index]];
      if (total >= distance[to] || borrowed.has(symbols[index])) continue;
      [distance[to], parent[to]] = [total, state];
      queue.push({ state: to, cost: total });
    }
  }

  const cheapest = new Map<number, number>();
  const symbolBetween = (from: number, to: number) =>
    getOrAdd(cheapest, from * states.length + to, () => {
      const { symbols, targets, borrowed } = states[from];
      const leading = symbols.filter((symbol, index) => targets[index] === to && !borrowed.has(symbol));
      return minBy(leading, (symbol) => ofSymbol[symbol])!;
    });
  return { distance, parent, symbolBetween, costBetween: (from, to) => ofSymbol[symbolBetween(from, to)] };
}

interface Probe {
  state: number;
  outcomes: [Outcome, Outcome];
  cost: number;
  above: Probe | null;
}

/** The states of the stack from the bottom up, or null if there is none. */
export function findSharedStack(
  { predecessors }: LalrAutomaton,
  approaches: Approaches,
  state: number,
  attempts: [Attempt, Attempt],
  spend: () => void,
): number[] | null {
  const { distance, parent } = approaches;
  const queue = new TinyQueue<Probe>([], (a, b) => a.cost + distance[a.state] - b.cost - distance[b.state]);
  const seen = new Set<string>();
  const offer = (at: number, firsts: Outcome[], seconds: Outcome[], cost: number, above: Probe | null) => {
    for (let more = firsts.length * seconds.length; more > 4; more -= 2) spend();
    for (const first of firsts)
      for (const second of seconds)
        queue.push({ state: at, outcomes: [Math.max(first, -1), Math.max(second, -1)], cost, above });
  };
  offer(state, attempts[0].outcomes, attempts[1].outcomes, 0, null);
  for (let probe = queue.pop(); probe; probe = queue.pop()) {
    const { outcomes, cost } = probe;
    if (outcomes.every(isRead)) {
      const stack: number[] = [];
      for (let at = parent[probe.state]; at >= 0; at = parent[at]) stack.unshift(at);
      for (let link: Probe | null = probe; link; link = link.above) stack.push(link.state);
      return stack;
    }
    const key = `${probe.state} ${outcomes[0]} ${outcomes[1]}`;
    if (seen.has(key)) continue;
    seen.add(key);
    for (const predecessor of predecessors()[probe.state]) {
      spend();
      const [firsts, seconds] = attempts.map(({ run }, side) => run.below(predecessor, outcomes[side]));
      offer(predecessor, firsts, seconds, cost + approaches.costBetween(predecessor, probe.state), probe);
    }
  }
  return null;
}
