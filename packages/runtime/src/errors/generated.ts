// What core/src/emit/errors writes.
import type { Numbers } from "../tables/unpack.ts";

/** By token, its name in `expected`; empty if it is never listed. */
export declare const tokenLabels: string[];

/**
 * What messages call a match, by a number known as its name (see `MatchName`). A rule's name is followed by those of its
 * alternatives, and comes before the names of the rules that it can begin with.
 */
export declare const ruleNames: string[];
/** By name, that of its rule. */
export declare const ruleOfName: Numbers;

/** By symbol, which is a token, or a rule's name plus the number of tokens. An empty one hides its symbol. */
export declare const displayNames: Record<number, string | undefined>;
/** Sets of symbols that can come next in a rule. Set 0 is the empty one. */
export declare const symbolSets: () => (number[] | Int32Array)[];
/** By the name of a rule, the set that it begins with. */
export declare const ruleStarts: Numbers;

/** For the recognizers on items: by item, its name and its rest (see `restOf`). */
export declare const itemNames: Numbers;
export declare const itemRests: Numbers;
/** For the LR recognizer: by state, four numbers a kernel item. They are its pops, its goto column, its name and its rest. */
export declare const stateItems: () => (number[] | Int32Array)[];

/** A token or skip that has to be closed, such as a string. */
export type DelimitedToken = [token: number, match: (at: number) => number, name: string];
export declare const delimitedTokens: DelimitedToken[];
/** The label of the `word` token, and its matcher. */
export declare const wordLabel: string;
export declare const matchWord: (at: number) => number;

/** A reference that demands attributes, such as `Expr[target]`. */
export interface AttributeUse {
  /** What a message calls a match that has them, and the tokens of the shortest one. */
  wanted: string;
  sample: number[];
  /** The name of the rule that holds the reference, and the names of those whose matches it reads. */
  owner: number;
  rules: number[];
  /** The tokens that can come after it. */
  follow: number[];
}
export declare const attributeUses: AttributeUse[];
