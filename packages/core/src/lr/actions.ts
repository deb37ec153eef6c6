// The actions of each state on one token, with lookaheads merged as in LALR(1).
import type { FirstSets } from "../net/first.ts";
import { isCall, type Net } from "../net/model.ts";
import type { ProductionNet } from "../net/productions.ts";
import { BitMatrix } from "../support/bit-matrix.ts";
import { addTo } from "../support/collections.ts";
import { type Automaton, itemsOf, transition } from "./automaton.ts";

/** A positive number shifts into that state. `~item` reduces by a finished item. */
export type Action = number;

/** The LR(0) automaton with its lookaheads, before any state is split. */
export interface Core {
  net: ProductionNet;
  sets: FirstSets;
  states: Automaton;
  /** For each state, its finished items, with their rows in `lookaheads`. */
  reductions: { item: number; row: number }[][];
  lookaheads: BitMatrix;
}

export function addLookaheads(net: ProductionNet, sets: FirstSets, states: Automaton): Core {
  const { reductions, lookaheads } = mergedLookaheads(net, sets, states);
  return { net, sets, states, reductions, lookaheads };
}

/** A state has a row for each kernel item, from `firstRows[state]` on, and then for each nonterminal that it predicts. */
export function mergedLookaheads<Label>(net: Net<Label>, sets: FirstSets, states: Automaton) {
  const { items, slots } = net;
  const firstRows = [0];
  for (const { kernel, closure } of states)
    firstRows.push(firstRows.at(-1)! + kernel.length + closure.nonterminals.length);
  const lookaheads = new BitMatrix(firstRows.at(-1)!, net.terminals);
  const flows: number[] = [];
  const rowOfSymbol = new Int32Array(net.terminals + net.nonterminals.length);
  const rowBefore = new Int32Array(items.length);
  const enteredIn = new Int32Array(items.length).fill(-1);
  const lastSource = new Int32Array(states.length).fill(-1);

  const reductions = states.map((state, id) => {
    const { kernel, closure, targets } = state;
    closure.nonterminals.forEach((symbol, index) => (rowOfSymbol[symbol] = firstRows[id] + kernel.length + index));
    const finished: Core["reductions"][number] = [];
    // In a machine, several items may lead to one.
    const otherRowsBefore = new Map<number, number[]>();
    itemsOf(state).forEach((item, index) => {
      const { edges, exits, symbol } = items[item];
      const row = index < kernel.length ? firstRows[id] + index : rowOfSymbol[symbol];
      if (exits.length) finished.push({ item, row });
      for (const { slot, to } of edges) {
        if (enteredIn[to] === id) addTo(otherRowsBefore, to, rowBefore[to]);
        enteredIn[to] = id;
        rowBefore[to] = row;
        if (!isCall(net, slot)) continue;
        for (const called of slots[slot]) {
          lookaheads.union(rowOfSymbol[called], sets.first, to);
          if (sets.nullable[to]) flows.push(row, rowOfSymbol[called]);
        }
      }
    });
    for (const target of targets) {
      if (lastSource[target] === id) continue;
      lastSource[target] = id;
      states[target].kernel.forEach((item, index) => {
        flows.push(rowBefore[item], firstRows[target] + index);
        if (otherRowsBefore.size)
          for (const row of otherRowsBefore.get(item) ?? []) flows.push(row, firstRows[target] + index);
      });
    }
    return finished;
  });
  lookaheads.propagate(flows);
  return { firstRows, reductions, lookaheads };
}

export function actionsOn({ states, reductions, lookaheads }: Core, state: number, token: number): Action[] {
  const shift = transition(states[state], token);
  const actions = shift < 0 ? [] : [shift];
  for (const { item, row } of reductions[state]) if (lookaheads.has(row, token)) actions.push(~item);
  return actions;
}

/** The terminals that the state has an action on. One that has several actions is there as many times. */
export function actionTerminals({ net, states, reductions, lookaheads }: Core, state: number): number[] {
  const shifted = states[state].symbols.filter((symbol) => symbol < net.terminals);
  return shifted.concat(...reductions[state].map(({ row }) => lookaheads.members(row)));
}

/** The ghosts of the tokens that are forbidden right at this state's items. */
export function ghostsIn({ net, states }: Core, state: number): number[] {
  return net.ghosts.size ? itemsOf(states[state]).flatMap((item) => net.items[item].ghosts) : [];
}

export function popCount({ items }: ProductionNet, item: number): number {
  return items[item].point.label.position;
}
