// What core/src/emit/graph writes.
import type { Numbers } from "../tables/unpack.ts";

/** Symbols below this are terminals. */
export declare const terminalCount: number;
export declare const maxLookahead: number;
/** By item, two numbers an edge: its slot, and how many items further on it leads. */
export declare const graphEdges: Int32Array[];
/** By slot, its symbols. */
export declare const graphSlots: Int32Array[];
/** By nonterminal, counting from 0, its first items. Those of the entries come first. */
export declare const graphStarts: Int32Array[];

/** By item: its nonterminal, how many symbols it has read, and its reduction plus one if it is finished. */
export declare const itemSymbols: Numbers;
export declare const itemPositions: Numbers;
export declare const itemReductions: Numbers;
/**
 * Rows of `terminalCount` cells: by item what its rest can begin with, and by nonterminal what can follow it.
 * An item's cell under the unknown token says whether its rest can be empty.
 */
export declare const firstTokens: Numbers;
export declare const followTokens: Numbers;

/** The items that a soft keyword reaches as a word. */
export declare const graphWordItems: number[];

/** For concrete trees, by finished item: its node's index in `nodeTypes` or 0. */
export declare const graphNodeTypes: Numbers;
/** By finished item, how far from its end each symbol is that reads the word. */
export declare const graphWords: Int32Array[];
/** By item, the fewest tokens that finish it. */
export declare const graphClosers: Int32Array[];
