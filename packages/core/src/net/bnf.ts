// The grammar as plain productions, which the LR family of engines works on.
import type { Alternative, Grammar, Leaf, Lexicon, MidAction, Restriction, Rule } from "../grammar/model.ts";
import type { Part, Value } from "./value.ts";

export interface Nonterminal {
  /** Null for a helper: a nonterminal that the compiler made for a piece of an alternative, such as a list. */
  rule: Rule | null;
  /** The alternatives that a helper is a piece of. There are several where equal pieces share one helper. */
  owners: Alternative[];
  productions: Production[];
  /** For the two helpers that stand for Recur and Return (recur/net.ts), the rule that is predicted. */
  predicts?: Rule;
}

/** A symbol of a production. Each takes one stack slot when it is matched; a restriction takes none. */
export type Step = Leaf | { kind: "helper"; helper: Nonterminal };

export interface Production {
  alternative: Alternative;
  body: (Step | Restriction)[];
  reduction: Reduction;
}

/** Where a reduction finds a value on the stack. Slot 0 holds the production's first step. */
export type Slots =
  /** `constant` is the text, if the token can only be spelt one way. */
  | { kind: "text"; slot: number; constant: string | null }
  | { kind: "value"; slot: number }
  /** One of the values of a helper that carries several labels. */
  | { kind: "part"; slot: number; part: number }
  /** The slots from `first` up to but not including `limit`. */
  | { kind: "span"; first: number; limit: number };

export type Reduction =
  | { kind: "value"; value: Value<Slots> }
  /** Adds to the list or lists in slot 0. */
  | { kind: "append"; lists: { list: Value<Slots>; parts: Part<Slots>[] }[] }
  /** In continuation-passing style: records the steps, and which branch they follow, for the alternative's builder. */
  | { kind: "record"; branch: number; continues: boolean }
  /** Ends such an alternative: records its first steps, then builds the value, or runs the mid-rule action `until`. */
  | { kind: "build"; continues: boolean; resumes: boolean; until: MidAction | null };

export interface Bnf {
  grammar: Grammar;
  nonterminals: Map<Rule, Nonterminal>;
}

export function stepsOf({ body }: Production): Step[] {
  return body.filter((step) => step.kind !== "restriction");
}

/** Whether the step reads the word token, so that a soft keyword is a word there. */
export function readsWord(step: Step | null | undefined, { word }: Lexicon): boolean {
  return step?.kind === "token" && !!word && step.tokens.includes(word.id);
}
