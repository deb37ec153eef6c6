// Each deterministic engine's construction.
import { zStateTables } from "../compact/tables.ts";
import type { Report, Warn } from "../diagnostics.ts";
import type { Predictability } from "../ell/construct.ts";
import { buildPilot } from "../elr/pilot.ts";
import { explainConflicts } from "../explain/conflicts.ts";
import { warnUnprovedForks } from "../explain/forks.ts";
import { describeObstacle } from "../explain/obstacles.ts";
import { explainPairConflicts } from "../explain/pair-conflicts.ts";
import type { Rule } from "../grammar/model.ts";
import type { LalrAutomaton } from "../lr/actions.ts";
import { analyzeLookahead, buildLalr, type LrAnalysis } from "../lr/construct.ts";
import { hasEmptyLoop } from "../lr/forks.ts";
import { splitStates } from "../lr/split.ts";
import { buildTables, type LrTables } from "../lr/tables.ts";
import type { Engine, EngineOptions } from "../options.ts";
import { predictingAll } from "../recur/construct.ts";
import type { Candidacy } from "../scanner/contexts.ts";
import type { Analyses } from "./analyses.ts";
import type { Construction, Rejection } from "./model.ts";

export interface Request extends Required<EngineOptions> {
  analyses: Analyses;
  candidacy: Candidacy;
  warn: Warn;
}

export function tablesOf({ search, decisions }: LrAnalysis, isRun?: (rule: Rule) => boolean): LrTables {
  return buildTables(search.lalr, splitStates(search.lalr, decisions), isRun);
}

/** `predicting` may give an RD automaton, which then takes the place of the LR automaton. */
export function lr(
  { analyses, lookahead, forks, warn }: Request,
  predicting?: (lalr: LalrAutomaton, lookahead: number) => LrAnalysis | null,
): Construction | Rejection {
  const analysis = analyses.lr(lookahead, forks > 1);
  const isForking = analysis.conflicts.length > 0;
  if (isForking && (forks === 1 || hasEmptyLoop(analysis.search.lalr)))
    return { explain: (to) => explainConflicts(analysis, lookahead, to) };
  if (isForking) warn((to) => warnUnprovedForks(analysis, forks, to));
  const rd = predicting?.(analysis.search.lalr, lookahead) ?? undefined;
  const tables = tablesOf(rd ?? analysis);
  return {
    engine: "lr",
    lookahead: analysis.lookahead,
    states: tables.stateCount,
    lr: { tables, forks: isForking ? forks : 1 },
    rd,
  };
}

function recur(request: Request): Construction | Rejection {
  return lr(request, predictingAll);
}

/** An ELR(1) grammar is LR(1) in continuation-passing style, so the LR(1) tables are its smallest exact recognizer. */
function recognizer(analyses: Analyses): Pick<Construction, "lr"> {
  if (analyses.explosion() || analyses.lr(1).conflicts.length) return {};
  return { lr: { tables: tablesOf(analyses.lr(1)), forks: 1 } };
}

function elr({ analyses }: Request): Construction | Rejection {
  const pilot = buildPilot(analyses.machines());
  if (!pilot)
    return {
      explain: (to) => explainConflicts(analyses.lr(1), 1, to, "The engine elr looks at one token, and lr at more."),
    };
  const states = pilot.states.length - analyses.grammar.entries.length;
  return { engine: "elr", lookahead: 1, states, pilot, ...recognizer(analyses) };
}

export function descentOf(analyses: Analyses, predictability: Predictability): Construction {
  return {
    engine: "descent",
    lookahead: 1,
    states: analyses.machines().items.length,
    descent: { ...predictability, contexts: analyses.scanContexts(), partition: null },
    ...recognizer(analyses),
  };
}

function descent({ analyses, lookahead }: Request): Construction | Rejection {
  const predictability = analyses.predictability();
  if (!predictability.obstacles.length) return descentOf(analyses, predictability);
  const explain = (to: Report) => {
    // What no engine would accept is better explained by example.
    const analysis = analyses.lr(lookahead);
    for (const obstacle of predictability.obstacles) {
      if (analysis.conflicts.length && obstacle.kind !== "left recursion") continue;
      const { place, reason, fix } = describeObstacle(obstacle, analyses.grammar);
      to(
        "conflict",
        place,
        `Recursive descent cannot parse this grammar: ${reason}.\nTo fix it, ${fix}, or leave the choice of engine to \`auto\`.`,
      );
    }
    return analysis.conflicts.length ? explainConflicts(analysis, lookahead, to) : [];
  };
  return { explain };
}

function compact({ analyses }: Request): Construction | Rejection {
  // Options that are multiplied out save time, at the cost of states and code.
  const analysis = analyzeLookahead(buildLalr(analyses.grammar, { maxPaths: 2 }), 1, false);
  if (analysis.conflicts.length)
    return {
      explain: (to) => explainConflicts(analysis, 1, to, "The engine compact looks at one token, and lr at more."),
    };
  const tables = zStateTables(analysis.search.lalr);
  return { engine: "compact", lookahead: 1, states: tables.stateCount, lr: { tables, forks: 1 } };
}

function graph({ analyses, lookahead }: Request): Construction | Rejection {
  const analysis = analyses.pairs(lookahead);
  if (analysis.conflicts.length)
    return { explain: (to) => explainPairConflicts(analyses.grammar, analysis.conflicts, lookahead, to) };
  return { engine: "graph", lookahead: analysis.lookahead, states: analysis.net.items.length, graph: analysis };
}

export const constructions = { descent, lr, recur, compact, elr, graph } satisfies Partial<Record<Engine, unknown>>;
