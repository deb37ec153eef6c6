// What core/src/emit/lexer writes.
import type { Numbers } from "../tables/unpack.ts";
import type { LexerToken } from "./state.ts";

/** Gives the function that the `lexer` declaration names. */
export declare function ownLexer(): (text: string, context: unknown) => Iterable<LexerToken>;

/** By the `type` that the lexer gives, the token; or minus the token, for a skip. */
export declare const tokensByType: Map<string, number>;
export declare const tokenCount: number;
/** The token of the type `error`, or `noToken`. */
export declare const errorToken: number;
/** For Jison's tables, by state: one more than the token whose reduction it makes whatever comes next, or 0. */
export declare const defaultTokens: Numbers;
