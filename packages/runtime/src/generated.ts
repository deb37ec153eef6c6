// What the compiler writes for each grammar. Nothing here has code of its own.

/** Features that are known when compiling. Code under one that is off is left out. */
export declare const uses: Record<Feature, boolean>;

export type Feature =
  | "candidateSets"
  | "trials"
  | "immediates"
  | "ghosts"
  | "softKeywords"
  | "caselessKeywords"
  | "rivalKeywords"
  | "contests"
  | "peeks"
  | "forks"
  | "emptyNodes";

export declare function splice(name: "enterParse" | "leaveParse" | "reductions"): void;

/** The names of the entry rules. */
export declare const entries: string[];

/** Runs the engine on the current input. */
export declare function run(entry: number): unknown;

/**
 * Skips from `at`, and returns the next token with its place in `state.tokenStart` and `state.tokenEnd`.
 * Token 0 is the end of input, and token 1 text that nothing matches. `row` says which tokens are candidates.
 */
export declare function scan(at: number, row?: number): number;

/** For each token, its name in `expected`; empty if it is never listed. */
export declare const labels: string[];

/** Rows with a cell for each token: 0 if it is no candidate, 1 if it is, and 2 if only a trial can tell. */
export declare const candidates: Int32Array;
/** The row that leaves every token to a trial. */
export declare const exactRow: number;
/** The row with every token but the immediate ones, and no skipping. */
export declare const anyTokenRow: number;
/** The tokens before which text may be skipped. */
export declare const skippedBefore: number[];
/** For a token that is forbidden somewhere, the terminal that stands for being so. */
export declare const ghosts: Record<number, number | undefined>;
export declare const softKeywords: number[];

export declare const wordToken: number;
export declare const keywordTexts: string[];
export declare const keywordTokens: number[];
/** The keywords from this index on ignore case, and their texts are folded. */
export declare const firstCaseless: number;
/** Folds the code points outside ASCII that match a letter of some keyword. */
export declare const caseFolds: Record<number, number | undefined>;
/** An open-addressed hash table of keyword indexes, plus one. Its length is a power of two. */
export declare const keywordSlots: Int32Array;

/**
 * A row of `width` cells for each state. Under a token: 0 for an error, `~n` for reduction n, a state to shift into,
 * or `stateCount + n` for contest n. Under a nonterminal: the state to go to.
 */
export declare const table: Int32Array;
export declare const width: number;
export declare const stateCount: number;
/** By reduction. */
export declare const popCounts: Int32Array;
export declare const gotoColumns: Int32Array;
/** By state. */
export declare const scanRows: Int32Array;
/** The states that a soft keyword enters only as a word. */
export declare const wordStates: number[];

/** An action, or choices by the next token with one for all `other` tokens. */
export type Choice = number | { [token: number]: Choice | undefined; other: Choice };
/** Cells with several actions. One without a `choice` forks. */
export declare const contests: { actions: number[]; choice?: Choice }[];
export declare const mostForks: number;
