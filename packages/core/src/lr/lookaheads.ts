// Computes the LALR(1) lookaheads of the items in each LR(0) state, by propagation between the rows of a bit matrix.
import type { FirstSets } from "../net/first.ts";
import { isCall, type Net } from "../net/model.ts";
import { BitMatrix } from "../support/bit-matrix.ts";
import { addTo, getOrAdd } from "../support/collections.ts";
import { type Automaton, type Closure, type State, transition } from "./automaton.ts";

/** An edge of a predicted item. `from` indexes the closure's nonterminals. */
interface Move {
  from: number;
  to: number;
}

/** What all the states with one closure have in common. */
interface Prediction {
  indexes: Map<number, number>;
  finished: { item: number; from: number }[];
  /** By symbol. */
  moves: Map<number, Move[]>;
  calls: (Move & { called: number })[];
  /**
   * States whose kernels read the same of the closure's symbols form a pool: all other symbols take them to the same
   * states. Their lookaheads are joined in shared rows and propagated once. This gives each pool's first row.
   */
  pools: Map<string, number>;
}

function predictionOf<Label>(net: Net<Label>, { items, nonterminals }: Closure): Prediction {
  const indexes = new Map(nonterminals.map((symbol, index) => [symbol, index]));
  const prediction: Prediction = { indexes, finished: [], moves: new Map(), calls: [], pools: new Map() };
  for (const item of items) {
    const { edges, exits, symbol: own } = net.items[item];
    const from = indexes.get(own)!;
    if (exits.length) prediction.finished.push({ item, from });
    for (const { slot, to } of edges) {
      for (const symbol of net.slots[slot]) {
        addTo(prediction.moves, symbol, { from, to });
        if (isCall(net, slot)) prediction.calls.push({ from, to, called: indexes.get(symbol)! });
      }
    }
  }
  return prediction;
}

/** A state has a row for each kernel item, from `firstRows[state]` on, and then for each nonterminal that it predicts. */
export function mergedLookaheads<Label>(net: Net<Label>, sets: FirstSets, states: Automaton) {
  const firstRows = [0];
  for (const { kernel, closure } of states)
    firstRows.push(firstRows.at(-1)! + kernel.length + closure.nonterminals.length);
  let rowCount = firstRows.at(-1)!;
  const predictions = new Map<Closure, Prediction>();
  // Flat lists of pairs. `flows`: a row, and a row that includes it. `seeds`: an item, and a row that includes its
  // first set.
  const flows: number[] = [];
  const seeds: number[] = [];

  const carry = (row: number, state: State, symbol: number, to: number) => {
    const target = transition(state, symbol);
    const into = firstRows[target] + states[target].kernel.indexOf(to);
    if (flows.at(-1) !== into || flows.at(-2) !== row) flows.push(row, into);
  };
  const predict = (row: number, to: number, calledRow: number) => {
    seeds.push(to, calledRow);
    if (sets.nullable[to]) flows.push(row, calledRow);
  };

  const reductions = states.map((state, id) => {
    const { kernel, closure, redirected } = state;
    const { indexes, finished, moves, calls, pools } = getOrAdd(predictions, closure, () => predictionOf(net, closure));
    const predicted = firstRows[id] + kernel.length;
    const own: { item: number; row: number }[] = [];
    const shared = new Set<number>();
    kernel.forEach((item, index) => {
      const row = firstRows[id] + index;
      if (net.items[item].exits.length) own.push({ item, row });
      for (const { slot, to } of net.items[item].edges) {
        for (const symbol of net.slots[slot]) {
          carry(row, state, symbol, to);
          if (moves.has(symbol)) shared.add(symbol);
          if (isCall(net, slot)) predict(row, to, predicted + indexes.get(symbol)!);
        }
      }
    });
    if (!closure.items.length) return own;
    for (const { item, from } of finished) own.push({ item, row: predicted + from });
    for (const { from, to, called } of calls) predict(predicted + from, to, predicted + called);
    // Where a goto is redirected to depends on the kernel too, so those moves cannot be pooled.
    if (redirected.size) for (const symbol of closure.nonterminals) if (moves.has(symbol)) shared.add(symbol);
    for (const symbol of shared)
      for (const { from, to } of moves.get(symbol)!) carry(predicted + from, state, symbol, to);

    // The other moves, hundreds where keywords may be names, lead to the same states from all in the pool.
    const pool = getOrAdd(pools, [...shared].join(), () => {
      for (const [symbol, over] of moves)
        if (!shared.has(symbol)) for (const { from, to } of over) carry(rowCount + from, state, symbol, to);
      rowCount += indexes.size;
      return rowCount - indexes.size;
    });
    for (let from = 0; from < indexes.size; from++) flows.push(predicted + from, pool + from);
    return own;
  });

  const lookaheads = new BitMatrix(rowCount, net.terminals);
  for (let index = 0; index < seeds.length; index += 2) lookaheads.union(seeds[index + 1], sets.first, seeds[index]);
  lookaheads.propagate(flows);
  return { firstRows, reductions, lookaheads };
}
