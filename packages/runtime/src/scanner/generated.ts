// What core/src/emit/scanner writes.
import type { Numbers } from "../tables/unpack.ts";

/** Gives the end of the match at an offset. If there is none, it gives `~at` for how far it came, or -1. */
export type Matcher = (at: number) => number;

/** A function of the user's that matches a token. */
export type ExternalScanner = (
  text: string,
  offset: number,
  state: unknown,
  context: unknown,
) => { end: number; state?: unknown } | number | null | undefined;

/**
 * Skips from `at`, and returns the next token with its place in `scanner.tokenStart` and `scanner.tokenEnd`.
 * `row` is an offset in `candidates`, and is given if `uses.candidateRows`.
 */
export declare function scanText(at: number, row?: number): number;
/** The layer above `scanText`: it adds the layout tokens, and keeps count of tokens without text. */
export declare function scanOriginal(at: number, row?: number): number;
/** The layer above `scanOriginal`: it gives twins, and adds the fallback tokens. */
export declare function scan(at: number, row?: number): number;
/** The layer above `scan`, which the drivers call: a whole match of a general rule is one token. */
export declare function nextToken(at: number, row?: number): number;

/** The dispatch automaton: a row of 128 cells for each state, with the next state by character, or 0. */
export declare const dispatchTable: Numbers;
/** By state of that automaton: the token or `Skipped` that wins there, or 0; and the tokens to try otherwise. */
export declare const dispatchWinners: Numbers;
export declare const dispatchTokens: Int32Array[];
/** By ASCII character, and under 128 for any other, the immediate tokens that can begin with it. */
export declare const immediateTokens: Int32Array[];
/** By token, for those that the scanner matches itself. */
export declare const matchers: (Matcher | null)[];
/** By token: minus its `Skipped` if it is a skip, and else 0. */
export declare const skipKinds: Numbers;

/** The tokens and the skips that users' functions match, and by token what gives that function at an offset. */
export declare const externalTokens: number[];
export declare const externalSkips: number[];
export declare const externalScanners: Record<number, ((at: number) => ExternalScanner) | undefined>;

/** The candidate rows, one after another. Each has a `Candidate` for every token. */
export declare const candidates: Numbers;
/** The row that leaves every token to a trial, and so is right on wrong text too. */
export declare const exactRow: number;
/** The row that leaves to a trial only the tokens that could take a valid text from another. */
export declare const hazardousRow: number;
/** The row with every token but the immediate ones, and no skipping. */
export declare const anyTokenRow: number;
/** The tokens before which text may be skipped. */
export declare const skippedBefore: number[];
/**
 * The other terminals that make a token a candidate: its twins, the fallbacks that name it, and its marker, which can
 * follow exactly where the token is forbidden.
 */
export declare const proxies: Record<number, number[] | undefined>;

/** By token and `Gap`: what to add to get its twin, and the fallbacks whose conditions hold, as a bit for each index. */
export declare const twinSteps: Numbers;
export declare const fallbacksBefore: Numbers;
export declare const fallbackTokens: number[];

export declare const wordToken: number;
export declare const softKeywords: number[];
/** The keywords, as two lists in the same order. */
export declare const keywordTexts: string[];
export declare const keywordTokens: number[];
/** The keywords from this index on ignore case, and their texts are folded. */
export declare const firstCaseless: number;
/** Folds the code units outside ASCII that match a letter of some keyword. */
export declare const caseFolds: Record<number, number | undefined>;
/** An open-addressed hash table of keyword indexes, plus one. Its length is a power of two. */
export declare const keywordSlots: Numbers;

/** The layout tokens. One that is not declared is `noToken`. */
export declare const newlineToken: number;
export declare const indentToken: number;
export declare const dedentToken: number;
export declare const tabWidth: number;
/** By token: whether a line end after it counts. */
export declare const endsLine: Numbers;
/** By token, a `Bracket`. */
export declare const bracketSteps: Numbers;
