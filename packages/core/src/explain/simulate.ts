// Runs the automaton on tokens while compiling, following every action and keeping the trees.
import { endOfInput } from "../grammar/model.ts";
import { type Action, actionsOn, popCount } from "../lr/actions.ts";
import { transition } from "../lr/automaton.ts";
import { endsOn } from "../lr/continuation.ts";
import type { LookaheadSearch } from "../lr/decide.ts";
import { shortestRest, type Yields } from "../net/yields.ts";
import { addTo, joined } from "../support/collections.ts";
import { checkpoint } from "../support/interrupt.ts";

export interface Tree {
  symbol: number;
  /** The finished item; -1 for a token, and for a nonterminal that stands for its shortest match. */
  item: number;
  children: Tree[];
  /** In tokens. */
  length: number;
  depth: number;
}

export interface Stack {
  state: number;
  below: Stack | null;
  tree: Tree | null;
}

type ActionFilter = (stack: Stack, action: Action) => boolean;

const maxSteps = 5_000;
const maxStepsPerToken = 100;
const maxParses = 8;

export function leaf({ ofSymbol }: Yields, symbol: number): Tree {
  return { symbol, item: -1, children: [], length: ofSymbol[symbol], depth: 0 };
}

export function branch({ lalr }: LookaheadSearch, item: number, children: Tree[]): Tree {
  let length = 0;
  let depth = 1;
  for (let index = 0; index < children.length; index++) {
    length += children[index].length;
    depth = Math.max(depth, 1 + children[index].depth);
  }
  return { symbol: lalr.net.items[item].symbol, item, children, length, depth };
}

export function stackOf(search: LookaheadSearch, states: number[]): Stack {
  return states.slice(1).reduce<Stack>(
    (below, state) => ({
      state,
      below,
      tree: leaf(search.yields(), search.prefixes().symbolBetween(below.state, state)),
    }),
    { state: states[0], below: null, tree: null },
  );
}

export function apply(search: LookaheadSearch, stack: Stack, action: Action, token: number): Stack {
  if (action > 0) return { state: action, below: stack, tree: leaf(search.yields(), token) };
  const { net, states } = search.lalr;
  const children: Tree[] = [];
  let below = stack;
  for (let pops = popCount(net, ~action); pops--; below = below.below!) children.push(below.tree!);
  const tree = branch(search, ~action, children.reverse());
  return { state: transition(states[below.state], tree.symbol), below, tree };
}

/**
 * Some of the stacks that shifting the token can lead to, those with the fewest reductions first. Empty reductions
 * may go on for ever in a grammar that has conflicts, so there is a bound on the steps.
 */
export function advance(
  search: LookaheadSearch,
  stack: Stack,
  token: number,
  maxStacks = 4,
  isWanted?: ActionFilter,
): Stack[] {
  const shifted: Stack[] = [];
  const pending = [stack];
  // For each stack, the states that have been put on it.
  const seen = new Map<Stack | null, number[]>();
  for (let next = 0; next < pending.length && next < maxSteps && shifted.length < maxStacks; next++) {
    for (const action of actionsOn(search.lalr, pending[next].state, token)) {
      if (isWanted && !isWanted(pending[next], action)) continue;
      const result = apply(search, pending[next], action, token);
      if (seen.get(result.below)?.includes(result.state)) continue;
      addTo(seen, result.below, result.state);
      (action > 0 ? shifted : pending).push(result);
    }
  }
  return shifted;
}

/** One stack after all the tokens. It takes only the actions from which the rest can be read, so it never strays. */
export function readOn(search: LookaheadSearch, stack: Stack, tokens: number[]): Stack | undefined {
  if (!tokens.length) return stack;
  const run = search.run(tokens);
  const isWanted: ActionFilter = (from, action) => endsOn(run, statesOf(from), action).length > 0;
  const [next] = advance(search, stack, tokens[0], 1, isWanted);
  return next && readOn(search, next, tokens.slice(1));
}

/** Every parse of a whole text, or null if too many are alive at once, or finding them takes too many steps. */
export function parsesOf(search: LookaheadSearch, entry: number, tokens: number[]): Tree[] | null {
  let stacks: Stack[] = [{ state: entry, below: null, tree: null }];
  let steps = 0;
  for (const token of [...tokens, endOfInput]) {
    const shifted: Stack[] = [];
    for (const stack of stacks) {
      checkpoint();
      if (++steps > maxStepsPerToken * (tokens.length + 1)) return null;
      for (const action of actionsOn(search.lalr, stack.state, token))
        (action > 0 ? shifted : stacks).push(apply(search, stack, action, token));
    }
    if (shifted.length > maxParses) return null;
    stacks = shifted;
  }
  return stacks.map((stack) => stack.below!.tree!);
}

/** The tree of the whole text, when each of the items in turn is finished in its shortest way. */
export function finish(search: LookaheadSearch, stack: Stack, items: number[]): Tree {
  const yields = search.yields();
  const trees = treesOf(stack);
  for (let item of items) {
    for (let step = yields.step[item]; step; step = yields.step[(item = step.to)])
      trees.push(leaf(yields, step.symbol));
    trees.push(branch(search, item, trees.splice(trees.length - popCount(search.lalr.net, item))));
  }
  return trees[0].children[0];
}

export function statesOf(stack: Stack): number[] {
  const states: number[] = [];
  for (let entry: Stack | null = stack; entry; entry = entry.below) states.push(entry.state);
  return states.reverse();
}

export function treesOf(stack: Stack): Tree[] {
  const trees: Tree[] = [];
  for (let entry: Stack | null = stack; entry?.tree; entry = entry.below) trees.unshift(entry.tree);
  return trees;
}

export function tokensOf(yields: Yields, trees: Tree[]): number[] {
  const tokensIn = ({ symbol, item, children }: Tree) => {
    if (item >= 0) return tokensOf(yields, children);
    const start = yields.start[symbol];
    return start === undefined ? [symbol] : shortestRest(yields, [start]);
  };
  return joined(trees.map(tokensIn));
}
