// Builds the macro-states of a pilot: Algorithm 3.1 of Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods
// streamlined", with the merging of Algorithm 4.2 done on the way. States with the same items are one, unless their
// lookaheads differ in a token that is kept apart. With none kept apart this is the compact pilot, and with all the full one.
import { LimitExceeded, limits } from "../limits.ts";
import type { FirstSets } from "../net/first.ts";
import type { MachineNet } from "../net/machines.ts";
import { isCall, startsOf } from "../net/model.ts";
import { BitMatrix } from "../support/bit-matrix.ts";
import { type Bits, bitsOf } from "../support/bits.ts";
import { addTo, getOrAdd, interner, numbering } from "../support/collections.ts";
import { checkpoint } from "../support/interrupt.ts";

/** An item with its lookahead, of which only the tokens that are kept apart are known. */
export interface Candidate {
  item: number;
  lookahead: Bits;
}

/** An arc of a machine, from a candidate of one state to one in the base of the next. Both are indexes. */
export interface Transition {
  from: number;
  arc: number;
  to: number;
}

export interface MacroState {
  /** The base, and then the closure. */
  candidates: Candidate[];
  baseSize: number;
  /** By symbol. */
  moves: Map<number, { target: number; transitions: Transition[] }>;
}

/** By nonterminal symbol, the lookahead tokens of its machine that states are kept apart by. */
export type KeptApart = Map<number, Bits>;

/** Keeps apart all tokens, and the candidates that converge at one item, as the paper's stack does. */
export const everyToken = -1n;

/** The first states are those of the entries. Null at a convergence conflict between candidates that are kept apart. */
export function buildMacroStates(net: MachineNet, sets: FirstSets, keptApart: KeptApart): MacroState[] | null {
  const { items, slots } = net;
  const realTokens = bitsOf(net.grammar.lexicon.tokens.keys());
  const firsts = new Map<number, Bits>();
  const firstOf = (item: number) => getOrAdd(firsts, item, () => bitsOf(sets.first.members(item)));
  let steps = 0;

  function closureOf(base: Candidate[]): Candidate[] {
    const lookaheads = new Map<number, Bits>();
    const stale = new Set<number>();
    const predict = ({ item, lookahead }: Candidate) => {
      for (const { slot, to } of items[item].edges) {
        if (!isCall(net, slot)) continue;
        for (const symbol of slots[slot]) {
          const [start] = startsOf(net, symbol);
          const [known, apart] = [lookaheads.get(start), keptApart.get(symbol)];
          const wider = apart ? (known ?? 0n) | (apart & (firstOf(to) | (sets.nullable[to] ? lookahead : 0n))) : 0n;
          if (wider === known) continue;
          stale.add(start);
          lookaheads.set(start, wider);
        }
        steps += slots[slot].length;
      }
    };
    base.forEach(predict);
    for (const item of stale) {
      stale.delete(item);
      predict({ item, lookahead: lookaheads.get(item)! });
    }
    return [...lookaheads].map(([item, lookahead]) => ({ item, lookahead }));
  }

  const nameOf = numbering<Bits>();
  const bases = interner<Candidate[]>((base) =>
    base.map(({ item, lookahead }) => (lookahead ? `${item} ${nameOf(lookahead)}` : item)).join(),
  );
  for (const entry of net.entries) bases.add([{ item: startsOf(net, entry)[0], lookahead: 0n }]);

  const states: MacroState[] = [];
  for (const base of bases.values) {
    checkpoint();
    if (states.length > limits.lrStates || steps > limits.pilotSteps)
      throw new LimitExceeded(
        net.grammar.entries[0].place,
        `The pilot grows past ${states.length} states. The engine lr needs fewer, and may do.`,
      );
    const candidates = [...base, ...closureOf(base)];
    // Until the target's base is known, `to` is an item.
    const bySymbol = new Map<number, Transition[]>();
    candidates.forEach(({ item }, from) => {
      for (const { slot, to, arc } of items[item].edges) {
        for (const symbol of slots[slot]) addTo(bySymbol, symbol, { from, arc, to });
        steps += slots[slot].length;
      }
    });
    const moves: MacroState["moves"] = new Map();
    for (const [symbol, transitions] of bySymbol) {
      const lookaheadOf = ({ from }: Transition) => candidates[from].lookahead;
      transitions.sort((a, b) => a.to - b.to || nameOf(lookaheadOf(a)) - nameOf(lookaheadOf(b)));
      const next: Candidate[] = [];
      let taken = 0n;
      for (const transition of transitions) {
        const [item, lookahead] = [transition.to, lookaheadOf(transition)];
        const converges = next.at(-1)?.item === item;
        if (converges && taken & lookahead & realTokens) return null;
        taken = converges ? taken | lookahead : lookahead;
        if (!converges || keptApart.get(items[item].symbol) === everyToken) next.push({ item, lookahead });
        transition.to = next.length - 1;
      }
      moves.set(symbol, { target: bases.add(next), transitions });
    }
    states.push({ candidates, baseSize: base.length, moves });
  }
  return states;
}

/** The whole lookahead of each candidate, which is the union over all the states that were merged. */
export function lookaheadsOf(
  net: MachineNet,
  sets: FirstSets,
  states: MacroState[],
): (state: number, candidate: number) => number[] {
  const firstRows = [0];
  for (const { candidates } of states) firstRows.push(firstRows.at(-1)! + candidates.length);
  const lookaheads = new BitMatrix(firstRows.at(-1)!, net.terminals);
  const flows: number[] = [];
  /** By start item, its row in the state at hand. */
  const rows = new Int32Array(net.items.length);
  states.forEach(({ candidates, moves }, state) => {
    const firstRow = firstRows[state];
    candidates.forEach(({ item }, index) => (rows[item] = firstRow + index));
    candidates.forEach(({ item }, index) => {
      for (const { slot, to } of net.items[item].edges) {
        if (!isCall(net, slot)) continue;
        for (const symbol of net.slots[slot]) {
          const called = rows[startsOf(net, symbol)[0]];
          lookaheads.union(called, sets.first, to);
          if (sets.nullable[to]) flows.push(firstRow + index, called);
        }
      }
    });
    for (const { target, transitions } of moves.values())
      for (const { from, to } of transitions) flows.push(firstRow + from, firstRows[target] + to);
  });
  lookaheads.propagate(flows);
  return (state, candidate) => lookaheads.members(firstRows[state] + candidate);
}
