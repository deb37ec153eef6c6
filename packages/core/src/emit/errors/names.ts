// The names of tokens and rules that messages use.
import { MatchName } from "@gramloom/runtime";
import { exprsAtEnd, isBlankLeaf } from "../../grammar/exprs.ts";
import type { Alternative, Grammar, Rule } from "../../grammar/model.ts";
import { unique } from "../../support/collections.ts";
import { components } from "../../support/components.ts";

/** The type of the node that the alternative builds, or else the name of its rule. */
export function typeNameOf({ shape, rule }: Alternative): string {
  return shape.kind === "node" ? shape.type : rule.declaredName;
}

/** A name is an index into `texts`, which the runtime knows as `ruleNames`. */
export interface MatchNames {
  texts: string[];
  /** By name, that of its rule. */
  rules: number[];
  /** `MatchName.Piece` for a group. */
  ofRule(rule: Rule): number;
  /** `MatchName.Piece` for a hidden rule too. */
  ofAlternative(alternative: Alternative): number;
}

export function leftCorners({ alternatives }: Pick<Rule, "alternatives">): Rule[] {
  return alternatives
    .flatMap((alternative) => exprsAtEnd(alternative, "left", isBlankLeaf))
    .flatMap((expr) => (expr.kind === "rule" ? expr.rule : []));
}

export function matchNames({ rules }: Grammar): MatchNames {
  const texts = ["", ""];
  const owners: number[] = [MatchName.Piece, MatchName.WholeText];
  const names = new Map<Rule | Alternative, number>();
  const order = new Map(rules.map((rule, index) => [rule, index]));
  // Of two matches that begin at one place, the outer must have the lower name.
  const outerFirst = components(rules.toReversed(), leftCorners)
    .reverse()
    .flatMap((cycle) => cycle.sort((a, b) => order.get(a)! - order.get(b)!));
  for (const rule of outerFirst) {
    if (rule.origin === "group") continue;
    const textOf = (alternative: Alternative) => rule.displayName ?? typeNameOf(alternative);
    const types = unique(rule.alternatives.map(textOf));
    const own = types.length > 1 ? unique([rule.declaredName, ...types]) : types;
    const first = texts.length;
    names.set(rule, first);
    for (const text of own) owners[texts.push(text) - 1] = first;
    if (rule.displayName !== "")
      for (const alternative of rule.alternatives) names.set(alternative, first + own.indexOf(textOf(alternative)));
  }
  const nameOf = (key: Rule | Alternative) => names.get(key) ?? MatchName.Piece;
  return { texts, rules: owners, ofRule: nameOf, ofAlternative: nameOf };
}
