// Turns a witness into two whole texts that the parser cannot tell apart, then searches briefly for one text with both
// parses. The texts are the confusing inputs of Zimmerman, "Practical LR Parser Generation", §3.4, traced on the
// witness's stack and not in an LR(k) NFA.
import TinyQueue from "tinyqueue";
import { endOfInput } from "../grammar/model.ts";
import { type Action, actionTerminals } from "../lr/actions.ts";
import type { Witness, LookaheadSearch } from "../lr/decide.ts";
import { type Completion, itemsToFinish } from "./completion.ts";
import {
  advance,
  apply,
  finish,
  readOn,
  type Stack,
  stackOf,
  statesOf,
  tokensOf,
  type Tree,
  treesOf,
} from "./simulate.ts";

export interface Reading {
  action: Action;
  /** Without the end of input. */
  tokens: number[];
  tree: Tree;
  /** The subtree that the action made: the token that it shifted, or the match that it reduced. */
  made: Tree;
}

export interface Example {
  /** How many tokens come before the point of choice. */
  point: number;
  readings: [Reading, Reading];
  ambiguous: boolean;
}

/** The two parses after some tokens in common. */
interface Pair {
  stacks: [Stack, Stack];
  common: number[];
  rests: [Completion, Completion];
}

const maxExampleLength = 400;
/** An example's trees are walked by recursion. */
const maxExampleDepth = 500;

/**
 * Null if the shortest example is too long to be one. `effort` bounds the tokens tried in search of the shortest
 * texts and of an ambiguity; with none, any two texts will do.
 */
export function trace(
  search: LookaheadSearch,
  complete: (stack: Stack) => Completion,
  witness: Witness,
  effort: number,
): Example | null {
  const { lalr } = search;
  const yields = search.yields();
  const base = stackOf(search, witness.stack);
  const point = treesOf(base).reduce((sum, { length }) => sum + length, 0);
  if (point + witness.stack.length > maxExampleLength) return null;
  const [token] = witness.tokens;
  const taken = witness.actions.map((action) => apply(search, base, action, token));
  const pairs = (firsts: Stack[], seconds: Stack[], common: number[]): Pair[] =>
    firsts.flatMap((a) => seconds.map((b): Pair => ({ stacks: [a, b], common, rests: [complete(a), complete(b)] })));
  const after = ({ stacks: [a, b], common }: Pair, next: number) => {
    const firsts = advance(search, a, next);
    return firsts.length ? pairs(firsts, advance(search, b, next), [...common, next]) : [];
  };
  const [firsts, seconds] = taken.map((stack, side) =>
    witness.actions[side] > 0 ? [stack] : effort ? advance(search, stack, token) : [],
  );
  const starts = pairs(firsts, seconds, [token]);
  const { word } = lalr.net.grammar.lexicon;
  const words = ({ common }: Pair) => common.filter((other) => other === word?.id).length;

  const length = ({ common }: Pair) => common.length - +(common.at(-1) === endOfInput);
  function bestPair(
    cost: (pair: Pair) => number,
    isGoal: (pair: Pair, first: string, second: string) => boolean,
  ): Pair | undefined {
    const queue = new TinyQueue(
      [...starts],
      (a, b) => cost(a) - cost(b) || b.common.length - a.common.length || words(b) - words(a),
    );
    const seen = new Set<string>();
    let tried = 0;
    for (let pair = queue.pop(); pair && tried < effort; pair = queue.pop()) {
      const [first, second] = pair.stacks.map((stack) => statesOf(stack).join());
      if (pair.common.at(-1) === endOfInput || isGoal(pair, first, second)) return pair;
      const key = `${first}|${second}|${Math.min(pair.common.length, witness.tokens.length)}`;
      if (seen.has(key)) continue;
      seen.add(key);
      const others = new Set(actionTerminals(lalr, pair.stacks[1].state));
      for (const next of new Set(actionTerminals(lalr, pair.stacks[0].state))) {
        if (!others.has(next) || next >= lalr.net.grammar.lexicon.tokens.length) continue;
        tried++;
        for (const longer of after(pair, next)) queue.push(longer);
      }
    }
    return undefined;
  }

  // Two parses that come to the same stack can finish in the same way.
  const joined = bestPair(
    (pair) => length(pair) + Math.max(pair.rests[0].cost, pair.rests[1].cost),
    (_, first, second) => first === second,
  );
  const anyPair = () => {
    const [a, b] = taken.map((stack, side) =>
      readOn(search, stack, witness.tokens.slice(+(witness.actions[side] > 0))),
    );
    return a && b && pairs([a], [b], witness.tokens)[0];
  };
  const pair =
    joined ??
    bestPair(
      (other) => 2 * length(other) + other.rests[0].cost + other.rests[1].cost,
      ({ common }) => common.length >= witness.tokens.length,
    ) ??
    anyPair();
  if (!pair || pair.rests.some(({ cost }) => cost > maxExampleLength)) return null;

  const readingOf = (tree: Tree, side: number): Reading => ({
    action: witness.actions[side],
    tokens: tokensOf(yields, [tree]),
    tree,
    made: taken[side].tree!,
  });
  const trees = pair.stacks.map((stack, side) => finish(search, stack, itemsToFinish(pair.rests[joined ? 0 : side])));
  if (trees.some(({ depth }) => depth > maxExampleDepth)) return null;
  const readings = trees.map(readingOf);
  // The text of one reading often has the other parse as well, though it lies beyond the search.
  for (const side of joined || !effort ? [] : [0, 1]) {
    const rest = [...readings[1 - side].tokens, endOfInput].slice(point + pair.common.length);
    const [finished] = rest.reduce<Stack[]>(
      (stacks, next) => stacks.flatMap((stack) => advance(search, stack, next)).slice(0, 8),
      [pair.stacks[side]],
    );
    if (!finished || treesOf(finished)[0].depth > maxExampleDepth) continue;
    readings[side] = readingOf(treesOf(finished)[0], side);
    break;
  }
  const [first, second] = readings;
  return { point, readings: [first, second], ambiguous: first.tokens.join() === second.tokens.join() };
}
