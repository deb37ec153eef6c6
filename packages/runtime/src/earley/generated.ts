// What core/src/emit/earley writes. A machine is known by its start item.
import type { Numbers } from "../tables/unpack.ts";

/** By item and terminal, the offset of a list in `earleyMoves`. */
export declare const earleyTable: Numbers;
export declare const earleyWidth: number;
/** Lists of `Move`s, each closed by `MoveKind.End`. */
export declare const earleyMoves: Numbers;
/** By slot, the machines that it calls. */
export declare const slotStarts: number[][];
/** For each goal, a move to its start. The goals are the entries, and then the general rules. */
export declare const goalMoves: number[];

export declare const itemCount: number;
/** By item, its machine. */
export declare const itemStarts: Numbers;
/** By item after the last call of a right recursion, the move that ends its match; else 0. */
export declare const tailExits: Numbers;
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
