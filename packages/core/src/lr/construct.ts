// Runs the `lr` engine's analysis: builds the LALR(1) automaton, then decides each of its conflict cells.
import { hasMidAction } from "../grammar/exprs.ts";
import type { Alternative, Grammar } from "../grammar/model.ts";
import { LimitExceeded, limits } from "../limits.ts";
import { firstSets } from "../net/first.ts";
import type { Goal } from "../net/goals.ts";
import { productionNet } from "../net/productions.ts";
import { ascending, getOrAdd, numbering } from "../support/collections.ts";
import { type Action, addLookaheads, type LalrAutomaton } from "./actions.ts";
import { buildAutomaton } from "./automaton.ts";
import {
  alternativeOf,
  type Cell,
  type Witness,
  witnessOn,
  conflictCellsOf,
  type Decision,
  decide,
  depthOf,
  type LookaheadSearch,
  lookaheadSearchOf,
  lastingWitness,
  pairsOf,
} from "./decide.ts";
import { witnessGuesser } from "./guess.ts";

/** Two alternatives that the allowed lookahead cannot choose between. */
export interface LrConflict {
  alternatives: [Alternative, Alternative];
  /** For the first of the cells. */
  witness: Witness;
  /**
   * Every cell in which the two may conflict, with just their two actions. Those with the shortest prefix come first.
   */
  cells: (Cell & { actions: [Action, Action] })[];
}

export interface LrAnalysis {
  search: LookaheadSearch;
  decisions: Map<Cell, Decision>;
  /** What the lookahead does not settle. */
  conflicts: LrConflict[];
  /** The most tokens that a settled cell looks at. */
  lookahead: number;
}

export interface LalrOptions {
  goals?: Goal[];
  /** Gives up as soon as there are more states than a real language of this size has. */
  failsFast?: boolean;
  /** How far options and groups are multiplied out. */
  maxPaths?: number;
}

/**
 * Builds the automaton, so that no conflict comes from how `?`, `*` and groups were compiled: an alternative whose
 * helper is in a conflict is put in continuation-passing style (`linearized`), and the automaton built again.
 */
export function buildLalr(grammar: Grammar, { goals, failsFast, maxPaths }: LalrOptions = {}): LookaheadSearch {
  const linearized = new Set(grammar.rules.flatMap(({ alternatives }) => alternatives.filter(hasMidAction)));
  for (;;) {
    const net = productionNet(grammar, linearized, goals, maxPaths);
    const sets = firstSets(net);
    // The automaton of a real language has fewer states than its grammar has items.
    const maxStates = failsFast ? Math.min(1000 + 1.5 * net.items.length, limits.lrStates) : limits.lrStates;
    const search = lookaheadSearchOf(addLookaheads(net, sets, buildAutomaton(net, sets, maxStates)));
    const before = linearized.size;
    for (const { state, token, actions } of conflictCellsOf(search.lalr)) {
      if (actions.every((action) => ownersOfHelper(search.lalr, action).every((owner) => linearized.has(owner))))
        continue;
      for (const pair of pairsOf(actions)) {
        const flattened = pair
          .flatMap((action) => ownersOfHelper(search.lalr, action))
          .filter((owner) => !linearized.has(owner));
        if (flattened.length && witnessOn(search, state, [token], pair))
          for (const owner of flattened) linearized.add(owner);
      }
    }
    if (linearized.size === before) return search;
  }
}

function ownersOfHelper({ net }: LalrAutomaton, action: number): Alternative[] {
  return action < 0 ? (net.items[~action].point.label.nonterminal?.owners ?? []) : [];
}

function tooManyConflicts({ rule, place }: Alternative, other: Alternative): LimitExceeded {
  return new LimitExceeded(
    place,
    `More than ${limits.conflicts} pairs of alternatives conflict, such as this one of ${rule.name} and one of ${other.rule.name}.`,
  );
}

/**
 * Once two alternatives are known to conflict, their other cells are taken to conflict untested. Forks need to know
 * exactly which cells do, and ask for `everyCell`.
 */
export function analyzeLookahead(search: LookaheadSearch, lookahead: number, everyCell: boolean): LrAnalysis {
  const { lalr } = search;
  const idOf = numbering<Alternative>();
  const conflicts = new Map<string, LrConflict>();
  const decisions = new Map<Cell, Decision>();
  const findWitness: ReturnType<typeof witnessGuesser> = everyCell
    ? witnessGuesser(search, lookahead)
    : ({ state, token }, pair) => lastingWitness(search, state, [token], pair, lookahead);
  const cells = conflictCellsOf(lalr);
  // The nearest cells come first, as they give the shortest examples.
  if (cells.length) cells.sort((a, b) => search.prefixes().distance[a.state] - search.prefixes().distance[b.state]);
  const settled = cells.filter((cell) => {
    let isSettled = true;
    for (const pair of pairsOf(cell.actions)) {
      const [first, second] = pair.map((action) => alternativeOf(lalr, cell, action));
      const key = [first, second].map(idOf).sort(ascending).join();
      const isKnown = !everyCell && conflicts.has(key);
      const witness = isKnown ? null : findWitness(cell, pair);
      if (witness) getOrAdd(conflicts, key, (): LrConflict => ({ alternatives: [first, second], witness, cells: [] }));
      if (conflicts.size > limits.conflicts) throw tooManyConflicts(first, second);
      if (!isKnown && !witness) continue;
      conflicts.get(key)!.cells.push({ ...cell, actions: pair });
      isSettled = false;
    }
    if (!isSettled) decisions.set(cell, { kind: "conflict" });
    return isSettled;
  });
  for (const cell of settled) decisions.set(cell, decide(search, cell.state, [cell.token], cell.actions));
  return {
    search,
    decisions,
    conflicts: [...conflicts.values()],
    lookahead: [...decisions.values()].reduce((most, decision) => Math.max(most, depthOf(decision)), 1),
  };
}

/** The least k for which the grammar is LR(k), or null if that is above `maxLookahead`. */
export function lookaheadNeeded(grammar: Grammar, maxLookahead: number): number | null {
  const { conflicts, lookahead } = analyzeLookahead(buildLalr(grammar), maxLookahead, false);
  return conflicts.length ? null : lookahead;
}
