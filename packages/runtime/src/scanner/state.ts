export const scanner = {
  /** The place of the token that was scanned last. */
  tokenStart: 0,
  tokenEnd: 0,

  /** Where tokens can be empty: the end of the last one that was not, and how many empty ones there have been. */
  lastTextEnd: 0,
  emptyTokenCount: 0,

  /** The `lastTextEnd` at which a fallback token was given last, and a bit for each that was given there. */
  fallbackPlace: -1,
  givenFallbacks: 0,

  /** The state that external scanners hand on, now and before the last token. */
  externalState: undefined as unknown,
  stateBeforeToken: undefined as unknown,
  /** The state that the last external match gave back, which counts only if its token is taken. */
  matchedState: undefined as unknown,

  /** The second result of the functions that find a token: where its match ends. */
  foundEnd: 0,
  /** The other results of `runDfa`: the state and the offset at which it stopped. */
  dfaState: 0,
  dfaOffset: 0,
  /** How many more characters may be read before scanning must take care to stay linear, less four times the text. */
  readingCredit: 1000,
  /** Whether that credit is used up, so that the dispatch automaton looks only a little way ahead. */
  readsLittle: false,
  /** By DFA and state, what a match comes to from there at each 64th offset, or 0 if that is not known. */
  outcomes: null as Map<Int32Array, (Int32Array | undefined)[]> | null,
};

/** An open block. Without a declared width for tabs, lines are compared as if it were 8 and as if it were 1. */
export interface Indentation {
  /** The indentation in columns, and in characters. */
  width: number;
  length: number;
  outer: Indentation | null;
  /** A repair dropped its indent token, so its end gives no dedent. */
  isSilent?: boolean;
}

export const layout = {
  previousToken: 0,
  openBrackets: 0,
  indentation: { width: 0, length: 0, outer: null } as Indentation,
  /** Where the present line starts, if a line end was skipped since the last token with text, and else -1. */
  lineStart: -1,
  /** Where the skip with the first of those line ends starts. */
  firstBreak: 0,
  /** What is wrong with the present line's indentation, if anything. */
  layoutError: "",
  /** The text is only a beginning, as for `complete`, so its end closes no line and no block. */
  isPrefix: false,
};
