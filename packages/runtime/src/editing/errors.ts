// The errors of a recovery. There may be many, so each takes no time in proportion to the text.
import { describeUnexpected } from "../errors/describe.ts";
import { expectedAcross, faultyToken } from "../errors/gaps.ts";
import { tokenLabels } from "../errors/generated.ts";
import { locator } from "../errors/locator.ts";
import { errorAt, type Locate, type ParseError } from "../errors/parse-error.ts";
import type { ScannedToken } from "../errors/recent-tokens.ts";
import { matchesAfter } from "../errors/unexpected.ts";
import { quotedBriefly, tokenName } from "../errors/wording.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { recognizer } from "../recognizer/generated.ts";
import type { Frontier } from "../recognizer/recognizer.ts";
import { originalOf } from "../scanner/gaps.ts";
import { softKeywords } from "../scanner/generated.ts";

/** What the errors of one recovery share. */
export interface Reporter {
  locate: Locate;
  /** How many more errors may look back and down the stack, which can take as long as reading the text. */
  thoroughErrors: number;
}

export function newReporter(): Reporter {
  const placeOf = locator(parsing.input);
  const locate: Locate = (offset) => {
    const { line, column } = placeOf(offset);
    return [line, column];
  };
  return { locate, thoroughErrors: 100 };
}

/** As `expectedAfter`, by trials, which remember their long walks. */
export function expectedByTrial(frontier: Frontier): string[] {
  const expected = tokenLabels.filter((label, token) => {
    if (!label || !recognizer.canFollow(frontier, token)) return false;
    return uses.softKeywords
      ? !softKeywords.includes(token) || !recognizer.advance(frontier, token).every(recognizer.readsAsWord)
      : true;
  });
  return [...new Set(expected)].sort();
}

/** The error for the last of the tokens, still waiting for the sentence that says how it was repaired. */
export function pendingError(recent: ScannedToken[], reporter: Reporter): (remedy: string) => ParseError {
  const { frontier } = uses.fallbacks ? faultyToken(recent) : recent.at(-1)!;
  const { locate } = reporter;
  const context =
    reporter.thoroughErrors-- > 0 ? { matches: matchesAfter(frontier), recent } : { matches: [], recent: [] };
  const expected = uses.gaps ? expectedAcross(frontier, [recent.at(-1)!.gap!]) : expectedByTrial(frontier);
  const [offset, reason, ...rest] = describeUnexpected(expected, "", locate, context);
  return (remedy) => errorAt("unexpected", offset, `${reason}. ${remedy}`, ...rest, locate);
}

export function describeRepair(dropped: string | null, terminals: number[], place: string): string {
  const inserted = uses.gaps ? terminals.map(originalOf).filter((token) => token && tokenLabels[token]) : terminals;
  if (uses.gaps && dropped === null && terminals.length && !inserted.length)
    return `Repaired by changing the white space at ${place}`;
  const tokens = inserted.slice(0, 8).map(tokenName).join(" ") + (inserted.length > 8 ? " …" : "");
  const old = dropped ? quotedBriefly(dropped) : "a line end or an indentation";
  if (dropped === null)
    return inserted.length ? `Repaired by inserting ${tokens} at ${place}` : "It could not be repaired";
  return `Repaired by ${inserted.length ? `replacing ${old} with ${tokens}` : `dropping ${old}`} at ${place}`;
}
