export interface LexerToken {
  type: string;
  start: number;
  end: number;
  value?: unknown;
}

export const lexing = {
  tokenSource: null as Iterator<LexerToken> | null,
  /** The tokens that have been taken from it, each a `Lexed`, and their values. The last may be the end of input. */
  lexed: new Int32Array(192),
  lexedCount: 0,
  lexedValues: [] as unknown[],
  /** The skips that it gave between them, each as its token, start and end. */
  lexedSkips: [] as number[],
  /** Where the last token or skip ends. */
  lexedUpTo: 0,
  /** The states that have reduced since the last shift, without a look at the next token. */
  uncheckedStates: [] as number[],
};
