// Each deterministic engine's construction, and how `auto` chooses among them.
import type { Report } from "../diagnostics.ts";
import { callsAtEnd, cyclesOf, longChains } from "../ell/depth.ts";
import { partition } from "../ell/mixed.ts";
import { buildPilot } from "../elr/pilot.ts";
import { explainConflicts } from "../explain/conflicts.ts";
import { warnUnprovedForks } from "../explain/forks.ts";
import { describeObstacle } from "../explain/obstacles.ts";
import { allExprs } from "../grammar/exprs.ts";
import type { Rule } from "../grammar/model.ts";
import { analyzeLookahead, buildCore, type LrAnalysis } from "../lr/construct.ts";
import { hasEmptyLoop } from "../lr/forks.ts";
import { splitStates } from "../lr/split.ts";
import { buildTables, type LrTables } from "../lr/tables.ts";
import type { Engine, EngineOptions } from "../options.ts";
import { type Candidacy, needsTrials } from "../scanner/contexts.ts";
import type { Analyses } from "./analyses.ts";
import type { Construction, Rejection } from "./model.ts";

export interface Request extends Required<EngineOptions> {
  analyses: Analyses;
  candidacy: Candidacy;
  /** For warnings. */
  report: Report;
}

function tablesOf({ judge, decisions }: LrAnalysis, isRun?: (rule: Rule) => boolean): LrTables {
  return buildTables(judge.core, splitStates(judge.core, decisions), isRun);
}

function lr({ analyses, lookahead, forks, report }: Request): Construction | Rejection {
  const analysis = analyses.lr(lookahead, forks > 1);
  const isForking = analysis.causes.length > 0;
  if (isForking && (forks === 1 || hasEmptyLoop(analysis.judge.core)))
    return { explain: (to) => explainConflicts(analysis, lookahead, to) };
  if (isForking) warnUnprovedForks(analysis, forks, report);
  const tables = tablesOf(analysis);
  return {
    engine: "lr",
    lookahead: analysis.lookahead,
    states: tables.stateCount,
    lr: { tables, forks: isForking ? forks : 1 },
  };
}

/** An ELR(1) grammar is LR(1) once it is right-linearized, so the LR(1) tables are its smallest exact recognizer. */
function recognizer(analyses: Analyses): Pick<Construction, "lr"> {
  const analysis = analyses.lr(1);
  return analysis.causes.length ? {} : { lr: { tables: tablesOf(analysis), forks: 1 } };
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

function descent({ analyses, lookahead }: Request): Construction | Rejection {
  const predictability = analyses.predictability();
  if (!predictability.obstacles.length) {
    const plan = { ...predictability, contexts: analyses.scanContexts(), partition: null };
    return {
      engine: "descent",
      lookahead: 1,
      states: analyses.machines().items.length,
      descent: plan,
      ...recognizer(analyses),
    };
  }
  const explain = (to: Report) => {
    // What no engine would accept is better explained by example.
    const analysis = analyses.lr(lookahead);
    for (const obstacle of predictability.obstacles) {
      if (analysis.causes.length && obstacle.kind !== "left recursion") continue;
      const { place, reason, fix } = describeObstacle(obstacle, analyses.grammar);
      to(
        "conflict",
        place,
        `Recursive descent cannot parse this grammar: ${reason}.\nTo fix it, ${fix}, or leave the choice of engine to \`auto\`.`,
      );
    }
    return analysis.causes.length ? explainConflicts(analysis, lookahead, to) : [];
  };
  return { explain };
}

/** A trial is cheap on an LR stack, and costs recursive descent a second parse. */
function scansWithoutTrials({ analyses, candidacy }: Request, rules = analyses.grammar.rules): boolean {
  if (!needsTrials(candidacy.careful)) return true;
  const leaves = allExprs({ ...analyses.grammar, rules }).filter((expr) => expr.kind === "token");
  return leaves.every((leaf) => !needsTrials(candidacy.cellsOf(analyses.scanContexts().after([leaf]))));
}

/** Null where plain LR is as good. */
function mixed(request: Request, plain: Construction): Construction | null {
  const { analyses, candidacy } = request;
  const hasForbiddenRivals = plain.lr!.tables.ghosts.size > 0;
  if (plain.lr!.forks > 1 || hasForbiddenRivals || (plain.lookahead > 1 && needsTrials(candidacy.careful))) return null;
  const predictability = analyses.predictability();
  const parts = partition(predictability);
  if (!parts || !scansWithoutTrials(request, [...parts.descended])) return null;
  // A goal merges the tokens that follow its calls, and knows nothing of those after them. That may bring a conflict.
  const goals = parts.goals.map((goal) => ({ ...goal, unknown: plain.lookahead - 1 }));
  const analysis = analyzeLookahead(buildCore(analyses.grammar, goals), plain.lookahead, false);
  if (analysis.causes.length) return null;
  const tables = tablesOf(analysis, (rule) => !parts.descended.has(rule));
  if (tables.scanContexts.some((context) => context && needsTrials(candidacy.cellsOf(context)))) return null;
  return {
    ...plain,
    lr: { tables, forks: 1 },
    descent: { ...predictability, contexts: analyses.scanContexts(), partition: parts },
  };
}

function auto(request: Request): Construction | Rejection {
  const { analyses } = request;
  const { rules } = analyses.grammar;
  const staysShallow = () => !cyclesOf(rules, (rule) => callsAtEnd(rule, "right")).length && !longChains(rules).length;
  if (!analyses.predictability().obstacles.length && staysShallow() && scansWithoutTrials(request))
    return descent(request);
  const plain = lr(request);
  return "explain" in plain ? plain : (mixed(request, plain) ?? plain);
}

export const constructions: Record<Exclude<Engine, "earley">, (request: Request) => Construction | Rejection> = {
  auto,
  descent,
  lr,
  elr,
};
