// What core/src/emit/incremental writes. A bundle that does not import `incremental` has none of it.
import type { Matcher } from "../scanner/generated.ts";
import type { Numbers } from "../tables/unpack.ts";
import type { Vocabulary } from "./contract.ts";

/** The vocabulary, with only the samples of its tokens, and of those only the ones that are not their labels. */
export declare function grammarTraits(): Omit<Vocabulary, "tokens"> & { samples: Record<number, string | undefined> };

/** By token: the token that it is a twin of, or else itself. */
export declare const originalTokens: Numbers;
/** The type in a tree of the first of `nodeTypes`. */
export declare const firstNodeType: number;
/** By reduction, its `ListStep`. */
export declare const listSteps: Numbers;
/** By reduction: whether it may end a match where a list, or any other long part of it, could still have come. */
export declare const endsEarly: Numbers;

/** How far the scanner may read past a token, besides what its DFAs are charged for. */
export declare const scanMargin: number;
/**
 * The tokens that a RegExp matches. `superset` matches at least as much, by a DFA. `ahead` and `behind` are the ASCII
 * characters that no lookaround can read past, or null if there is no such lookaround.
 */
export declare const nativeTokens: { token: number; superset: Matcher; ahead: string | null; behind: string | null }[];

/** Assign to the module's `scanText` and `canComeNext`, which a file that imports them could not do. */
export declare function replaceScanText(replacement: (at: number, row?: number) => number): void;
export declare function replaceTrial(replacement: (terminal: number) => boolean): void;
