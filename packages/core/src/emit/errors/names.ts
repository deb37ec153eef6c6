// The names of tokens and rules that messages use.
import { MatchName } from "@gramloom/runtime";
import { exprsAtEnd, isBlankLeaf } from "../../grammar/exprs.ts";
import type { Alternative, Grammar, Rule } from "../../grammar/model.ts";
import { groupBy, joined, remembering, unique } from "../../support/collections.ts";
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
  return joined(alternatives.map((alternative) => exprsAtEnd(alternative, "left", isBlankLeaf)))
    .filter((expr) => expr.kind === "rule")
    .map((expr) => expr.rule);
}

export const matchNames = remembering(namesOf);

function namesOf({ rules }: Grammar): MatchNames {
  const texts = ["", ""];
  const owners: number[] = [MatchName.Piece, MatchName.WholeText];
  const names = new Map<Rule | Alternative, number>();
  // The copies that flags make of a rule share its names. The first stands for them all.
  const copies = groupBy(rules, (rule) => (rule.setting && rule.origin !== "group" ? rule.name : rule));
  const firstCopy = new Map([...copies.values()].flatMap((own) => own.map((rule) => [rule, own[0]])));
  const copiesOf = groupBy(rules, (rule) => firstCopy.get(rule)!);
  const order = new Map(rules.map((rule, index) => [rule, index]));
  const cornersOf = (rule: Rule) =>
    copiesOf
      .get(rule)!
      .flatMap(leftCorners)
      .map((corner) => firstCopy.get(corner)!);
  // Of two matches that begin at one place, the outer must have the lower name.
  const outerFirst = components([...copiesOf.keys()].reverse(), cornersOf)
    .reverse()
    .flatMap((cycle) => cycle.sort((a, b) => order.get(a)! - order.get(b)!));
  for (const rule of outerFirst) {
    if (rule.origin === "group") continue;
    const alternatives = copiesOf.get(rule)!.flatMap((copy) => copy.alternatives);
    const textOf = (alternative: Alternative) => rule.displayName ?? typeNameOf(alternative);
    const types = unique(alternatives.map(textOf));
    const own = types.length > 1 ? unique([rule.declaredName, ...types]) : types;
    const first = texts.length;
    for (const copy of copiesOf.get(rule)!) names.set(copy, first);
    for (const text of own) owners[texts.push(text) - 1] = first;
    if (rule.displayName !== "")
      for (const alternative of alternatives) names.set(alternative, first + own.indexOf(textOf(alternative)));
  }
  const nameOf = (key: Rule | Alternative) => names.get(key) ?? MatchName.Piece;
  return { texts, rules: owners, ofRule: nameOf, ofAlternative: nameOf };
}
