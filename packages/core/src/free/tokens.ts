// For a position that does not dominate some reduction of a state: whether the paths of the state position graph that
// pass it, and those that do not, come to actions on one and the same token. If not, the next token tells them apart.
import type { Automaton } from "../lr/automaton.ts";
import { mergedLookaheads } from "../lr/lookaheads.ts";
import type { FirstSets } from "../net/first.ts";
import { isCall, type Net, startsOf } from "../net/model.ts";
import { allBelow, type Bits, bitsOf } from "../support/bits.ts";
import { getOrAdd, once } from "../support/collections.ts";

/** The positions right before each arc and each exit of an item's point. */
export type Passed = (item: number) => { arcs: number[][]; exits: number[][] };

/** Paths are told apart by whether they pass the position never, once or more often. */
const counts = 3;

export function tokenTest<Label>(
  net: Net<Label>,
  sets: FirstSets,
  states: Automaton,
  passed: Passed,
): (state: number, position: number) => boolean {
  const { items, slots } = net;
  const tokens = allBelow(net.grammar.lexicon.tokens.length);
  const firsts = new Map<number, Bits>();
  const firstOf = (item: number) => getOrAdd(firsts, item, () => bitsOf(sets.first.members(item)));
  const merged = once(() => mergedLookaheads(net, sets, states));

  return (state, position) => {
    const { firstRows, lookaheads } = merged();
    /** By item and count, the tokens that can follow the item's match on such a path. */
    const follows = new Map<number, Bits>();
    const actions = Array.from({ length: counts }, (): Bits => 0n);
    states[state].kernel.forEach((item, index) =>
      follows.set(item * counts, bitsOf(lookaheads.members(firstRows[state] + index))),
    );
    const stale = new Set(follows.keys());
    for (const node of stale) {
      stale.delete(node);
      const [item, follow] = [Math.floor(node / counts), follows.get(node)!];
      const countAfter = (positions: number[]) => Math.min((node % counts) + +positions.includes(position), counts - 1);
      for (const exit of items[item].exits) actions[countAfter(passed(item).exits[exit])] |= follow;
      for (const { slot, to, arc } of items[item].edges) {
        const count = countAfter(passed(item).arcs[arc]);
        if (!isCall(net, slot)) {
          actions[count] |= bitsOf(slots[slot]);
          continue;
        }
        for (const start of slots[slot].flatMap((symbol) => startsOf(net, symbol))) {
          const known = follows.get(start * counts + count);
          const wider = (known ?? 0n) | firstOf(to) | (sets.nullable[to] ? follow : 0n);
          if (wider !== known) stale.add(start * counts + count);
          follows.set(start * counts + count, wider);
        }
      }
    }
    const [around, through, twice] = actions;
    return (((around & through) | ((around | through) & twice)) & tokens) !== 0n;
  };
}
