import { endOfInput, type Grammar, type RuleLeaf } from "../grammar/model.ts";
import { ruleLeaf } from "../grammar/references.ts";

/** What a parser may be started for: a rule, up to one of the tokens that can follow it. */
export interface Goal {
  leaf: RuleLeaf;
  follow: number[];
  /** How many tokens after that one a parser may look at. They could be any. */
  unknown?: number;
}

/** A net's goals begin with these. */
export function entryGoals({ entries }: Grammar): Goal[] {
  return entries.map((rule) => ({ leaf: ruleLeaf(rule, rule.place), follow: [endOfInput] }));
}
