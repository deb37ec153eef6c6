// Resolves the conflict cells of the LALR(1) automaton as yacc does, and counts what is left as Bison does.
import { exprsIn } from "../grammar/exprs.ts";
import type { Alternative, ConflictCounts, Grammar, Level, YaccSettings } from "../grammar/model.ts";
import { groupBy, range, reachable } from "../support/collections.ts";
import type { Action, LalrAutomaton } from "./actions.ts";
import { type Cell, conflictCellsOf } from "./decide.ts";

export interface ResolvedCell extends Cell {
  /** The actions that precedence does not rule out: the shift first, then the reductions in source order. */
  remaining: Action[];
  /** 0 is an error. */
  chosen: Action;
}

export interface Resolution {
  cells: ResolvedCell[];
  /** The states that the resolved automaton can still come to. */
  live: Set<number>;
  /** The cells of those states that the levels do not settle. */
  conflicts: ResolvedCell[];
  counts: ConflictCounts;
}

/** What is kept of a shift and a reduction that are on the same level. */
const onTies: Record<Level["kind"], { shift: boolean; reduce: boolean }> = {
  left: { shift: false, reduce: true },
  postfix: { shift: false, reduce: true },
  right: { shift: true, reduce: false },
  prefix: { shift: true, reduce: false },
  nonassoc: { shift: false, reduce: false },
  level: { shift: true, reduce: true },
};

export function resolveCells(lalr: LalrAutomaton, { tokenLevels, files, jison }: YaccSettings): Resolution {
  const { net, states } = lalr;
  const levels = levelsOf(net.grammar);
  const dotOf = (action: Action) => net.items[~action].point.label;
  const levelOf = (action: Action) => {
    const { nonterminal, production } = dotOf(action);
    const isPiece = !nonterminal?.rule && ["value", "append"].includes(production.reduction.kind);
    return isPiece ? undefined : levels.get(production.alternative);
  };
  // By their ends, so that an action in mid-rule comes before its alternative, as in yacc.
  const asWritten = (a: Action, b: Action) => {
    const [first, second] = [a, b].map((action) => dotOf(action).production.alternative.place);
    return files.indexOf(first.file) - files.indexOf(second.file) || first.end - second.end || b - a;
  };

  const cells = conflictCellsOf(lalr).map((cell): ResolvedCell => {
    const ofToken = tokenLevels.get(cell.token);
    let shifts = cell.actions.filter((action) => action > 0);
    let isError = false;
    let winner: Action | undefined;
    const reductions = cell.actions
      .filter((action) => action < 0)
      // For Jison they are in order already. See jison.ts.
      .sort(jison ? () => 0 : asWritten)
      .filter((action) => {
        const own = levelOf(action);
        // Jison gives a cell that `nonassoc` has emptied to the next reduction.
        if (jison && !shifts.length) isError = false;
        if (!shifts.length || !ofToken || !own) return true;
        const { shift, reduce } =
          own.rank === ofToken.rank ? onTies[own.kind] : onTies[own.rank > ofToken.rank ? "left" : "right"];
        if (!shift) shifts = [];
        if (!shift && reduce) winner = action;
        isError = !shift && !reduce;
        return reduce;
      });
    // It also lets a reduction that beats the shift win over those that came before.
    if (jison && winner) reductions.unshift(...reductions.splice(reductions.indexOf(winner), 1));
    const remaining = [...shifts, ...reductions];
    return { ...cell, remaining, chosen: isError ? 0 : remaining[0] };
  });

  const unshifted = groupBy(
    cells.filter(({ chosen }) => chosen <= 0),
    ({ state }) => state,
  );
  const live = !unshifted.size
    ? new Set(states.keys())
    : reachable(range(net.entries.length), (state) => {
        const { symbols, targets } = states[state];
        const lost = unshifted.get(state)?.map(({ token }) => token);
        return lost ? targets.filter((_, index) => !lost.includes(symbols[index])) : targets;
      });
  const conflicts = cells.filter(({ state, remaining }) => remaining.length > 1 && live.has(state));
  const shiftReduce = conflicts.filter(({ remaining }) => remaining[0] > 0).length;
  const reduceReduce = conflicts.reduce((sum, { remaining }) => sum + remaining.length - 1, 0) - shiftReduce;
  return { cells, live, conflicts, counts: { shiftReduce, reduceReduce } };
}

/** A group with an action, and a mid-rule action, are on the level of the alternative that holds them. */
function levelsOf({ rules }: Grammar): Map<Alternative, Level> {
  const levels = new Map<Alternative, Level>();
  for (const alternative of rules.flatMap(({ alternatives }) => alternatives))
    if (alternative.yaccLevel) levels.set(alternative, alternative.yaccLevel);
  for (const [alternative, level] of levels) {
    for (const expr of exprsIn(alternative))
      if (expr.kind === "rule" && expr.rule.origin === "group") levels.set(expr.rule.alternatives[0], level);
  }
  return levels;
}
