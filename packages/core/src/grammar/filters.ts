// Which references refuse some matches of their rule, for its levels or attributes.
import { joined } from "../support/collections.ts";
import { exprsIn, exprsOfRule } from "./exprs.ts";
import type { Alternative, Grammar, Rule, RuleLeaf } from "./model.ts";

export function referencesOf(rule: Rule): RuleLeaf[] {
  return exprsOfRule(rule).filter((expr) => expr.kind === "rule");
}

/** The test errs on one side: it may say yes of a reference that refuses nothing, but never no of one that does. */
export function filterTest(grammar: Grammar): (reference: RuleLeaf) => boolean {
  const alternatives = joined(grammar.levels.length ? grammar.rules.map((rule) => rule.alternatives) : []);
  const references = alternatives.map((own) => exprsIn(own).filter((expr) => expr.kind === "rule"));
  const sides = (["left", "right"] as const).map((side) => {
    const loosest = new Map<Rule, number>();
    const exposed = (rule: Rule) => loosest.get(rule) ?? Infinity;
    const withShown = (rank: number, { rule, role }: RuleLeaf) =>
      rule.origin === "group" || (side === "left" ? role.showsLeft : role.showsRight)
        ? Math.min(rank, exposed(rule))
        : rank;
    const loosens = ({ level, rule }: Alternative, index: number) => {
      if (level?.kind === (side === "left" ? "prefix" : "postfix")) return false;
      const rank = references[index].reduce(withShown, level?.rank ?? Infinity);
      return rank < exposed(rule) && loosest.set(rule, rank);
    };
    while (alternatives.filter(loosens).length);
    return exposed;
  });
  return ({ rule, role }) => role.requires !== 0 || sides[0](rule) < role.minLeft || sides[1](rule) < role.minRight;
}
