// Fallback tokens. The next token is scanned to find that one is due, and scanned again after it, when it has other
// candidates. So a fallback ends where scanning began, though it starts where that token does, as every empty match does.
import { Candidate, endOfInput, Gap, RowCell, Special } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { canComeNext } from "./candidates.ts";
import { gapBetween, scanWithTwins, takeTwin, twinOf } from "./gaps.ts";
import { candidates, exactRow, fallbacksBefore, fallbackTokens, scanOriginal } from "./generated.ts";
import { saveScanner } from "./position.ts";
import { layout, scanner } from "./state.ts";

/** `scan` for a grammar with fallback tokens. */
export function scanWithFallbacks(at: number, row?: number): number {
  if (candidates[row! + RowCell.Specials] & Special.Fallbacks) return scanOrFallBack(at, row!);
  return uses.twins ? scanWithTwins(at, row) : scanOriginal(at, row);
}

function scanOrFallBack(at: number, row: number): number {
  const from = scanner.lastTextEnd;
  const before = uses.savesAroundFallbacks ? saveScanner() : undefined;
  const token = scanOriginal(at, row);
  const gap = gapBetween(from, scanner.tokenStart);
  let allowed = fallbacksBefore[token * Gap.Count + gap];
  if (allowed === 0) return uses.twins ? takeTwin(token, gap) : token;

  const start = scanner.tokenStart;
  const given = scanner.fallbackPlace === from ? scanner.givenFallbacks : 0;
  const after = uses.savesAroundFallbacks ? saveScanner() : undefined;
  if (uses.savesAroundFallbacks) before!();
  // More may be typed at the end of a prefix, so nothing is due there.
  allowed = token === endOfInput && layout.isPrefix ? 0 : allowed & ~given;
  const index = dueFallback(token, gap, allowed, canComeNext);
  if (index < 0) {
    if (uses.savesAroundFallbacks) after!();
    return uses.twins ? takeTwin(token, gap) : token;
  }
  scanner.lastTextEnd = from;
  scanner.tokenStart = start;
  scanner.tokenEnd = at;
  // A row may let a token through that is no candidate, in place of one that is.
  if (row !== exactRow && candidates[exactRow + token] === Candidate.ByTrial) return scanOrFallBack(at, exactRow);
  scanner.emptyTokenCount++;
  scanner.fallbackPlace = from;
  scanner.givenFallbacks = given | (1 << index);
  return twinOf(fallbackTokens[index], gap);
}

/** The index of the first of the `allowed` fallbacks that fits, if the token itself does not; and else -1. */
export function dueFallback(token: number, gap: number, allowed: number, fits: (terminal: number) => boolean): number {
  if (allowed === 0 || fits(twinOf(token, gap))) return -1;
  for (let index = 0; index < fallbackTokens.length; index++)
    if ((allowed >> index) & 1 && fits(twinOf(fallbackTokens[index], gap))) return index;
  return -1;
}

export function isFallback(terminal: number): boolean {
  return fallbackTokens.some((own) => [own, twinOf(own, Gap.Space), twinOf(own, Gap.Line)].includes(terminal));
}
