// Explains the conflicts that the test on pairs of items found. Examples are traced on an automaton, so where that of
// the whole grammar would explode, the grammar is first cut down to the conflicting rules and one chain of callers.
import type { Report } from "../diagnostics.ts";
import { calledRules, exprsIn, leastSet, sequenceHasPath } from "../grammar/exprs.ts";
import type { Alternative, Grammar, Rule } from "../grammar/model.ts";
import { rewriteGrammar } from "../grammar/rewrite.ts";
import type { PairConflict } from "../graph/construct.ts";
import { Refusal } from "../limits.ts";
import { analyzeLookahead, buildLalr, type LrAnalysis } from "../lr/construct.ts";
import { getOrAdd, reachable } from "../support/collections.ts";
import { type Conflict, explainConflicts } from "./conflicts.ts";

function cutDown(grammar: Grammar, conflicting: Rule[]): Grammar {
  const whole = reachable(conflicting, calledRules);
  const simplest = new Map<Rule, Alternative>();
  leastSet(grammar.rules, (rule, known) => {
    const found = rule.alternatives.find((own) =>
      sequenceHasPath(own, (leaf) => leaf.kind === "token" || known.has(leaf.rule)),
    );
    return !!found && !!simplest.set(rule, found);
  });
  const firstCaller = new Map<Rule, Alternative | null>(grammar.entries.map((rule) => [rule, null]));
  for (const [{ alternatives }] of firstCaller)
    for (const alternative of alternatives)
      for (const expr of exprsIn(alternative))
        if (expr.kind === "rule") getOrAdd(firstCaller, expr.rule, () => alternative);
  const callers = reachable(
    conflicting.flatMap((rule) => firstCaller.get(rule) ?? []),
    ({ rule }) => [firstCaller.get(rule) ?? []].flat(),
  );
  return rewriteGrammar(grammar, {
    alternatives: (rule) =>
      rule.alternatives.filter((own) => whole.has(rule) || callers.has(own) || simplest.get(rule) === own),
  });
}

export function explainPairConflicts(
  grammar: Grammar,
  conflicts: PairConflict[],
  lookahead: number,
  report: Report,
): Conflict[] {
  const attempt = (own: Grammar): LrAnalysis | null => {
    try {
      const analysis = analyzeLookahead(buildLalr(own, { failsFast: true }), lookahead, false);
      return analysis.conflicts.length ? analysis : null;
    } catch (error) {
      if (error instanceof Refusal) return null;
      throw error;
    }
  };
  const analysis =
    attempt(grammar) ??
    attempt(
      cutDown(
        grammar,
        conflicts.flatMap(({ alternatives }) => alternatives.map(({ rule }) => rule)),
      ),
    );
  if (analysis) return explainConflicts(analysis, lookahead, report);
  return conflicts.map(({ alternatives: [first, second], token, shifts }) => {
    const choice = `whether ${first.rule.name} ends before ${grammar.lexicon.tokens[token].label} or ${second.rule.name} ${shifts ? "goes on with it" : "does"}`;
    report(
      "conflict",
      first.place,
      `The parser cannot tell ${choice}.\nThe automaton of these rules is too large to search for an example.`,
    );
    return { kind: shifts ? "shift/reduce" : "reduce/reduce", inputs: ["", ""], ambiguous: false };
  });
}
