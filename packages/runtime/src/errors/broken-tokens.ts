// A mistake inside a token, such as a bad escape or a missing quote. The scanner has then found no token there, or a
// shorter one. The matchers tell how far each would have come.
import { parsing } from "../parse/state.ts";
import { recognizer } from "../recognizer/generated.ts";
import { type DelimitedToken, delimitedTokens, tokenLabels } from "./generated.ts";
import { type Locate, textAhead } from "./parse-error.ts";
import type { ScannedToken } from "./recent-tokens.ts";
import { quoted } from "./wording.ts";

export type BrokenToken = [reason: string, end: number, caret: number];

/** Of the tokens that fail at `start`, the one that comes furthest, if that is past `end`. */
export function brokenToken(
  start: number,
  end: number,
  tokens: DelimitedToken[],
  locate: Locate,
): BrokenToken | undefined {
  let name: string | undefined;
  let stop = end;
  for (const [, match, own] of tokens) {
    const at = ~match(start);
    if (at > stop) [name, stop] = [own, at];
  }
  const [next = "\n"] = textAhead(stop);
  if (!name) return undefined;
  if (/\r\n?|\n/.test(next)) return [`Found ${name} that is not closed`, stop, start];
  const within = /\\([ux]\w*)?$/i.test(parsing.input.slice(start, stop).slice(-9)) ? "an escape in " : "";
  return [`Did not expect ${quoted(next)} at ${locate(stop).join(":")}, in ${within}${name}`, stop + next.length, stop];
}

/** A broken token may have been read as this many others: an unclosed `"""` as `""` and the start of a string. */
const mostPieces = 3;

/** For grammars in which a token can begin like another. Only those count that could have stood there. */
export function brokenTokenAmong(recent: ScannedToken[], end: number, locate: Locate): BrokenToken | undefined {
  for (const { frontier, start } of recent.slice(-mostPieces)) {
    // A quote that begins no token is a broken string, wherever it stands.
    const isStrayQuote = start === end && /["']/.test(parsing.input[start]);
    const tokens = delimitedTokens.filter(
      ([token]) => !tokenLabels[token] || recognizer.canFollow(frontier, token) || isStrayQuote,
    );
    const broken = brokenToken(start, end, tokens, locate);
    if (broken) return broken;
  }
  return undefined;
}
