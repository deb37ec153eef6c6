// The `lr` engine's passes: flatten, linearize what conflicts, then look ahead and split states where that helps.
import { hasMidAction } from "../grammar/exprs.ts";
import type { Alternative, Grammar } from "../grammar/model.ts";
import { LimitExceeded, limits } from "../limits.ts";
import { firstSets } from "../net/first.ts";
import type { Goal } from "../net/goals.ts";
import { productionNet } from "../net/productions.ts";
import { ascending, getOrAdd, numbering } from "../support/collections.ts";
import { type Action, addLookaheads, type Core } from "./actions.ts";
import { buildAutomaton } from "./automaton.ts";
import {
  alternativeOf,
  type Cell,
  type Clash,
  clashOn,
  contestedCells,
  type Decision,
  decide,
  depthOf,
  type Judge,
  judgeOf,
  lastingClash,
  pairsOf,
} from "./decide.ts";

/** All the clashes between one pair of alternatives. */
export interface Cause {
  alternatives: [Alternative, Alternative];
  /** In the first of the cells. */
  clash: Clash;
  /** Every cell that they may compete for, with just their two actions. The nearest come first. */
  cells: (Cell & { actions: [Action, Action] })[];
}

export interface LrAnalysis {
  judge: Judge;
  decisions: Map<Cell, Decision>;
  /** What the lookahead does not settle. */
  causes: Cause[];
  /** The most tokens that a settled cell looks at. */
  lookahead: number;
}

export interface CoreOptions {
  goals?: Goal[];
  /** Gives up at the first sign that the automaton explodes. */
  isHasty?: boolean;
  /** How far options and groups are multiplied out. */
  mostPaths?: number;
}

/** The automaton on which no conflict comes from the way that `?`, `*` and groups were compiled. */
export function buildCore(grammar: Grammar, { goals, isHasty, mostPaths }: CoreOptions = {}): Judge {
  const linearized = new Set(grammar.rules.flatMap(({ alternatives }) => alternatives.filter(hasMidAction)));
  for (;;) {
    const net = productionNet(grammar, linearized, goals, mostPaths);
    const sets = firstSets(net);
    // The automaton of a real language has fewer states than its grammar has items.
    const mostStates = isHasty ? Math.min(1000 + 1.5 * net.items.length, limits.lrStates) : limits.lrStates;
    const judge = judgeOf(addLookaheads(net, sets, buildAutomaton(net, sets, mostStates)));
    const before = linearized.size;
    for (const { state, token, actions } of contestedCells(judge.core)) {
      if (actions.every((action) => ownersOfHelper(judge.core, action).every((owner) => linearized.has(owner))))
        continue;
      for (const pair of pairsOf(actions)) {
        const flattened = pair
          .flatMap((action) => ownersOfHelper(judge.core, action))
          .filter((owner) => !linearized.has(owner));
        if (flattened.length && clashOn(judge, state, [token], pair))
          for (const owner of flattened) linearized.add(owner);
      }
    }
    if (linearized.size === before) return judge;
  }
}

function ownersOfHelper({ net }: Core, action: number): Alternative[] {
  return action < 0 ? (net.items[~action].point.label.nonterminal?.owners ?? []) : [];
}

function tooManyConflicts({ rule, place }: Alternative, other: Alternative): LimitExceeded {
  return new LimitExceeded(
    place,
    `More than ${limits.conflicts} pairs of alternatives conflict, such as this one of ${rule.name} and one of ${other.rule.name}.`,
  );
}

/** With `everyCell`, as forks need, no cell is passed over because its cause is known already. */
export function analyzeLookahead(judge: Judge, lookahead: number, everyCell: boolean): LrAnalysis {
  const { core } = judge;
  const idOf = numbering<Alternative>();
  const causes = new Map<string, Cause>();
  const decisions = new Map<Cell, Decision>();
  const cells = contestedCells(core);
  // The nearest cells come first, as they give the shortest examples.
  if (cells.length) cells.sort((a, b) => judge.approaches().distance[a.state] - judge.approaches().distance[b.state]);
  const settled = cells.filter((cell) => {
    let isSettled = true;
    for (const pair of pairsOf(cell.actions)) {
      const [first, second] = pair.map((action) => alternativeOf(core, cell, action));
      const key = [first, second].map(idOf).sort(ascending).join();
      const isKnown = !everyCell && causes.has(key);
      const clash = isKnown ? null : lastingClash(judge, cell.state, [cell.token], pair, lookahead);
      if (clash) getOrAdd(causes, key, (): Cause => ({ alternatives: [first, second], clash, cells: [] }));
      if (causes.size > limits.conflicts) throw tooManyConflicts(first, second);
      if (!isKnown && !clash) continue;
      causes.get(key)!.cells.push({ ...cell, actions: pair });
      isSettled = false;
    }
    if (!isSettled) decisions.set(cell, { kind: "conflict" });
    return isSettled;
  });
  for (const cell of settled) decisions.set(cell, decide(judge, cell.state, [cell.token], cell.actions));
  return {
    judge,
    decisions,
    causes: [...causes.values()],
    lookahead: [...decisions.values()].reduce((most, decision) => Math.max(most, depthOf(decision)), 1),
  };
}

/** Null if the grammar has conflicts even with the `most`. */
export function lookaheadNeeded(grammar: Grammar, most: number): number | null {
  const { causes, lookahead } = analyzeLookahead(buildCore(grammar), most, false);
  return causes.length ? null : lookahead;
}
