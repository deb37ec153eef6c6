// Cuts a grammar at its `general` rules. To the deterministic parser outside, a match of one is a single token, its
// stand-in. A rule has a stand-in for each token that it can begin with, so that restrictions on that token still hold.
import { chainPattern } from "../scanner/pattern.ts";
import { reachable } from "../support/collections.ts";
import { calledRules } from "./exprs.ts";
import type { Element, Grammar, Rule, Token } from "./model.ts";
import { plainAlternative, rewriteGrammar } from "./rewrite.ts";

export interface GeneralRules {
  /** Those that the deterministic part refers to. */
  rules: Rule[];
  /** The grammar with and without the insides of the general rules. Both have the stand-ins among their tokens. */
  whole: Grammar;
  outer: Grammar;
}

/** `opening` gives the tokens that a rule can begin with, and those before which it can be empty. */
export function cutGeneralRules(
  grammar: Grammar,
  opening: (rule: Rule) => { first: number[]; pass: number[] },
): GeneralRules | null {
  const outside = reachable(grammar.entries, (rule) => (rule.general ? [] : calledRules(rule)));
  const rules = [...outside].filter(({ general }) => general);
  if (!rules.length) return null;

  const own = grammar.lexicon.tokens;
  const goalOf = (rule: Rule) => grammar.entries.length + rules.indexOf(rule);
  const standIns = rules
    .flatMap((rule) => opening(rule).first.map((first) => ({ rule, first })))
    .map(({ rule, first }, index): Token => ({
      id: own.length + index,
      role: own[first].role === "immediate" ? "immediate" : "named",
      label: rule.name,
      name: rule.name,
      literal: null,
      pattern: chainPattern([]),
      keyword: false,
      soft: false,
      place: rule.place,
      standIn: { first, goal: goalOf(rule) },
    }));
  const standingFor = (firsts: number[]) =>
    standIns.filter(({ standIn }) => firsts.includes(standIn!.first)).map(({ id }) => id);
  const withStandIns = (ids: number[]) => [...ids, ...standingFor(ids)];
  const rivals = standIns.map(({ id, standIn }) => [
    standIn!.first,
    ...standingFor([standIn!.first]).filter((other) => other !== id),
  ]);
  const lexicon = { ...grammar.lexicon, tokens: [...own, ...standIns], rivals: [...grammar.lexicon.rivals, ...rivals] };
  const whole = { ...grammar, lexicon };

  const outer = rewriteGrammar(whole, {
    element: ({ expr, capture }) => [
      {
        expr:
          expr.kind === "restriction" && expr.forbidden
            ? {
                ...expr,
                forbidden: withStandIns(expr.forbidden),
                named: expr.named && withStandIns(expr.named),
                sequences: expr.sequences?.map((sequence) => sequence.map(withStandIns)),
              }
            : expr,
        capture,
      },
    ],
    alternatives(rule) {
      if (!rules.includes(rule)) return rule.alternatives;
      const { place } = rule;
      const goal = goalOf(rule);
      const { pass } = opening(rule);
      const tokens = standIns.filter(({ standIn }) => standIn!.goal === goal).map(({ id }) => id);
      const forbidden = own.map(({ id }) => id).filter((id) => !pass.includes(id));
      const exprs: Element["expr"][] = [];
      if (tokens.length) exprs.push({ kind: "token", tokens, place });
      if (pass.length)
        exprs.push(
          forbidden.length ? { kind: "restriction", forbidden, named: forbidden, place } : { kind: "nothing", place },
        );
      return exprs.map((expr) =>
        plainAlternative(rule, [{ expr, capture: null }], { kind: "general", goal, captures: [] }),
      );
    },
  });
  return { rules, whole, outer };
}
