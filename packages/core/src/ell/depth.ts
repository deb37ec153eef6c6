// Estimates how much of the call stack recursive descent would use.
import { calledRules, exprsAtEnd, exprsIn, isNullableLeaf } from "../grammar/exprs.ts";
import type { Rule } from "../grammar/model.ts";
import { components } from "../support/components.ts";

/** Engines give a thread about 1 MB of stack, and 1,000 nested brackets must fit with room for the caller. */
const bytesPerBracket = 700;
const bytesWithoutRecursion = 100_000;

/** The rules that a match of this one can begin or end with. */
export function callsAtEnd({ alternatives }: Rule, end: "left" | "right"): Rule[] {
  return alternatives
    .flatMap((alternative) => exprsAtEnd(alternative, end, isNullableLeaf))
    .flatMap((expr) => (expr.kind === "rule" ? [expr.rule] : []));
}

/** The groups of rules that lead to themselves. */
export function cyclesOf(rules: Rule[], next: (rule: Rule) => Rule[]): Rule[][] {
  return components(rules, next).filter(([rule, other]) => other || next(rule).includes(rule));
}

/** An interpreter's frame: a header, and a register for each value in the longest alternative. */
function frameBytes({ alternatives }: Rule): number {
  return 100 + 8 * alternatives.reduce((most, alternative) => Math.max(most, exprsIn(alternative).length), 0);
}

function deepestChain(rules: Set<Rule>, calls: (rule: Rule) => Rule[]): number {
  const next = (rule: Rule) => calls(rule).filter((called) => rules.has(called));
  const depths = new Map<Rule, number>();
  let deepest = 0;
  for (const component of components(rules, next)) {
    const below = component.flatMap(next).reduce((most, called) => Math.max(most, depths.get(called) ?? 0), 0);
    const depth = component.reduce((sum, rule) => sum + frameBytes(rule), below);
    for (const rule of component) depths.set(rule, depth);
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

/** The rules whose chains are too long for the call stack: between two brackets, or with no recursion at all. */
export function longChains(rules: Rule[]): Rule[] {
  const all = new Set(rules);
  if (deepestChain(all, calledRules) > bytesWithoutRecursion) return rules;
  const unbracketed = (rule: Rule) => [...callsAtEnd(rule, "left"), ...callsAtEnd(rule, "right")];
  const within = (rule: Rule) => calledRules(rule).filter((called) => all.has(called));
  return cyclesOf(rules, within).flatMap((cycle) =>
    deepestChain(new Set(cycle), unbracketed) > bytesPerBracket ? cycle : [],
  );
}
