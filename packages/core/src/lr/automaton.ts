// Builds the LR(0) automaton of a net, by the subset construction.
import { LimitExceeded, limits } from "../limits.ts";
import type { FirstSets } from "../net/first.ts";
import { isCall, markersAt, type Net, startsOf } from "../net/model.ts";
import { ascending, groupBy, joined } from "../support/collections.ts";
import { checkpoint } from "../support/interrupt.ts";
import { Sequences } from "../support/sequences.ts";
import { series } from "../support/text.ts";
import { substituteFinder } from "./substitutes.ts";

/** The items that a kernel predicts. States whose kernels call the same nonterminals share one. */
export interface Closure {
  /** The slots that those kernels call, sorted. */
  calls: number[];
  items: number[];
  nonterminals: number[];
  /** Those of its items. */
  markers: number[];
  /** The predicted nonterminals that are variants of one rule, for each rule that has several here. */
  siblings: number[][];
  /** For each symbol, the items after it. */
  moves: Map<number, number[]>;
  /** The symbols of the moves, sorted. */
  symbols: number[];
  /** For each of them, the next state if no kernel item reads the symbol too; -1 until that is needed. */
  targets: number[];
}

export interface State {
  kernel: number[];
  closure: Closure;
  /** The transitions, sorted by symbol. */
  symbols: number[];
  targets: number[];
  /** The variants whose goto leads to the state of another variant of their rule. See substitutes.ts. */
  redirected: ReadonlySet<number>;
}

/** The first states are those of the entries. */
export type Automaton = State[];

export class AutomatonTooLarge extends LimitExceeded {}

export function buildAutomaton<Label>(net: Net<Label>, sets: FirstSets, maxStates = limits.lrStates): Automaton {
  const states: Automaton = [];
  const kernels = new Sequences();
  const callSets = new Sequences();
  const closures: Closure[] = [];
  const notRedirected = new Set<number>();
  const substitutesFor = substituteFinder(net, sets);
  // The transitions of the state at hand.
  const [symbols, targets]: number[][] = [[], []];
  let steps = 0;

  function stateOf(items: number[]): number {
    const id = kernels.add(items);
    if (id < states.length) return id;
    const kernel = kernels.values[id];
    const calls = callSets.add(callsOf(net, kernel));
    const closure = (closures[calls] ??= closureOf(net, callSets.values[calls]));
    steps += kernel.length + closure.items.length;
    checkpoint();
    if (states.length >= maxStates || steps > limits.lrSteps) throw tooLarge(net, states);
    states.push({ kernel, closure, symbols: closure.symbols, targets: closure.targets, redirected: notRedirected });
    return id;
  }

  function addTransitions(state: State): void {
    const { closure } = state;
    const own = movesOf(net, state.kernel);
    if (!own.size) return;
    const ownSymbols: number[] = [];
    own.forEach((items, symbol) => {
      closure.moves.get(symbol)?.forEach((item) => insert(items, item));
      insert(ownSymbols, symbol);
    });
    const kernelAfter = (symbol: number) => own.get(symbol) ?? closure.moves.get(symbol)!;
    const substitutes = closure.siblings.length ? substitutesFor(closure, own) : null;
    let count = 0;
    for (let i = 0, j = 0; i < ownSymbols.length || j < closure.symbols.length;) {
      const isOwn = i < ownSymbols.length && (j === closure.symbols.length || ownSymbols[i] <= closure.symbols[j]);
      const symbol = isOwn ? ownSymbols[i++] : closure.symbols[j];
      const shared = j < closure.symbols.length && closure.symbols[j] === symbol ? j++ : -1;
      const substitute = symbol < net.terminals ? undefined : substitutes?.get(symbol);
      let target =
        isOwn || substitute !== undefined ? stateOf(kernelAfter(substitute ?? symbol)) : closure.targets[shared];
      if (target < 0) target = closure.targets[shared] = stateOf(kernelAfter(symbol));
      symbols[count] = symbol;
      targets[count++] = target;
    }
    if (count > closure.symbols.length) state.symbols = symbols.slice(0, count);
    state.targets = targets.slice(0, count);
    if (substitutes?.size) state.redirected = new Set(substitutes.keys());
  }

  for (const entry of net.entries) stateOf(startsOf(net, entry));
  for (let id = 0; id < states.length; id++) addTransitions(states[id]);
  return states;
}

