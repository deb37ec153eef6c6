import { endOfInput, type Grammar, type RuleLeaf } from "../grammar/model.ts";
import { ruleLeaf } from "../grammar/references.ts";

/** What a parser may be started for: a rule, up to one of the tokens that can follow it. */
export interface Goal {
  leaf: RuleLeaf;
  follow: number[];
  /** How many more tokens a parser may look at beyond that one. Nothing is known of them, so any token is allowed. */
  unknown?: number;
}

/** A goal for each entry, followed by the end of input. These come first among a net's goals. */
export function entryGoals({ entries }: Grammar): Goal[] {
  return entries.map((rule) => ({ leaf: ruleLeaf(rule, rule.place), follow: [endOfInput] }));
}
