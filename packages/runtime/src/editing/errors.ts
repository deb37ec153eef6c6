// The errors of a recovery. There may be many, so each takes no time in proportion to the text.
import { tokenLabels } from "../errors/generated.ts";
import type { ParseError } from "../errors/parse-error.ts";
import { newError } from "../errors/parse-error.ts";
import { describeUnexpected } from "../errors/unexpected.ts";
import { uses } from "../link/directives.ts";
import { inputStart } from "../parse/input.ts";
import { parsing } from "../parse/state.ts";
import { recognizer } from "../recognizer/generated.ts";
import type { Frontier } from "../recognizer/recognizer.ts";
import { softKeywords } from "../scanner/generated.ts";

export type Locator = (offset: number) => [line: number, column: number];

export function newLocator(): Locator {
  const starts = [inputStart()];
  for (const { 0: lineEnd, index } of parsing.input.matchAll(/\r\n?|\n/g)) starts.push(index + lineEnd.length);
  return (offset) => {
    let low = 0;
    for (let high = starts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (starts[middle] > offset) high = middle;
      else low = middle;
    }
    return [low + 1, offset - starts[low] + 1];
  };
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

/** The error for the token that was scanned last, still waiting for the sentence that says how it was repaired. */
export function pendingError(frontier: Frontier, locate: Locator): (remedy: string) => ParseError {
  const expected = expectedByTrial(frontier);
  const [offset, message, found] = describeUnexpected(expected, "");
  return (remedy) => newError("unexpected", offset, ...locate(offset), `${message}. ${remedy}`, found, expected);
}

export function describeRepair(dropped: string | null, inserted: number[], place: string): string {
  const text = dropped && dropped.length > 30 ? `${dropped.slice(0, 29)}…` : dropped;
  const tokens =
    inserted
      .slice(0, 8)
      .map((token) => tokenLabels[token])
      .join(" ") + (inserted.length > 8 ? " …" : "");
  const old = text ? JSON.stringify(text) : "a line end or an indentation";
  if (dropped === null)
    return inserted.length ? `Repaired by inserting ${tokens} at ${place}` : "It could not be repaired";
  return `Repaired by ${inserted.length ? `replacing ${old} with ${tokens}` : `dropping ${old}`} at ${place}`;
}