/** Adds to a sorted list without repeats. Most numbers come in order. */
function insert(sorted: number[], value: number): void {
  let at = sorted.length;
  while (at > 0 && sorted[at - 1] > value) at--;
  if (at > 0 && sorted[at - 1] === value) return;
  if (at === sorted.length) sorted.push(value);
  else sorted.splice(at, 0, value);
}

function callsOf<Label>(net: Net<Label>, kernel: number[]): number[] {
  const calls: number[] = [];
  for (let index = 0; index < kernel.length; index++) {
    const { edges } = net.items[kernel[index]];
    for (let edge = 0; edge < edges.length; edge++) if (isCall(net, edges[edge].slot)) insert(calls, edges[edge].slot);
  }
  return calls;
}

/** For each symbol, the items after it, sorted. */
function movesOf<Label>(net: Net<Label>, items: number[]): Map<number, number[]> {
  const moves = new Map<number, number[]>();
  for (let index = 0; index < items.length; index++) {
    const { edges } = net.items[items[index]];
    for (let edge = 0; edge < edges.length; edge++) {
      const { slot, to } = edges[edge];
      const symbols = net.slots[slot];
      for (let at = 0; at < symbols.length; at++) {
        const after = moves.get(symbols[at]);
        if (after) insert(after, to);
        else moves.set(symbols[at], [to]);
      }
    }
  }
  return moves;
}

function closureOf<Label>(net: Net<Label>, calls: number[]): Closure {
  const slots = new Set(calls);
  const nonterminals = new Set<number>();
  const items: number[] = [];
  const predict = (item: number) => {
    items.push(item);
    const { edges } = net.items[item];
    for (let edge = 0; edge < edges.length; edge++) if (isCall(net, edges[edge].slot)) slots.add(edges[edge].slot);
  };
  const call = (symbol: number) => {
    if (nonterminals.has(symbol)) return;
    nonterminals.add(symbol);
    startsOf(net, symbol).forEach(predict);
  };
  slots.forEach((slot) => net.slots[slot].forEach(call));
  // A nonterminal's items are numbered in a row, so in this order each goes to the end of its list.
  const inOrder = joined([...nonterminals].sort(ascending).map((symbol) => startsOf(net, symbol)));
  const moves = movesOf(net, inOrder);
  const symbols = [...moves.keys()].sort(ascending);
  const byRule = groupBy(nonterminals, (symbol) => net.nonterminals[symbol - net.terminals].skeleton);
  const siblings = [...byRule.values()].filter(({ length }) => length > 1);
  return {
    calls,
    items,
    nonterminals: [...nonterminals],
    markers: markersAt(net, items),
    siblings,
    moves,
    symbols,
    targets: symbols.map(() => -1),
  };
}

/** The state after a symbol, or -1. */
export function transition({ symbols, targets }: Pick<State, "symbols" | "targets">, symbol: number): number {
  for (let low = 0, high = symbols.length; low < high;) {
    const middle = (low + high) >> 1;
    if (symbols[middle] === symbol) return targets[middle];
    if (symbols[middle] < symbol) low = middle + 1;
    else high = middle;
  }
  return -1;
}

/** For each state, those that lead to it. */
export function predecessorsIn(states: Automaton): number[][] {
  const predecessors = states.map((): number[] => []);
  states.forEach(({ targets }, state) => {
    for (let index = 0; index < targets.length; index++) {
      const known = predecessors[targets[index]];
      if (!known.length || known[known.length - 1] !== state) known.push(state);
    }
  });
  return predecessors;
}

export function itemsOf({ kernel, closure }: State): number[] {
  return [...kernel, ...closure.items];
}

function tooLarge<Label>(net: Net<Label>, states: Automaton): AutomatonTooLarge {
  const rules = states
    .slice(-1000)
    .flatMap(({ kernel }) =>
      kernel.flatMap((item) => net.nonterminals[net.items[item].symbol - net.terminals].skeleton.rule ?? []),
    );
  const busiest = [...groupBy(rules, (rule) => rule).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, 3)
    .map(([rule]) => rule);
  const blamed = busiest.length ? busiest : net.grammar.entries;
  return new AutomatonTooLarge(
    blamed[0].place,
    `The LR automaton grows past ${states.length} states, mostly from ${series(
      blamed.map(({ name }) => name),
      "and",
    )}.`,
  );
}
