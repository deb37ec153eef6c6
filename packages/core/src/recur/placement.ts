// Finds the calls that can be predicted: those at which neither Recur nor Return conflicts with another action.
// Recur is an empty reduction, so it needs a free position: one that does not derive itself, and that lies on every way
// to an action on its tokens (Ouyang, Wu and Wang, §3). Calls of one rule share their Recur, and so count as one way.
import type { LalrAutomaton } from "../lr/actions.ts";
import { type Bits, bitsOf, unionOf } from "../support/bits.ts";
import { addTo, getOrAdd, groupBy, reachable } from "../support/collections.ts";
import { calleeOf, type CallGraph, type Calls, type Cycle, type Position, positionAfter } from "./calls.ts";

/** One of the positions that the parser may be at, with the tokens on which it goes on from there. */
interface Option {
  position: Position;
  tokens: Bits;
}

export function predictableCalls(
  { net, sets, states, reductions, lookaheads }: LalrAutomaton,
  graph: CallGraph,
): Calls[] {
  const unfolded = new Set<Position>();
  /** The positions after a call at which the callee's match could also go on. */
  const noReturn = new Set<Position>();
  const meeting = new Map<Position, Position[]>();
  /** The tokens on which a cycle is entered while some other way is open too. No call under it is free on those. */
  const contested = new Map<Cycle, Bits>();

  const known = new Map<number, Bits>();
  const tokensOf = (item: number) =>
    getOrAdd(known, item, () => {
      const following = sets.nullable[item] ? sets.follow.members(net.items[item].symbol) : [];
      return bitsOf([...sets.first.members(item), ...following]);
    });

  function chooseAmong(options: Option[], inherited: Bits): void {
    const ways = groupBy(options, ({ position }) => calleeOf(position) ?? position);
    let [seen, shared] = [0n, inherited];
    for (const way of ways.values()) {
      const tokens = unionOf(way.map((option) => option.tokens));
      shared |= seen & tokens;
      seen |= tokens;
    }
    for (const { position, tokens } of options) {
      const callee = calleeOf(position);
      if (!callee) continue;
      const [{ position: first }] = ways.get(callee)!;
      if (first !== position) {
        addTo(meeting, position, first);
        addTo(meeting, first, position);
      }
      if (!(tokens & shared)) continue;
      unfolded.add(position);
      const cycle = graph.cycleOf(callee);
      contested.set(cycle, (contested.get(cycle) ?? 0n) | (tokens & shared));
    }
  }

  states.forEach(({ kernel }, state) => {
    if (kernel.length === 1) return;
    const finished = new Map(reductions[state].map(({ item, row }) => [item, row]));
    const tokensHere = (item: number) =>
      finished.has(item) ? bitsOf(lookaheads.members(finished.get(item)!)) : tokensOf(item);
    const options = [...groupBy(kernel, (item) => net.items[item].point)].map(([position, items]) => ({
      position,
      tokens: unionOf(items.map(tokensHere)),
    }));
    chooseAmong(options, 0n);
    const continuing = unionOf(
      options.flatMap(({ position, tokens }) => (graph.continuesMatch(position) ? tokens : [])),
    );
    for (const { position, tokens } of options) if (tokens & continuing) noReturn.add(position);
  });

  for (const cycle of graph.cycles) {
    const options: Option[] = [];
    for (const position of cycle.flatMap(({ starts }) => starts)) {
      if (calleeOf(position) && graph.continuesMatch(positionAfter(position))) unfolded.add(position);
      else options.push({ position, tokens: unionOf((graph.itemsAt().get(position) ?? []).map(tokensOf)) });
    }
    chooseAmong(options, contested.get(cycle) ?? 0n);
  }

  // The first state of an entry is its rule's entry state already.
  const isPredictable = (position: Position) =>
    position.label.nonterminal !== null && !unfolded.has(position) && !noReturn.has(positionAfter(position));
  const pending = new Set([...graph.itemsAt().keys()].filter(isRuleCall));
  const found: Calls[] = [];
  for (const position of pending) {
    const calls = [...reachable([position], (own) => meeting.get(own) ?? [])].filter((own) => pending.delete(own));
    if (calls.every(isPredictable)) found.push(calls);
  }
  return found;
}

/** Helpers and groups are pieces of their caller, so they are always unfolded. */
function isRuleCall(position: Position): boolean {
  const rule = calleeOf(position)?.rule;
  return !!rule && rule.origin !== "group";
}
