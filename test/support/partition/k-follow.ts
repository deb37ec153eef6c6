// FIRST(k) of each item of a net, and the k-follow strings of each nonterminal, by flooding to a fixpoint.
// Zimmerman, "Practical LR Parser Generation", Definitions 3.22 and 3.23.
import { isCall, type ProductionNet, startsOf } from "@gramloom/core/automata";

/** Strings of at most k tokens, a character each. A follow string is shorter only if it ends the input. */
export type Strings = Set<string>;

export const letterOf = (token: number) => String.fromCharCode(token);

export interface KFollowSets {
  /** By item. */
  first: Strings[];
  /** The k-follow strings of the item's production. Items of one nonterminal have the same array. */
  universeOf(item: number): string[];
  /** The lookaheads at the item that are compatible with any of the follow strings. */
  compatible(item: number, follows: Iterable<string>): Strings;
  k: number;
}

export function kFollowSets(net: ProductionNet, k: number): KFollowSets {
  const { items, slots, terminals, nonterminals } = net;
  const concatInto = (result: Strings, heads: Strings, tails: Iterable<string>) => {
    const all = [...tails];
    if (!all.length) return result;
    for (const head of heads) {
      if (head.length === k) result.add(head);
      else for (const tail of all) result.add((head + tail).slice(0, k));
    }
    return result;
  };
  /** Each equation says that a set includes the concatenations of two others. */
  const solve = (equations: [result: Strings, heads: Strings, tails: Strings][]) => {
    const sizes = equations.map(() => 0);
    for (let grew = true; grew;) {
      grew = false;
      for (const [index, [result, heads, tails]] of equations.entries()) {
        if (sizes[index] === heads.size + tails.size) continue;
        sizes[index] = heads.size + tails.size;
        concatInto(result, heads, tails);
        grew = true;
      }
    }
  };
  type Equations = Parameters<typeof solve>[0];
  const empty: Strings = new Set([""]);
  const calls = [...slots.keys()].filter((slot) => isCall(net, slot));

  const first = items.map(({ exits }): Strings => new Set(exits.length ? empty : []));
  const ofSlot = slots.map((symbols, slot): Strings => new Set(isCall(net, slot) ? [] : symbols.map(letterOf)));
  const ofSymbol = nonterminals.map((): Strings => new Set());
  solve([
    ...items
      .flatMap(({ edges }, item): Equations => edges.map(({ slot, to }) => [first[item], ofSlot[slot], first[to]]))
      .reverse(),
    ...ofSymbol.flatMap((own, index): Equations =>
      startsOf(net, terminals + index).map((start) => [own, first[start], empty]),
    ),
    ...calls.flatMap((slot): Equations =>
      slots[slot].map((symbol) => [ofSlot[slot], ofSymbol[symbol - terminals], empty]),
    ),
  ]);

  // An entry's production reads the end of input itself, so nothing follows it.
  const follow = nonterminals.map((_, index): Strings => new Set(net.entries.includes(terminals + index) ? empty : []));
  const afterSlot = slots.map((): Strings => new Set());
  solve([
    ...items.flatMap(({ edges, symbol }): Equations =>
      edges
        .filter(({ slot }) => isCall(net, slot))
        .map(({ slot, to }) => [afterSlot[slot], first[to], follow[symbol - terminals]]),
    ),
    ...calls.flatMap((slot): Equations =>
      slots[slot].map((symbol) => [follow[symbol - terminals], afterSlot[slot], empty]),
    ),
  ]);

  const universes = follow.map((strings) => [...strings]);
  return {
    k,
    first,
    universeOf: (item) => universes[items[item].symbol - terminals],
    compatible: (item, follows) => concatInto(new Set(), first[item], follows),
  };
}
