// Builds the compact pilot of a machine net, and checks the ELR(1) condition on it: no shift/reduce, reduce/reduce or
// convergence conflict. The paper calls an item with its lookahead a candidate, and a kernel a base.
// Merging all states with the same items adds no conflict to a net with the single-transition property. In another net
// it may, and the pilot is then built once more, with the states kept apart by just the tokens in question.
// Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined", §3.2, §4.1.1 and Property 4.4.
import type { Ending } from "../net/epsilon-paths.ts";
import { type FirstSets, firstSets } from "../net/first.ts";
import type { MachineNet } from "../net/machines.ts";
import { isCall } from "../net/model.ts";
import type { ScanContext } from "../scanner/contexts.ts";
import { type Bits, bitsOf } from "../support/bits.ts";
import { addTo, unique } from "../support/collections.ts";
import { buildMacroStates, everyToken, type KeptApart, lookaheadsOf, type MacroState } from "./macro-states.ts";

export interface PilotState extends MacroState {
  /** By token. `candidate` is the index of the finished one. */
  reductions: Map<number, { candidate: number; ending: Ending }>;
  /** Null for a state that is not entered over a token, where nothing is scanned. */
  scanContext: ScanContext | null;
}

export interface Pilot {
  net: MachineNet;
  /** The first are those of the entries. */
  states: PilotState[];
}

/** Null if the net is not ELR(1). With every token `keptApart` in every machine, this is the full pilot of §3.1. */
export function buildPilot(net: MachineNet, keptApart: KeptApart = new Map()): Pilot | null {
  const sets = firstSets(net);
  const compact = checked(net, sets, keptApart);
  if (!compact?.contested.size) return compact && { net, states: compact.states };
  const split = checked(net, sets, withCallers(net, sets, compact.contested));
  return split && !split.contested.size ? { net, states: split.states } : null;
}

/**
 * `contested` has the tokens of reduce/reduce conflicts and all those of machines that converge, as merging may be
 * their cause. It never causes a shift/reduce conflict, for which the result is null.
 */
function checked(net: MachineNet, sets: FirstSets, keptApart: KeptApart) {
  const { items, terminals } = net;
  const macroStates = buildMacroStates(net, sets, keptApart);
  if (!macroStates) return null;
  const lookaheadOf = lookaheadsOf(net, sets, macroStates);
  const tokenCount = net.grammar.lexicon.tokens.length;
  const tokenOfMarker = new Map([...net.markers].map(([token, marker]) => [marker, token]));
  const contested: KeptApart = new Map();
  const contest = ({ item }: { item: number }, tokens: Bits) =>
    contested.set(items[item].symbol, (contested.get(items[item].symbol) ?? 0n) | tokens);
  const scanning = new Set(net.entries.keys());
  for (const { moves } of macroStates) {
    for (const [symbol, { target, transitions }] of moves) {
      if (symbol < terminals) scanning.add(target);
      for (let index = 1; index < transitions.length; index++) {
        const { to } = transitions[index];
        if (to === transitions[index - 1].to) contest(macroStates[target].candidates[to], everyToken);
      }
    }
  }

  const scanContextOf = (state: number): ScanContext => {
    const { candidates, baseSize } = macroStates[state];
    const base = candidates.slice(0, baseSize).map(({ item }) => item);
    const own = base.flatMap((item) => sets.first.members(item));
    const merged = base.flatMap((item, index) => (sets.nullable[item] ? lookaheadOf(state, index) : []));
    const possible = unique([...own, ...merged].map((terminal) => tokenOfMarker.get(terminal) ?? terminal));
    return { possible, certain: new Set(own.filter((terminal) => terminal < tokenCount)), exact: !merged.length };
  };
  const states: PilotState[] = [];
  for (const [state, { candidates, baseSize, moves }] of macroStates.entries()) {
    const reductions: PilotState["reductions"] = new Map();
    for (const [candidate, { item }] of candidates.entries()) {
      const { exits, point } = items[item];
      for (const ending of exits.flatMap((exit) => point.label.endings[exit] ?? [])) {
        const reduction = { candidate, ending };
        for (const token of lookaheadOf(state, candidate)) {
          if (token >= tokenCount) break;
          if (moves.has(token)) return null;
          const rival = reductions.get(token);
          if (rival) for (const own of [rival, reduction]) contest(candidates[own.candidate], bitsOf([token]));
          reductions.set(token, reduction);
        }
      }
    }
    const scanContext = scanning.has(state) ? scanContextOf(state) : null;
    states.push({ candidates, baseSize, moves, reductions, scanContext });
  }
  return { states, contested };
}

/** A machine that can end after a call hands its own lookahead to the callee, so it keeps apart what that does. */
function withCallers(net: MachineNet, { nullable }: FirstSets, contested: KeptApart): KeptApart {
  const callers = new Map<number, number[]>();
  for (const { symbol, edges } of net.items) {
    for (const { slot, to } of edges)
      if (isCall(net, slot) && nullable[to]) for (const called of net.slots[slot]) addTo(callers, called, symbol);
  }
  const keptApart = new Map(contested);
  const stale = new Set(contested.keys());
  for (const symbol of stale) {
    stale.delete(symbol);
    for (const caller of callers.get(symbol) ?? []) {
      const wider = (keptApart.get(caller) ?? 0n) | keptApart.get(symbol)!;
      if (wider !== keptApart.get(caller)) stale.add(caller);
      keptApart.set(caller, wider);
    }
  }
  return keptApart;
}
