// Runs the automaton on tokens while compiling, following every action and keeping the trees.
import { type Action, actionsOn, popCount } from "../lr/actions.ts";
import { transition } from "../lr/automaton.ts";
import type { Judge } from "../lr/decide.ts";
import type { Yields } from "../net/yields.ts";

export interface Tree {
  symbol: number;
  /** The finished item; -1 for a token, and for a nonterminal that stands for its shortest match. */
  item: number;
  children: Tree[];
  /** In tokens. */
  length: number;
}

export interface Stack {
  state: number;
  below: Stack | null;
  tree: Tree | null;
}

export function stackOf(judge: Judge, states: number[]): Stack {
  return states.slice(1).reduce<Stack>(
    (below, state) => {
      const symbol = judge.approaches().symbolBetween(below.state, state);
      return { state, below, tree: { symbol, item: -1, children: [], length: judge.yields().ofSymbol[symbol] } };
    },
    { state: states[0], below: null, tree: null },
  );
}

export function apply({ core }: Judge, stack: Stack, action: Action, token: number): Stack {
  if (action > 0)
    return { state: action, below: stack, tree: { symbol: token, item: -1, children: [], length: token ? 1 : 0 } };
  const children: Tree[] = [];
  let below = stack;
  for (let pops = popCount(core.net, ~action); pops--; below = below.below!) children.unshift(below.tree!);
  const { symbol } = core.net.items[~action];
  const length = children.reduce((sum, child) => sum + child.length, 0);
  return {
    state: transition(core.states[below.state], symbol),
    below,
    tree: { symbol, item: ~action, children, length },
  };
}

/** Empty reductions may go on for ever in a grammar that has conflicts, so there is a bound on the steps. */
export function advance(judge: Judge, stacks: Stack[], token: number): Stack[] {
  const shifted: Stack[] = [];
  const pending = [...stacks];
  for (let next = 0; next < pending.length && next < 5_000 && shifted.length < 16; next++) {
    for (const action of actionsOn(judge.core, pending[next].state, token)) {
      (action > 0 ? shifted : pending).push(apply(judge, pending[next], action, token));
    }
  }
  return shifted;
}

export function treesOf(stack: Stack): Tree[] {
  const trees: Tree[] = [];
  for (let entry: Stack | null = stack; entry?.tree; entry = entry.below) trees.unshift(entry.tree);
  return trees;
}

/** The tokens of the shortest matches of what is left of these items. */
export function shortestRest(yields: Yields, items: number[]): number[] {
  const tokens: number[] = [];
  const pending = items.toReversed();
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    const step = yields.step[item];
    if (!step) continue;
    pending.push(step.to);
    const start = yields.start[step.symbol];
    if (start === undefined) tokens.push(step.symbol);
    else if (yields.ofSymbol[step.symbol]) pending.push(start);
  }
  return tokens;
}

export function tokensOf(yields: Yields, trees: Tree[]): number[] {
  return trees.flatMap(({ symbol, item, children }) => {
    if (item >= 0) return tokensOf(yields, children);
    const start = yields.start[symbol];
    return start === undefined ? [symbol] : shortestRest(yields, [start]);
  });
}
