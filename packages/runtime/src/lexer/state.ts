export interface LexerToken {
  type: string;
  start: number;
  end: number;
  value?: unknown;
}

export const lexing = {
  tokenSource: null as Iterator<LexerToken> | null,
  /** The tokens that have been taken from it, as a column for each field. The last may be the end of input. */
  lexedTokens: [] as number[],
  lexedStarts: [] as number[],
  lexedEnds: [] as number[],
  lexedValues: [] as unknown[],
  /** The skips that it gave between them, each as its token, start and end. */
  lexedSkips: [] as number[],
  /** Where the last token or skip ends. */
  lexedUpTo: 0,
  /** The states that have reduced since the last shift, without a look at the next token. */
  uncheckedStates: [] as number[],
};
