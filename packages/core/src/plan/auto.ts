// How `auto` chooses among the engines.
import { callsAtEnd, cyclesOf, longChains } from "../ell/depth.ts";
import { partition } from "../ell/mixed.ts";
import { describeObstacle } from "../explain/obstacles.ts";
import { allExprs } from "../grammar/exprs.ts";
import { Refusal, withinLimits } from "../limits.ts";
import type { LalrAutomaton } from "../lr/actions.ts";
import { analyzeLookahead, buildLalr, type LrAnalysis } from "../lr/construct.ts";
import { predictingToSave } from "../recur/construct.ts";
import { needsTrials } from "../scanner/contexts.ts";
import { plural } from "../support/text.ts";
import { constructions, descentOf, lr, type Request, tablesOf } from "./engines.ts";
import type { Construction, Rejection } from "./model.ts";
import { sequenceRestrictions } from "./sequences.ts";

/** A trial is cheap on an LR stack, and costs recursive descent a second parse. */
function scansWithoutTrials({ analyses, candidacy }: Request, rules = analyses.grammar.rules): boolean {
  if (!needsTrials(candidacy.hazardous)) return true;
  const leaves = allExprs({ ...analyses.grammar, rules }).filter((expr) => expr.kind === "token");
  return leaves.every((leaf) => !needsTrials(candidacy.cellsOf(analyses.scanContexts().after([leaf]))));
}

/** Recursive descent for the outer rules and LR for the rest. Null where that is impossible, or plain LR is as good. */
function mixed(request: Request, plain: Construction): Construction | null {
  const { analyses, candidacy } = request;
  const hasForbiddenRivals = plain.lr!.tables.markers.size > 0;
  if (plain.lr!.forks > 1 || hasForbiddenRivals || (plain.lookahead > 1 && needsTrials(candidacy.hazardous)))
    return null;
  // LR returns to recursive descent on the token after a goal, which a lexer must not be asked for so early.
  if (sequenceRestrictions(analyses.grammar).length || analyses.grammar.lexicon.lexer) return null;
  const predictability = analyses.looping();
  const parts = partition(predictability);
  if (!parts || !scansWithoutTrials(request, [...parts.descended])) return null;
  // A goal merges the tokens that follow its calls, and knows nothing of those after them. That may bring a conflict.
  const goals = parts.goals.map((goal) => ({ ...goal, unknown: plain.lookahead - 1 }));
  const analysis = analyzeLookahead(buildLalr(analyses.grammar, { goals }), plain.lookahead, false);
  if (analysis.conflicts.length) return null;
  const tables = tablesOf(analysis, (rule) => !parts.descended.has(rule));
  if (!tables.returnsAreCertain) return null;
  const contexts = tables.rows.flatMap((_, state) => tables.scanContextOf(state) ?? []);
  if (contexts.some((context) => needsTrials(candidacy.cellsOf(context)))) return null;
  return {
    ...plain,
    reason: `${plain.reason} It still takes ${plural(parts.descended.size, "rule")}, and LR the rest.`,
    lr: { tables, forks: 1 },
    descent: { ...predictability, contexts: analyses.scanContexts(), partition: parts },
  };
}

/** Recur and Return cost steps when parsing and a second automaton when compiling, so they must save many states. */
function predictingIfSmaller(lalr: LalrAutomaton, lookahead: number): LrAnalysis | null {
  const { length } = lalr.states;
  return length < 1000 ? null : withinLimits(() => predictingToSave(lalr, lookahead, length / 4));
}

/** Why recursive descent should not take the whole grammar, or null. */
function againstDescent(request: Request): string | null {
  const { grammar, looping } = request.analyses;
  const [obstacle] = looping().obstacles;
  if (obstacle) return describeObstacle(obstacle, grammar).reason;
  const [flatList] = cyclesOf(grammar.rules, (rule) => callsAtEnd(rule, "right"));
  if (flatList) return `a long run of ${flatList[0].name} would fill the call stack`;
  const [chain] = longChains(grammar.rules);
  if (chain) return `the chain of rules around ${chain.name} would fill the call stack`;
  return scansWithoutTrials(request) ? null : "some tokens can only be told apart by the whole context";
}

export function auto(request: Request): Construction | Rejection {
  const because = (outcome: Construction | Rejection, reason: string) =>
    "explain" in outcome ? outcome : { ...outcome, reason };
  const first = withinLimits(() => againstDescent(request) ?? descentOf(request.analyses, request.analyses.looping()));
  const objection = first ?? "its machines would be too large";
  if (typeof objection !== "string") {
    const loops = request.analyses.predictability().obstacles.length ? ", with left recursion read as a loop" : "";
    return because(objection, `The next token always predicts the way${loops}.`);
  }
  const explosion = request.analyses.explosion();
  if (explosion) {
    const graph = because(constructions.graph(request), explosion.message);
    if (request.forks === 1 || !("explain" in graph)) return graph;
  }
  const reason = `Recursive descent does not suit the whole grammar: ${objection}.`;
  const plain = because(lr(request, predictingIfSmaller), reason);
  if ("explain" in plain) return plain;
  if (plain.rd) return because(plain, `${reason} Predicting some rules saves a quarter or more of the LR states.`);
  return first ? (withinLimits(() => mixed(request, plain), Refusal) ?? plain) : plain;
}
