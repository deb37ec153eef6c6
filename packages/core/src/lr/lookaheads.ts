// Computes the LALR(1) lookaheads of the items in each LR(0) state, by propagation between the rows of a bit matrix.
// A predicted nonterminal has no row in each state. Its lookaheads are those that the closure itself gives it, and those
// after the kernel's calls that it can end, and both are worked out once for all the states with that closure.
import type { FirstSets } from "../net/first.ts";
import { isCall, type Net } from "../net/model.ts";
import { BitMatrix } from "../support/bit-matrix.ts";
import { getOrAdd, range } from "../support/collections.ts";
import { type Automaton, type Closure, type State, transition } from "./automaton.ts";

/** What all the states with one closure have in common. Both tables go by the index of a predicted nonterminal. */
interface Prediction {
  /** The lookaheads that other predicted items give it. */
  spontaneous: BitMatrix;
  /** The indexes of the closure's `calls` that it can end. */
  ended: number[][];
  /** The predicted items that are finished. */
  finished: number[];
}

/** `indexes` is filled in, by symbol. */
function predictionOf<Label>(net: Net<Label>, sets: FirstSets, closure: Closure, indexes: Int32Array): Prediction {
  const { items, nonterminals, calls } = closure;
  nonterminals.forEach((symbol, index) => (indexes[symbol] = index));
  const spontaneous = new BitMatrix(nonterminals.length, net.terminals);
  const ends = new BitMatrix(nonterminals.length, calls.length);
  const flows: number[] = [];
  for (let index = 0; index < items.length; index++) {
    const { edges, symbol } = net.items[items[index]];
    for (let edge = 0; edge < edges.length; edge++) {
      const { slot, to } = edges[edge];
      const called = net.slots[slot];
      for (let at = 0; at < called.length && called[0] >= net.terminals; at++) {
        spontaneous.union(indexes[called[at]], sets.first, to);
        if (sets.nullable[to]) flows.push(indexes[symbol], indexes[called[at]]);
      }
    }
  }
  calls.forEach((slot, call) => net.slots[slot].forEach((symbol) => ends.add(indexes[symbol], call)));
  if (flows.length) for (const matrix of [spontaneous, ends]) matrix.propagate(flows);
  const finished = items.filter((item) => net.items[item].exits.length);
  return { spontaneous, ended: range(nonterminals.length).map((row) => ends.members(row)), finished };
}

/** A state has a row for each kernel item, from `firstRows[state]` on, and then one for each of its closure's `calls`. */
export function mergedLookaheads<Label>(net: Net<Label>, sets: FirstSets, states: Automaton) {
  const firstRows = [0];
  const byClosure = new Map<Closure, number[]>();
  states.forEach(({ kernel, closure }, id) => {
    firstRows.push(firstRows[id] + kernel.length + closure.calls.length);
    getOrAdd(byClosure, closure, () => []).push(id);
  });
  const lookaheads = new BitMatrix(firstRows[states.length], net.terminals);
  const reductions = states.map((): { item: number; row: number }[] => []);
  // A flat list of pairs: a row, and a row that includes it.
  const flows: number[] = [];
  const indexes = new Int32Array(net.terminals + net.nonterminals.length);
  /** By row, the first of the rows of calls that it was last given the lookaheads of. */
  const lastGiven = new Int32Array(firstRows[states.length]).fill(-1);
  let prediction: Prediction;

  function addKernelFlows(id: number): void {
    const state = states[id];
    const { kernel, closure } = state;
    for (let index = 0; index < kernel.length; index++) {
      const { edges, exits } = net.items[kernel[index]];
      const row = firstRows[id] + index;
      if (exits.length) reductions[id].push({ item: kernel[index], row });
      for (let edge = 0; edge < edges.length; edge++) {
        const { slot, to } = edges[edge];
        const symbols = net.slots[slot];
        for (let at = 0, last = -1; at < symbols.length; at++) {
          const target = transition(state, symbols[at]);
          if (target !== last) flows.push(row, firstRows[target] + states[target].kernel.indexOf(to));
          last = target;
        }
        if (!isCall(net, slot)) continue;
        const callRow = firstRows[id] + kernel.length + closure.calls.indexOf(slot);
        lookaheads.union(callRow, sets.first, to);
        if (sets.nullable[to]) flows.push(row, callRow);
      }
    }
  }

  /** Gives the row the lookaheads of a predicted item, where the rows of the closure's calls begin at `callRows`. */
  function give(row: number, item: number, callRows: number): void {
    const index = indexes[net.items[item].symbol];
    lookaheads.union(row, prediction.spontaneous, index);
    const ended = prediction.ended[index];
    for (let call = 0; call < ended.length; call++) flows.push(callRows + ended[call], row);
  }

  /** Carries the lookaheads of the predicted items that read the symbol into the next state. */
  function carry(state: State, symbol: number, callRows: number): void {
    const target = transition(state, symbol);
    const { kernel } = states[target];
    const after = state.closure.moves.get(symbol)!;
    for (let index = 0, at = 0; index < after.length; index++) {
      while (kernel[at] !== after[index]) at++;
      const row = firstRows[target] + at;
      if (lastGiven[row] !== callRows) give(row, after[index], callRows);
      lastGiven[row] = callRows;
    }
  }

  for (const [closure, ids] of byClosure) {
    ids.forEach(addKernelFlows);
    if (!closure.calls.length) continue;
    prediction = predictionOf(net, sets, closure, indexes);
    // States whose kernels bear on the same of the closure's symbols form a pool. The other symbols, hundreds where
    // keywords may be names, take them all to the same states. So their calls are joined in shared rows and carried once.
    const pools = new Map<string, number>();
    for (const id of ids) {
      const state = states[id];
      const callRows = firstRows[id] + state.kernel.length;
      for (const item of prediction.finished) {
        reductions[id].push({ item, row: lookaheads.addRows(1) });
        give(reductions[id].at(-1)!.row, item, callRows);
      }
      const own = symbolsOfKernel(net, state);
      own.forEach((symbol) => carry(state, symbol, callRows));
      const pool = getOrAdd(pools, [...own].join(), () => {
        const shared = lookaheads.addRows(closure.calls.length);
        closure.symbols.forEach((symbol) => own.has(symbol) || carry(state, symbol, shared));
        return shared;
      });
      for (let call = 0; call < closure.calls.length; call++) flows.push(callRows + call, pool + call);
    }
  }
  lookaheads.propagate(flows);
  return { firstRows, reductions, lookaheads };
}

/** The closure's symbols whose next state depends on the kernel: those that it reads, and the other variants of their rules. */
function symbolsOfKernel<Label>(net: Net<Label>, { kernel, closure }: State): Set<number> {
  const own = new Set<number>();
  for (const item of kernel)
    for (const { slot } of net.items[item].edges) net.slots[slot].forEach((symbol) => own.add(symbol));
  for (const variants of closure.siblings)
    if (variants.some((symbol) => own.has(symbol))) variants.forEach((symbol) => own.add(symbol));
  own.forEach((symbol) => closure.moves.has(symbol) || own.delete(symbol));
  return own;
}
