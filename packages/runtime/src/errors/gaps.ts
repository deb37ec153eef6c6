// What can come next where that depends on the gap before it, or where a fallback token may come first.
import { Gap } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { recognizer } from "../recognizer/generated.ts";
import type { Frontier } from "../recognizer/recognizer.ts";
import { dueFallback, isFallback } from "../scanner/fallbacks.ts";
import { originalOf, twinOf } from "../scanner/gaps.ts";
import { fallbacksBefore, fallbackTokens, softKeywords } from "../scanner/generated.ts";
import { tokenLabels } from "./generated.ts";
import type { ScannedToken } from "./recent-tokens.ts";

/** Whether the token can be read after such a gap, and after the fallbacks that it calls for, as more than a word. */
function isExpectedAfter(first: Frontier, token: number, gap: number): boolean {
  let frontier = first;
  const fits = (terminal: number) => recognizer.canFollow(frontier, terminal);
  if (uses.fallbacks) {
    let allowed = fallbacksBefore[token * Gap.Count + gap];
    for (let index; (index = dueFallback(token, gap, allowed, fits)) >= 0; allowed &= ~(1 << index))
      frontier = recognizer.advance(frontier, twinOf(fallbackTokens[index], gap));
  }
  const terminal = twinOf(token, gap);
  if (uses.softKeywords && softKeywords.includes(token) && fits(terminal))
    return !recognizer.advance(frontier, terminal).every(recognizer.readsAsWord);
  return fits(terminal);
}

/** The tokens that can come after one of these gaps, or if there are none, after any. */
export function expectedAcross(frontier: Frontier, gaps: number[]): string[] {
  const among = (own: number[]) =>
    tokenLabels.filter((label, token) => label && own.some((gap) => isExpectedAfter(frontier, token, gap)));
  const expected = among(gaps);
  return [...new Set(expected.length ? expected : among([Gap.None, Gap.Space, Gap.Line]))].sort();
}

/** The last token, with the frontier from before the fallbacks that it has called for in vain. */
export function faultyToken(recent: ScannedToken[]): ScannedToken {
  let first = recent.length - 1;
  if (uses.fallbacks) while (first && isFallback(recent[first - 1].token!)) first--;
  return { ...recent.at(-1)!, frontier: recent[first].frontier };
}

/** How a message begins if the token would have fitted after another gap. */
export function faultOfGap({ frontier, token, gap }: ScannedToken): string | undefined {
  const original = originalOf(token!);
  const fits = (other: number) => recognizer.canFollow(frontier, twinOf(original, other));
  if (fits(Gap.Space)) return gap === Gap.None ? "Expected a space" : "Did not expect a line break";
  if (fits(Gap.None)) return "Did not expect a space";
  return fits(Gap.Line) ? "Expected a line break" : undefined;
}
