// The LALR(1) automaton, and the actions of its states.
import type { FirstSets } from "../net/first.ts";
import { markersAt } from "../net/model.ts";
import type { ProductionNet } from "../net/productions.ts";
import type { BitMatrix } from "../support/bit-matrix.ts";
import { once, reachable } from "../support/collections.ts";
import { type Automaton, predecessorsIn, transition } from "./automaton.ts";
import { mergedLookaheads } from "./lookaheads.ts";

/** A positive number shifts into that state. `~item` reduces by a finished item. */
export type Action = number;

/** The LR(0) automaton with its lookaheads, before any state is split. */
export interface LalrAutomaton {
  net: ProductionNet;
  sets: FirstSets;
  states: Automaton;
  /** For each state, its finished items, with their rows in `lookaheads`. */
  reductions: { item: number; row: number }[][];
  lookaheads: BitMatrix;
  /** For each state, those that lead to it. Lazy, as only conflict cells need them. */
  predecessors(): number[][];
}

export function addLookaheads(net: ProductionNet, sets: FirstSets, states: Automaton): LalrAutomaton {
  const { reductions, lookaheads } = mergedLookaheads(net, sets, states);
  return { net, sets, states, reductions, lookaheads, predecessors: once(() => predecessorsIn(states)) };
}

export function actionsOn({ states, reductions, lookaheads }: LalrAutomaton, state: number, token: number): Action[] {
  const shift = transition(states[state], token);
  const actions = shift < 0 ? [] : [shift];
  for (const { item, row } of reductions[state]) if (lookaheads.has(row, token)) actions.push(~item);
  return actions;
}

/** The terminals that the state has an action on. One that has several actions is there as many times. */
export function actionTerminals({ net, states, reductions, lookaheads }: LalrAutomaton, state: number): number[] {
  const shifted = states[state].symbols.filter((symbol) => symbol < net.terminals);
  return shifted.concat(...reductions[state].map(({ row }) => lookaheads.members(row)));
}

/** The terminals that the state shifts, itself or in the entry states that Recur leads to. */
export function shiftedTerminals({ net, states }: LalrAutomaton, state: number): number[] {
  const { terminals, recurSteps } = net;
  const shiftedIn = (own: number) => states[own].symbols.filter((symbol) => symbol < terminals);
  if (!recurSteps) return shiftedIn(state);
  const entered = (own: number) => states[own].targets.filter((_, index) => recurSteps.has(states[own].symbols[index]));
  return [...reachable([state], entered)].flatMap(shiftedIn);
}

/** The markers of the tokens that are forbidden right at this state's items. */
export function markersIn({ net, states }: LalrAutomaton, state: number): number[] {
  const { kernel, closure } = states[state];
  return net.markers.size ? markersAt(net, kernel).concat(closure.markers) : [];
}

export function popCount({ items }: ProductionNet, item: number): number {
  return items[item].point.label.position;
}
