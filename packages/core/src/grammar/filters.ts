// Which references refuse some matches of their rule, for its levels or attributes.
import { exprsIn, exprsOfRule } from "./exprs.ts";
import type { Grammar, Rule, RuleLeaf } from "./model.ts";

export function referencesOf(rule: Rule): RuleLeaf[] {
  return exprsOfRule(rule).filter((expr) => expr.kind === "rule");
}

/** The test errs on one side: it may say yes of a reference that refuses nothing, but never no of one that does. */
export function filterTest(grammar: Grammar): (reference: RuleLeaf) => boolean {
  const sides = (["left", "right"] as const).map((side) => {
    const loosest = new Map<Rule, number>();
    const exposed = (rule: Rule) => loosest.get(rule) ?? Infinity;
    for (let changed = grammar.levels.length > 0; changed;) {
      changed = false;
      for (const alternative of grammar.rules.flatMap(({ alternatives }) => alternatives)) {
        const { level, rule } = alternative;
        if (level?.kind === (side === "left" ? "prefix" : "postfix")) continue;
        const shown = exprsIn(alternative).flatMap((expr) =>
          expr.kind === "rule" &&
          (expr.rule.origin === "group" || expr.role[side === "left" ? "showsLeft" : "showsRight"])
            ? exposed(expr.rule)
            : [],
        );
        const rank = Math.min(level?.rank ?? Infinity, ...shown);
        if (rank >= exposed(rule)) continue;
        loosest.set(rule, rank);
        changed = true;
      }
    }
    return exposed;
  });
  return ({ rule, role }) => role.requires !== 0 || sides[0](rule) < role.minLeft || sides[1](rule) < role.minRight;
}
