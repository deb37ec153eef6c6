// Runs the two parses of a fork in step, on every text, until one must fail, and notes the conflict cells that they meet
// on the way. What lies below their stacks is the same for both and not known, so each state that may be there is tried.
import { endOfInput } from "../grammar/model.ts";
import { BitMatrix } from "../support/bit-matrix.ts";
import { getOrAdd, groupBy, joined, range, unique } from "../support/collections.ts";
import { checkpoint } from "../support/interrupt.ts";
import { Sequences } from "../support/sequences.ts";
import { type Action, actionsOn, actionTerminals, type LalrAutomaton, popCount } from "./actions.ts";
import { transition } from "./automaton.ts";
import { type Cell, pairsOf } from "./decide.ts";

/** The known part of a stack. Equal ones are one object. */
interface Stack {
  id: number;
  state: number;
  below: Stack | null;
  depth: number;
  above: Map<number, Stack> | null;
}

/** In place of a token, while the two parses only finish a match that they share. */
const noToken = -1;
const maxStackDepth = 16;
/** How many moves the two may make on one token. */
const maxMoves = 1_000;
const maxSteps = 200_000;

export interface PairSearch {
  maxTokens: number;
  /** Whether meeting this cell settles the question. */
  isFatal: (other: Cell) => boolean;
  /** After about so many steps the search stops with what it has. */
  effort: number;
}

/**
 * Gives, for each action of a cell, the cells that it can come to within so many tokens while another action is alive.
 * Null if one of those is fatal, if the two can reach the same stack, or if the search runs out of its budget.
 */
