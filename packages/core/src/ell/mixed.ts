// Partitions the rules for mixed mode: recursive descent from the entries as far as the next token predicts, and LR for
// the rest. Each call across the border starts the LR parser for a goal, which stops before a token that follows it.
// Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined", propose such a partition in their conclusion
// (§6), and give no method for it.
import { calledRules } from "../grammar/exprs.ts";
import { referencesOf } from "../grammar/filters.ts";
import type { Rule, RuleLeaf } from "../grammar/model.ts";
import type { Goal } from "../net/goals.ts";
import { type Bits, membersOf } from "../support/bits.ts";
import { getOrAdd, numbering, reachable } from "../support/collections.ts";
import type { Predictability } from "./construct.ts";
import { callsAtEnd, cyclesOf, longChains } from "./depth.ts";

export interface Partition {
  descended: Set<Rule>;
  goals: Goal[];
  /** For the references that LR takes, the index of their goal. */
  goalOf: Map<RuleLeaf, number>;
}

/** Less than this share of the alternatives does not pay for a second parser. */
const minShare = 0.25;

/** No rule is in both parts, so that no code is there twice. Null if too little is left to descend. */
export function partition({ guides, procedures, filters }: Predictability): Partition | null {
  const { rules, entries } = guides.grammar;
  const unfit = [
    ...rules.filter((rule) => !procedures.has(rule)),
    ...rules.flatMap(referencesOf).flatMap((reference) => (filters(reference) ? [reference.rule] : [])),
    ...cyclesOf(rules, (rule) => callsAtEnd(rule, "right")).flat(),
  ];
  const bottomUp = reachable(unfit, calledRules);
  for (const rule of reachable(longChains(rules.filter((own) => !bottomUp.has(own))), calledRules)) bottomUp.add(rule);
  const descended = new Set(rules.filter((rule) => !bottomUp.has(rule)));
  const sizeOf = (some: Rule[]) => some.reduce((sum, { alternatives }) => sum + alternatives.length, 0);
  if (!entries.every((rule) => descended.has(rule)) || sizeOf([...descended]) < minShare * sizeOf(rules)) return null;

  const idOf = numbering<Rule>();
  const goals = new Map<string, { leaf: RuleLeaf; follow: Bits; index: number }>();
  const goalOf: Partition["goalOf"] = new Map();
  for (const rule of descended) {
    for (const { expr, next } of guides.stepsOf(rule)) {
      if (expr.kind !== "rule" || descended.has(expr.rule)) continue;
      const key = [idOf(expr.rule), expr.role.minLeft, expr.role.minRight, expr.role.requires].join();
      const goal = getOrAdd(goals, key, () => ({ leaf: expr, follow: 0n, index: goals.size }));
      goal.follow |= guides.guide(next, rule);
      goalOf.set(expr, goal.index);
    }
  }
  return {
    descended,
    goalOf,
    goals: [...goals.values()].map(({ leaf, follow }) => ({ leaf, follow: membersOf(follow) })),
  };
}
