// Takes the tokens of the grammar's own lexer, each once, and keeps them for whatever reads the text again.
// With a lexer the engines' places count tokens: token `i` starts at `i` and ends at `i + 1`. So a parser knows where the
// next token stands without taking it. Values, trees and errors turn those places into offsets.
import { endOfInput, Lexed, noToken, unknownToken } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { scanner } from "../scanner/state.ts";
import { ownLexer, tokensByType } from "./generated.ts";
import { type LexerToken, lexing } from "./state.ts";

/** Starts the lexer on the text, and closes it after the work, as a `for` loop would. */
export function withLexer<T>(work: (entry: number) => T, entry: number): T {
  const tokens = ownLexer()(parsing.input, parsing.options?.context);
  if (!tokens?.[Symbol.iterator]) throw new TypeError("The lexer must give an iterable of tokens, as a generator does");
  lexing.tokenSource = tokens[Symbol.iterator]();
  try {
    return work(entry);
  } finally {
    lexing.tokenSource.return?.();
  }
}

function takeFromLexer(): void {
  for (;;) {
    const step = lexing.tokenSource!.next();
    if (step.done) return keepToken(endOfInput, parsing.length, parsing.length, null);
    const { type, start, end, value } = step.value;
    const isPlaced = start >= lexing.lexedUpTo && end >= start && end <= parsing.length;
    if (!isPlaced || (start | 0) !== start || (end | 0) !== end) throw misplacedToken(step.value);
    lexing.lexedUpTo = end;
    const token = tokensByType.get(type) ?? unknownToken;
    if (token > 0) return keepToken(token, start, end, value === undefined ? parsing.input.slice(start, end) : value);
    lexing.lexedSkips.push(-token, start, end);
  }
}

function keepToken(token: number, start: number, end: number, value: unknown): void {
  const at = Lexed.Size * lexing.lexedCount++;
  if (at === lexing.lexed.length) growLexed();
  lexing.lexed[at + Lexed.Token] = token;
  lexing.lexed[at + Lexed.Start] = start;
  lexing.lexed[at + Lexed.End] = end;
  // The driver for Jison's grammars has no use for a value once it has shifted the token.
  lexing.lexedValues[uses.jisonDriver ? 0 : lexing.lexedCount - 1] = value;
}

function growLexed(): void {
  const old = lexing.lexed;
  lexing.lexed = new Int32Array(4 * old.length);
  lexing.lexed.set(old);
}

function misplacedToken({ type, start, end }: LexerToken): TypeError {
  return new TypeError(
    `The lexer gave the token ${type} with start ${start} and end ${end}, which must lie in order from ${lexing.lexedUpTo} to ${parsing.length}`,
  );
}

/** Whether the lexer has yet to give the token at which the parser stands. */
export function isUnread(): boolean {
  return scanner.tokenStart === lexing.lexedCount;
}

export function currentToken(): number {
  if (isUnread()) takeFromLexer();
  return lexing.lexed[Lexed.Size * scanner.tokenStart + Lexed.Token];
}

/** `nextToken`, which leaves it to the driver to ask for the token when it needs it. */
export function moveToUnread(at: number): number {
  // Looking ahead may go past the end of input, which then comes again.
  scanner.tokenStart = at && lexing.lexed[Lexed.Size * (at - 1) + Lexed.Token] === endOfInput ? at - 1 : at;
  scanner.tokenEnd = scanner.tokenStart + 1;
  return noToken;
}

/** `scan`, for recognizers and for lookahead. */
export function scanLexed(at: number): number {
  moveToUnread(at);
  return currentToken();
}

/** The offset at which the tokens from `first` up to `limit` start. If there are none, that of the end before them. */
export function startOffset(first: number, limit: number): number {
  return first < limit ? lexing.lexed[Lexed.Size * first + Lexed.Start] : endOffset(limit);
}

export function endOffset(limit: number): number {
  return limit ? lexing.lexed[Lexed.Size * (limit - 1) + Lexed.End] : 0;
}
