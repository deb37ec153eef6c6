// The last tokens before an error, among which its cause may lie.
import { uses } from "../link/directives.ts";
import type { Frontier, Match } from "../recognizer/recognizer.ts";
import { scanAfter } from "../recognizer/scan-after.ts";
import { gapBetween } from "../scanner/gaps.ts";
import { matchEnd } from "../scanner/position.ts";
import { scanner } from "../scanner/state.ts";

export interface ScannedToken {
  /** The frontier before it. */
  frontier: Frontier;
  start: number;
  end: number;
  /** With `uses.gaps`: its terminal, and its `Gap`. */
  token?: number;
  gap?: number;
}

/** What some grammars' messages need to know. Either list may be empty, which gives a plainer message. */
export interface ErrorContext {
  matches: Match[];
  /** The last is the one at fault. */
  recent: ScannedToken[];
}

const keptTokens = 500;

/** `scanAfter`, which also adds the token to `recent`. */
export function scanNoting(frontier: Frontier, recent: ScannedToken[]): number {
  const from = uses.gaps ? matchEnd() : 0;
  const token = scanAfter(frontier);
  if (recent.push({ frontier, start: scanner.tokenStart, end: scanner.tokenEnd }) > 2 * keptTokens)
    recent.splice(0, keptTokens);
  if (uses.gaps) Object.assign(recent.at(-1)!, { token, gap: gapBetween(from, scanner.tokenStart) });
  return token;
}
