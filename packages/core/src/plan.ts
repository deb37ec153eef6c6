// Chooses the engine and runs its construction.
import type { Report } from "./diagnostics.ts";
import { type Conflict, explainConflicts } from "./explain/conflicts.ts";
import { warnUnprovedForks } from "./explain/forks.ts";
import { warnShadowed } from "./explain/shadowed.ts";
import type { Grammar } from "./grammar/model.ts";
import { analyzeLookahead, buildCore } from "./lr/construct.ts";
import { hasEmptyLoop } from "./lr/forks.ts";
import { splitStates } from "./lr/split.ts";
import { buildTables, type LrTables } from "./lr/tables.ts";
import type { EngineOptions } from "./options.ts";

export interface Plan {
  engine: "lr";
  lookahead: number;
  states: number;
  tables: LrTables;
  /** 1 unless some cell forks. */
  forks: number;
}

export interface Verdict {
  /** Null if the engine does not accept the grammar. */
  plan: Plan | null;
  conflicts: Conflict[];
  classes: { ell1: boolean; elr1: boolean };
}

export function planParser(grammar: Grammar, options: Required<EngineOptions>, report: Report): Verdict {
  const judge = buildCore(grammar);
  const analysis = analyzeLookahead(judge, options.lookahead, options.forks > 1);
  const { causes, decisions, lookahead } = analysis;
  const classes = { ell1: false, elr1: !causes.length && lookahead === 1 };
  warnShadowed(judge, report);
  if (causes.length) {
    if (options.forks === 1 || hasEmptyLoop(judge.core))
      return { plan: null, classes, conflicts: explainConflicts(analysis, options.lookahead, report) };
    warnUnprovedForks(analysis, options.forks, report);
  }
  const tables = buildTables(judge.core, splitStates(judge.core, decisions));
  return {
    plan: { engine: "lr", lookahead, states: tables.stateCount, tables, forks: causes.length ? options.forks : 1 },
    classes,
    conflicts: [],
  };
}
