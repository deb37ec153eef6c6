// Tests whether a grammar is LR(k) without building its automaton. Two actions conflict on a string of tokens if some
// pair of paths back to the start node, over the same symbols, lets each of them go on to read it. For a fixed k this
// takes polynomial time.
import { endOfInput } from "../grammar/model.ts";
import { LimitExceeded, limits } from "../limits.ts";
import type { FirstSets } from "../net/first.ts";
import { isCall, startsOf } from "../net/model.ts";
import type { ProductionNet } from "../net/productions.ts";
import { getOrAdd, range } from "../support/collections.ts";
import { checkpoint } from "../support/interrupt.ts";
import type { Pairs } from "./pairs.ts";

/** Two items that are valid for one prefix: the first is finished, and the second is too or can shift the token. */
export interface PossibleConflict {
  items: [reducing: number, other: number];
  token: number;
}

/** The conflicts that follow sets do not rule out, which are those of SLR(1). */
export function possibleConflictsOf(net: ProductionNet, { follow }: FirstSets, pairs: Pairs): PossibleConflict[] {
  const { items, slots } = net;
  const tokenCount = net.grammar.lexicon.tokens.length;
  const finished = new Map<number, number[]>();
  const finishedIn = (node: number) =>
    getOrAdd(finished, node, () => pairs.itemsOf(node).filter((item) => items[item].exits.length));
  const possible: PossibleConflict[] = [];
  const compare = (reducing: number, node: number) => {
    const follows = (token: number) => token < tokenCount && follow.has(items[reducing].symbol, token);
    for (const other of pairs.itemsOf(node)) {
      const tokens = !items[other].exits.length
        ? items[other].edges.flatMap(({ slot }) => (isCall(net, slot) ? [] : slots[slot]))
        : other > reducing && follow.intersects(items[reducing].symbol, follow, items[other].symbol)
          ? follow.members(items[other].symbol)
          : [];
      for (const token of tokens) if (follows(token)) possible.push({ items: [reducing, other], token });
    }
  };
  for (const [a, b] of pairs.all) {
    for (const item of finishedIn(a)) compare(item, b);
    if (a !== b) for (const item of finishedIn(b)) compare(item, a);
  }
  return possible;
}

/** Given an item and an index into the tokens: each index such that the rest of the item derives the tokens between. */
type Deriver = (item: number, index: number) => number[];

function deriverOf(net: ProductionNet, { first, nullable }: FirstSets, tokens: number[], spend: () => void): Deriver {
  const { length } = tokens;
  // The results so far, as bit sets of indexes. The index `length` means all the tokens, and perhaps more after them.
  const known = new Map<number, number>();
  const readers = new Map<number, Set<number>>();
  const stale = new Set<number>();
  const indexesIn = (bits: number) => range(length + 1).filter((index) => bits & (1 << index));

  function reach(item: number, index: number, reader: number): number {
    if (index === length) return 1 << length;
    if (!first.has(item, tokens[index])) return nullable[item] << index;
    if (index === length - 1) return (nullable[item] << index) | (1 << length);
    const key = item * length + index;
    if (!known.has(key)) stale.add(key);
    getOrAdd(readers, key, () => new Set()).add(reader);
    return getOrAdd(known, key, () => 0);
  }

  return (item, index) => {
    reach(item, index, -1);
    for (const key of stale) {
      stale.delete(key);
      spend();
      const at = key % length;
      const { edges, exits } = net.items[(key - at) / length];
      let bits = exits.length ? 1 << at : 0;
      for (const { slot, to } of edges) {
        const after = isCall(net, slot)
          ? net.slots[slot]
              .flatMap((symbol) => startsOf(net, symbol))
              .reduce((all, start) => all | reach(start, at, key), 0)
          : +net.slots[slot].includes(tokens[at]) << (at + 1);
        for (const next of indexesIn(after)) bits |= reach(to, next, key);
      }
      if (bits === known.get(key)) continue;
      known.set(key, bits);
      for (const reader of readers.get(key)!) if (reader >= 0) stale.add(reader);
    }
    return indexesIn(reach(item, index, -1));
  };
}

/**
 * Gives the length of the longest string, up to `maxTokens`, that both actions can go on to read. A string that ends
 * the input counts as `maxTokens` long, since no lookahead gets past it.
 */
export function sharedLookaheadTest(
  net: ProductionNet,
  sets: FirstSets,
  pairs: Pairs,
): (conflict: PossibleConflict, maxTokens: number) => number {
  const { items, slots } = net;
  const tokenCount = net.grammar.lexicon.tokens.length;
  const derivers = new Map<string, { derive: Deriver; failed: Set<string> }>();
  let steps = 0;
  const spend = () => {
    checkpoint();
    if (++steps > limits.pairSteps)
      throw new LimitExceeded(
        net.grammar.entries[0].place,
        "Testing this grammar on pairs of items is too much work. A lower `option lookahead` needs less.",
      );
  };

  function bothCanRead({ items: [reducing, other] }: PossibleConflict, tokens: number[]): boolean {
    const { derive, failed } = getOrAdd(derivers, tokens.join(), () => ({
      derive: deriverOf(net, sets, tokens, spend),
      failed: new Set<string>(),
    }));
    const done = tokens.length;
    // Each side is a node, and how many of the tokens have been derived below it.
    const seen = new Map<string, number[]>();
    const visit = (...sides: [number, number, number, number]) => {
      const key = sides.join();
      if (pairs.has(sides[0], sides[2]) && !failed.has(key) && !seen.has(key)) seen.set(key, sides);
    };
    for (const index of derive(other, 0)) visit(pairs.nodeOf(reducing), 0, pairs.nodeOf(other), index);
    for (const [a, i, b, j] of seen.values()) {
      if (i === done && j === done) return true;
      spend();
      for (const { from, to } of pairs.callers.get(a) ?? [])
        if (pairs.has(from, b)) for (const index of derive(to, i)) visit(from, index, b, j);
      for (const { from, to } of pairs.callers.get(b) ?? [])
        if (pairs.has(a, from)) for (const index of derive(to, j)) visit(a, i, from, index);
      for (const left of pairs.sources.get(a) ?? [])
        for (const right of pairs.sources.get(b) ?? [])
          if (slots[left.slot].some((symbol) => slots[right.slot].includes(symbol))) visit(left.from, i, right.from, j);
    }
    for (const key of seen.keys()) failed.add(key);
    return false;
  }

  const followers = new Map<number, number[]>();
  const followersOf = (token: number) =>
    getOrAdd(followers, token, () => {
      const after = items.flatMap(({ edges }) =>
        edges.flatMap(({ slot, to }) => (slots[slot].includes(token) ? to : [])),
      );
      return range(tokenCount).filter((next) =>
        after.some(
          (item) => sets.first.has(item, next) || (sets.nullable[item] && sets.follow.has(items[item].symbol, next)),
        ),
      );
    });

  function longest(conflict: PossibleConflict, tokens: number[], maxTokens: number): number {
    if (!bothCanRead(conflict, tokens)) return tokens.length - 1;
    if (tokens.length === maxTokens || tokens.at(-1) === endOfInput) return maxTokens;
    let length = tokens.length;
    for (const next of followersOf(tokens.at(-1)!))
      if (length < maxTokens) length = Math.max(length, longest(conflict, [...tokens, next], maxTokens));
    return length;
  }

  return (conflict, maxTokens) => longest(conflict, [conflict.token], maxTokens);
}
