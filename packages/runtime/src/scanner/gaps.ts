// The gap before a token is the text skipped since the last token that had any. Where a restriction asks about it, the
// parser is given a twin of the token in its place. core/src/net/twins.ts says which have one.
import { endOfInput, Gap } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { inputStart } from "../parse/input.ts";
import { parsing } from "../parse/state.ts";
import { scanOriginal, twinSteps } from "./generated.ts";
import { layout, scanner } from "./state.ts";

/** `from` is the end of the last token with text, or 0 if there is none. */
export function gapBetween(from: number, to: number): number {
  const start = from || inputStart();
  for (let at = start; at < to; at++) {
    const code = parsing.input.charCodeAt(at);
    if (code === 10 || code === 13 || (code | 1) === 0x2029) return Gap.Line;
  }
  return start < to ? Gap.Space : Gap.None;
}

/** The terminal that stands for a token after such a gap. */
export function twinOf(token: number, gap: number): number {
  return uses.twins ? token + twinSteps[token * Gap.Count + gap] : token;
}

/** The token that a terminal is a twin of, or else the terminal. This is a search, and not for every token of a text. */
export function originalOf(terminal: number): number {
  let token = 0;
  while (token < terminal && twinOf(token, Gap.Space) !== terminal && twinOf(token, Gap.Line) !== terminal) token++;
  return token;
}

/** `scan` for a grammar with twins. */
export function scanWithTwins(at: number, row?: number): number {
  const from = uses.emptyTokens ? scanner.lastTextEnd : at;
  const token = scanOriginal(at, uses.candidateRows ? row : undefined);
  // A token that has any twin has one for a line end.
  if (twinSteps[token * Gap.Count + Gap.Line] === 0) return token;
  return takeTwin(token, gapBetween(from, scanner.tokenStart));
}

/** A twin of the end of input is an empty token, after which the end itself comes, with no gap. */
export function takeTwin(token: number, gap: number): number {
  if (uses.endTwins && token === endOfInput) {
    if (layout.isPrefix) return token;
    if (uses.emptyTokens && twinOf(token, gap)) {
      scanner.lastTextEnd = scanner.tokenEnd;
      scanner.emptyTokenCount++;
    }
  }
  return twinOf(token, gap);
}