export function forksMet(lalr: LalrAutomaton, cells: Cell[]): (cell: Cell, search: PairSearch) => Set<Cell>[] | null {
  const { net, states, sets } = lalr;
  const cellAt = new Map(cells.map((cell) => [cell.state * net.terminals + cell.token, cell]));
  // For each state, which of the states with cells can come to lie above it.
  const byState = [...groupBy(cells, ({ state }) => state).values()];
  const above = new BitMatrix(states.length, byState.length);
  const flows: number[] = [];
  byState.forEach(([{ state }], index) => above.add(state, index));
  lalr.predecessors().forEach((below, state) => below.forEach((other) => flows.push(state, other)));
  above.propagate(flows);
  const cellsAbove = perState((state) => joined(above.members(state).map((index) => byState[index])));
  const isToken = (terminal: number) => terminal < net.grammar.lexicon.tokens.length;
  const tokensAt = perState((state) => unique(actionTerminals(lalr, state).filter(isToken)));
  const actionsAt = perState((state) => range(net.terminals).map((token) => actionsOn(lalr, state, token)));
  /** The reductions that pop the state sooner or later, one for each number of pops and nonterminal. */
  const exitsOf = perState((state) => {
    const items = states[state].kernel.filter((item) => sets.follow.members(net.items[item].symbol).some(isToken));
    return [...new Map(items.map((item) => [`${popCount(net, item)} ${net.items[item].symbol}`, ~item])).values()];
  });
  let [steps, stackCount] = [0, 0];
  const empty: Stack = { id: 0, state: -1, below: null, depth: 0, above: null };

  function push(below: Stack, state: number): Stack {
    let stack = below.above?.get(state);
    if (stack) return stack;
    stack = { id: ++stackCount, state, below, depth: below.depth + 1, above: null };
    (below.above ??= new Map()).set(state, stack);
    return stack;
  }

  /** The states of the stack that lie above `depth`, on another base. */
  function moved(stack: Stack, depth: number, base: Stack): Stack {
    return stack.depth === depth ? base : push(moved(stack.below!, depth, base), stack.state);
  }

  /** Adds the cells that each action meets to `met`. False in place of the null above. */
  function run(cell: Cell, actions: Action[], met: Set<Cell>[], { maxTokens, isFatal, effort }: PairSearch): boolean {
    const seen = new Sequences();
    // The latest is taken first, so that one pair is followed to its end before the others are tried.
    const pending: (() => void)[] = [];
    const sharedTops = new Set<number>();
    // For each parse, the conflict cells that it has come through on this token.
    let passed: Cell[][] = [[], []];
    let hasFailed = false;
    // What the two are getting past, how many tokens they have then read, and the action that the second must begin with.
    let [token, read, secondAction]: [number, number, Action] = [cell.token, 1, actions[1]];

    function meet(other: Cell, side: number): void {
      met[side].add(other);
      hasFailed ||= isFatal(other);
    }

    function choose(own: Stack, other: Stack, side: number, moves: number): void {
      const choices = actionsAt(own.state)[token];
      const conflict = choices.length > 1 && cellAt.get(own.state * net.terminals + token);
      if (conflict) passed[side].push(conflict);
      for (let index = 0; index < choices.length; index++) take(own, other, side, choices[index], moves);
      if (conflict) passed[side].pop();
    }

    function take(own: Stack, other: Stack, side: number, action: Action, moves: number): void {
      hasFailed ||=
        ++steps > maxSteps * cells.length || moves > maxMoves || Math.max(own.depth, other.depth) > maxStackDepth;
      if (hasFailed) return;
      const pops = action > 0 ? 0 : popCount(net, ~action);
      const base = popped(own, Math.min(pops, own.depth - 1));
      if (pops >= own.depth) return takeOnEach(lalr.predecessors()[base.state].slice(), own, other, side, action);
      const next = push(base, action > 0 ? action : transition(states[base.state], net.items[~action].symbol));
      if (action < 0 && token !== noToken) choose(next, other, side, moves + 1);
      else if (side === 1) arrive(other, next);
      else if (secondAction) take(other, next, 1, secondAction, moves + 1);
      else choose(other, next, 1, moves + 1);
    }

    function arrive(first: Stack, second: Stack): void {
      for (let side = 0; side < 2; side++)
        for (let index = 0; index < passed[side].length; index++) meet(passed[side][index], side);
      hasFailed ||= Math.max(first.depth, second.depth) > maxStackDepth;
      if (token === endOfInput || read >= maxTokens) return;
      hasFailed ||= first === second;
      // Two of the states that they share are kept.
      const dropped = commonPart(first, second).depth - 2;
      if (dropped > 0) [first, second] = [moved(first, dropped, empty), moved(second, dropped, empty)];
      if (seen.values.length === seen.add([first.id, second.id, maxTokens < Infinity ? read : 0]))
        pending.push(goOn.bind(null, first, second, read));
    }

    /** Takes the action with each of these states under the two stacks, one at a time. */
    function takeOnEach(below: number[], own: Stack, other: Stack, side: number, action: Action): void {
      const saved = { token, read, secondAction, passed: passed.map((cells) => cells.slice()) };
      const takeNext = () => {
        const bottom = push(empty, below.pop()!);
        if (below.length) pending.push(takeNext);
        ({ token, read, secondAction, passed } = saved);
        take(moved(own, 0, bottom), moved(other, 0, bottom), side, action, 0);
      };
      if (below.length) pending.push(takeNext);
    }

    function goOn(first: Stack, second: Stack, readSofar: number): void {
      checkpoint();
      passed = [[], []];
      if (first.state !== second.state) {
        const tokens = tokensAt(first.state);
        const otherActions = actionsAt(second.state);
        secondAction = 0;
        read = readSofar + 1;
        for (let index = 0; index < tokens.length; index++) {
          token = tokens[index];
          if (otherActions[token].length) choose(first, second, 0, 0);
        }
        return;
      }
      // With one state on top the two act alike until it is popped, however deeply the text nests meanwhile.
      if (!sharedTops.has(first.state))
        for (const other of cellsAbove(first.state))
          for (let side = 0; side < 2 && !hasFailed; side++) meet(other, side);
      sharedTops.add(first.state);
      // No token is read yet, as the states that come on top next may be the same again.
      token = noToken;
      read = readSofar;
      const exits = exitsOf(first.state);
      for (let index = 0; index < exits.length; index++) take(first, second, 0, (secondAction = exits[index]), 0);
    }

    const start = push(empty, cell.state);
    take(start, start, 0, actions[0], 0);
    const lastStep = steps + effort;
    while (pending.length && steps < lastStep) {
      if (hasFailed) return false;
      pending.pop()!();
    }
    return !hasFailed;
  }

  return (cell, search) => {
    const met = cell.actions.map(() => new Set<Cell>());
    for (const [a, b] of pairsOf(range(met.length)))
      if (!run(cell, [cell.actions[a], cell.actions[b]], [met[a], met[b]], search)) return null;
    return met;
  };
}

function perState<T>(compute: (state: number) => T): (state: number) => T {
  const known = new Map<number, T>();
  return (state) => known.get(state) ?? getOrAdd(known, state, () => compute(state));
}

function popped(stack: Stack, count: number): Stack {
  for (; count > 0; count--) stack = stack.below!;
  return stack;
}

function commonPart(a: Stack, b: Stack): Stack {
  while (a !== b) {
    if (a.depth > b.depth) a = a.below!;
    else b = b.below!;
  }
  return a;
}
