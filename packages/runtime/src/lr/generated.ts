// What core/src/emit/lr writes.
import type { Numbers } from "../tables/unpack.ts";

/**
 * A row of `width` cells for each state: under a token an action (encodings.ts), and under a nonterminal the state to go
 * to. With `uses.compact`, a row's default reduction stands under the unknown token.
 */
export declare const table: Numbers;
export declare const width: number;
export declare const stateCount: number;
/** With `uses.lazyRows`, a row of `table` is blank until this is called for it. Tells whether it was blank. */
export declare const fillRow: (row: number) => boolean;

/** By reduction: the length of its right side, and the column of its nonterminal. */
export declare const popCounts: Numbers;
export declare const gotoColumns: Numbers;

/** By state, its candidate row. */
export declare const scanRows: Numbers;
/** The states that a soft keyword enters only as a word. */
export declare const wordStates: number[];
/** By state: whether it is entered over the token after a goal, where the driver returns to recursive descent. */
export declare const returns: Numbers;

/** A decision tree over further tokens: an action, or a subtree by the next token, with one for all `other` tokens. */
export type Choice = number | { [token: number]: Choice | undefined; other: Choice };
/** The cells with several actions. One without a `choice` forks, or with `uses.compact` is decided by trial. */
export declare const conflictCells: { actions: number[]; choice?: Choice }[];
export declare const maxForks: number;

/** For concrete trees, by reduction: its node's index in `nodeTypes` or 0. */
export declare const reductionNodeTypes: Numbers;
/** By reduction, how far from its end each symbol is that reads the word. */
export declare const reductionWords: Int32Array[];
/** With `uses.recur`, the states that Recur pushes. Only Return pops one. */
export declare const entryStates: number[];
/** By state, the shortest ways to finish its matches. Each is a count of pops, a goto column, a count of tokens, and those. */
export declare const stateClosers: Int32Array[];
