// Builds the LR(0) automaton of a net, by the subset construction.
import { LimitExceeded, limits } from "../limits.ts";
import type { FirstSets } from "../net/first.ts";
import { isCall, type Net, startsOf } from "../net/model.ts";
import { addTo, ascending, getOrAdd, groupBy, unique } from "../support/collections.ts";
import { checkpoint } from "../support/interrupt.ts";
import { series } from "../support/text.ts";

/** The items that a kernel predicts. States whose kernels call the same nonterminals share one. */
export interface Closure {
  items: number[];
  nonterminals: number[];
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
  /** The variants whose goto leads to the state of another variant of their rule. See `findSubstitutes`. */
  redirected: ReadonlySet<number>;
}

/** The first states are those of the entries. */
export type Automaton = State[];

export class AutomatonTooLarge extends LimitExceeded {}

export function buildAutomaton<Label>(net: Net<Label>, sets: FirstSets, maxStates = limits.lrStates): Automaton {
  const states: Automaton = [];
  const stateIds = new Map<string, number>();
  const closures = new Map<string, Closure>();
  const none = new Set<number>();
  // The transitions of the state at hand.
  const [symbols, targets]: number[][] = [[], []];
  let steps = 0;

  const stateOf = (kernel: number[]) =>
    getOrAdd(stateIds, kernel.join(), () => {
      const calls: number[] = [];
      for (const item of kernel)
        for (const { slot } of net.items[item].edges) if (isCall(net, slot) && !calls.includes(slot)) calls.push(slot);
      calls.sort(ascending);
      const closure = getOrAdd(closures, calls.join(), () => closureOf(net, calls));
      steps += kernel.length + closure.items.length;
      checkpoint();
      if (states.length >= maxStates || steps > limits.lrSteps) throw tooLarge(net, states);
      return states.push({ kernel, closure, symbols: closure.symbols, targets: closure.targets, redirected: none }) - 1;
    });

  for (const entry of net.entries) stateOf(startsOf(net, entry));
  for (let id = 0; id < states.length; id++) {
    const state = states[id];
    const { closure } = state;
    const own = movesOf(net, state.kernel);
    own.forEach((items, symbol) => {
      const all = items.concat(closure.moves.get(symbol) ?? []);
      own.set(symbol, all.length > 1 ? unique(all).sort(ascending) : all);
    });
    const kernelAfter = (symbol: number) => own.get(symbol) ?? closure.moves.get(symbol)!;
    const substitutes = findSubstitutes(net, sets, closure.siblings, kernelAfter);
    const ownSymbols = [...own.keys()].sort(ascending);
    let count = 0;
    for (let i = 0, j = 0; i < ownSymbols.length || j < closure.symbols.length;) {
      const isOwn = i < ownSymbols.length && (j === closure.symbols.length || ownSymbols[i] <= closure.symbols[j]);
      const symbol = isOwn ? ownSymbols[i++] : closure.symbols[j];
      const shared = j < closure.symbols.length && closure.symbols[j] === symbol ? j++ : -1;
      const substitute = symbol < net.terminals ? undefined : substitutes.get(symbol);
      let target =
        isOwn || substitute !== undefined ? stateOf(kernelAfter(substitute ?? symbol)) : closure.targets[shared];
      if (target < 0) target = closure.targets[shared] = stateOf(kernelAfter(symbol));
      symbols[count] = symbol;
      targets[count++] = target;
    }
    if (count > closure.symbols.length) state.symbols = symbols.slice(0, count);
    state.targets = targets.slice(0, count);
    if (substitutes.size) state.redirected = new Set(substitutes.keys());
  }
  return states;
}

function movesOf<Label>(net: Net<Label>, items: number[]): Map<number, number[]> {
  const moves = new Map<number, number[]>();
  for (const item of items) {
    for (const { slot, to } of net.items[item].edges) for (const symbol of net.slots[slot]) addTo(moves, symbol, to);
  }
  return moves;
}

function closureOf<Label>(net: Net<Label>, calls: number[]): Closure {
  const slots = new Set(calls);
  const nonterminals = new Set<number>();
  const items: number[] = [];
  for (const slot of slots) {
    for (const symbol of net.slots[slot]) {
      if (nonterminals.has(symbol)) continue;
      nonterminals.add(symbol);
      for (const item of startsOf(net, symbol)) {
        items.push(item);
        for (const edge of net.items[item].edges) if (isCall(net, edge.slot)) slots.add(edge.slot);
      }
    }
  }
  const moves = movesOf(net, items);
  for (const after of moves.values()) after.sort(ascending);
  const symbols = [...moves.keys()].sort(ascending);
  const byRule = groupBy(nonterminals, (symbol) => net.nonterminals[symbol - net.terminals].skeleton);
  const siblings = [...byRule.values()].filter(({ length }) => length > 1);
  return { items, nonterminals: [...nonterminals], siblings, moves, symbols, targets: symbols.map(() => -1) };
}

/**
 * Maps a variant to another whose goto it can share, which keeps levels from multiplying the states. The state after an
 * atom has all the items of the state after a sum, and also `E • "*" E`. That item does no harm after a sum, as a sum
 * is never reduced before "*". So the goto on a sum is redirected to the state after an atom.
 */
function findSubstitutes<Label>(
  net: Net<Label>,
  sets: FirstSets,
  siblings: number[][],
  kernelAfter: (symbol: number) => number[],
): Map<number, number> {
  const { first, follow, nullable } = sets;
  const substitutes = new Map<number, number>();
  const isIdleAfter = (item: number, symbol: number) =>
    !first.intersects(item, follow, symbol) &&
    !(nullable[item] && follow.intersects(net.items[item].symbol, follow, symbol));
  const canSubstitute = (substitute: number, symbol: number) => {
    const needed = kernelAfter(symbol);
    let matched = 0;
    for (const item of kernelAfter(substitute)) {
      if (item === needed[matched]) matched++;
      else if (!isIdleAfter(item, symbol)) return false;
    }
    return matched === needed.length;
  };
  for (const variants of siblings) {
    const kept: number[] = [];
    for (const symbol of variants.toSorted((a, b) => kernelAfter(b).length - kernelAfter(a).length)) {
      const substitute = kept.find(
        (other) => kernelAfter(other).length > kernelAfter(symbol).length && canSubstitute(other, symbol),
      );
      if (substitute === undefined) kept.push(symbol);
      else substitutes.set(symbol, substitute);
    }
  }
  return substitutes;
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
    for (const target of targets) if (predecessors[target].at(-1) !== state) predecessors[target].push(state);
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
