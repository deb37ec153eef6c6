// What core/src/emit/earley writes. A machine is known by its symbol, and those come after the terminals.
import type { Numbers } from "../tables/unpack.ts";

/** By item and terminal, the bits of `EarleyStep`. */
export declare const earleyTable: Numbers;
export declare const earleyWidth: number;
/** An `EarleyItem` for each item. */
export declare const earleyItems: Numbers;
export declare const itemCount: number;
/** Lists of `Move`s. */
export declare const earleyMoves: Numbers;
/** Sets of symbols. Each is the bounds of its ranges in ascending order, and then a number above all symbols. */
export declare const earleySets: Numbers;
/** By symbol, the list of the moves by which a machine reads it before anything else but empty matches. */
export declare const corners: Numbers;
/** For each goal, a move to its start. The goals are the entries, and then the general rules. */
export declare const goalMoves: number[];

/** The pairs that have read no token, which serve at every place. */
export declare const emptyPairs: Numbers;
/** Further derivations of those, each with its pair in place of an origin. */
export declare const emptyRivals: Numbers;

/** The items that a soft keyword reaches as a word. */
export declare const earleyWordItems: number[];
/** By machine, the name of its rule. */
export declare const machineNames: Record<number, string>;

/** By the first token of a general rule's match: the token that stands in for the match, and the rule's goal. */
export declare const standIns: Record<number, [token: number, goal: number][] | undefined>;

/** For concrete trees, by ending: its node's index in `nodeTypes`, or 0. */
export declare const endingNodeTypes: Numbers;
/** By item, the fewest tokens that finish it. */
export declare const earleyClosers: Int32Array[];
