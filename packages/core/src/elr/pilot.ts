// Builds the pilot of a machine net, which is its canonical LR(1) automaton, and checks the ELR(1) condition on it: no
// shift/reduce, reduce/reduce or convergence conflict. The paper calls an item with its lookahead a candidate, and a
// kernel a base.
// Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined", §3.1 and §3.2.
import { LimitExceeded, limits } from "../limits.ts";
import { firstSets } from "../net/first.ts";
import type { MachineNet } from "../net/machines.ts";
import { isCall, startsOf } from "../net/model.ts";
import type { Ending, Source } from "../net/epsilon-paths.ts";
import type { ScanContext } from "../scanner/contexts.ts";
import { allBelow, type Bits, bitsOf, membersOf } from "../support/bits.ts";
import { addTo, getOrAdd, interner } from "../support/collections.ts";
import { checkpoint } from "../support/interrupt.ts";

interface LookaheadItem {
  item: number;
  lookahead: Bits;
}

export interface MacroState {
  /** By symbol. There is a source for each item of the target's base. */
  moves: Map<number, { target: number; sources: Source[] }>;
  /** By token. `itemIndex` is the finished item's index in the base, or -1 for one of the closure. */
  reductions: Map<number, { itemIndex: number; symbol: number; ending: Ending }>;
  scanContext: ScanContext;
}

export interface Pilot {
  net: MachineNet;
  /** The first are those of the entries. */
  states: MacroState[];
}

/** Null if the net is not ELR(1). */
export function buildPilot(net: MachineNet): Pilot | null {
  const { items, slots, terminals } = net;
  const sets = firstSets(net);
  const first = items.map((_, item) => bitsOf(sets.first.members(item)));
  const realTokens = allBelow(net.grammar.lexicon.tokens.length);
  const tokenOfMarker = new Map([...net.markers].map(([token, marker]) => [marker, token]));
  const nextAt = (item: number, lookahead: Bits) => first[item] | (sets.nullable[item] ? lookahead : 0n);
  let steps = 0;

  function closureOf(base: LookaheadItem[]): LookaheadItem[] {
    const lookaheads = new Map<number, Bits>();
    const stale = new Set<number>();
    const predict = ({ item, lookahead }: LookaheadItem) => {
      for (const { slot, to } of items[item].edges) {
        if (!isCall(net, slot)) continue;
        for (const symbol of slots[slot]) {
          const [start] = startsOf(net, symbol);
          const wider = (lookaheads.get(start) ?? 0n) | nextAt(to, lookahead);
          if (wider !== lookaheads.get(start)) stale.add(start);
          lookaheads.set(start, wider);
          steps++;
        }
      }
    };
    base.forEach(predict);
    for (const item of stale) {
      stale.delete(item);
      predict({ item, lookahead: lookaheads.get(item)! });
    }
    return [...lookaheads].map(([item, lookahead]) => ({ item, lookahead }));
  }

  // Items that converge with disjoint lookaheads stay apart, as they do on the paper's stack.
  const names = new Map<Bits, number>();
  const nameOf = (lookahead: Bits) => getOrAdd(names, lookahead, () => names.size);
  const bases = interner<LookaheadItem[]>((base) =>
    base.map(({ item, lookahead }) => `${item} ${nameOf(lookahead)}`).join(),
  );
  for (const entry of net.entries) bases.add([{ item: startsOf(net, entry)[0], lookahead: 1n }]);

  const states: MacroState[] = [];
  for (const base of bases.values) {
    checkpoint();
    if (states.length > limits.lrStates || steps > limits.pilotSteps) {
      const reason = `The pilot grows past ${states.length} states. The engine lr merges states, and may do.`;
      throw new LimitExceeded(net.grammar.entries[0].place, reason);
    }
    const shifted = new Map<number, (LookaheadItem & { source: Source })[]>();
    const reductions: MacroState["reductions"] = new Map();
    let next = 0n;
    for (const [index, { item, lookahead }] of [...base, ...closureOf(base)].entries()) {
      const { edges, exits, point, symbol } = items[item];
      const itemIndex = index < base.length ? index : -1;
      if (itemIndex >= 0) next |= nextAt(item, lookahead);
      for (const { slot, to, arc } of edges) {
        const source = { itemIndex, branches: point.label.branches[arc] };
        for (const read of slots[slot]) addTo(shifted, read, { item: to, lookahead, source });
        steps += slots[slot].length;
      }
      for (const ending of exits.flatMap((exit) => point.label.endings[exit] ?? [])) {
        for (const token of membersOf(lookahead & realTokens)) {
          if (reductions.has(token)) return null;
          reductions.set(token, { itemIndex, symbol, ending });
        }
      }
    }
    const moves: MacroState["moves"] = new Map();
    for (const [symbol, arriving] of shifted) {
      arriving.sort((a, b) => a.item - b.item || nameOf(a.lookahead) - nameOf(b.lookahead));
      if ((symbol < terminals && reductions.has(symbol)) || hasConvergenceConflict(arriving, realTokens)) return null;
      moves.set(symbol, { target: bases.add(arriving), sources: arriving.map(({ source }) => source) });
    }
    const possible = membersOf(next).map((terminal) => tokenOfMarker.get(terminal) ?? terminal);
    const certain = new Set(membersOf(next & realTokens));
    states.push({ moves, reductions, scanContext: { possible, certain, exact: true } });
  }
  return { net, states };
}

/** Whether two paths arrive at one item with a lookahead in common. `arriving` is sorted by item. */
function hasConvergenceConflict(arriving: LookaheadItem[], realTokens: Bits): boolean {
  let taken = 0n;
  return arriving.some(({ item, lookahead }, index) => {
    if (arriving[index - 1]?.item !== item) taken = 0n;
    const overlaps = (taken & lookahead & realTokens) !== 0n;
    taken |= lookahead;
    return overlaps;
  });
}
