// The errors of a recovery. There may be many, so each takes no time in proportion to the text.
import { type Fault, faultAt } from "../errors.ts";
import { labels, softKeywords, uses } from "../generated.ts";
import { inputStart } from "../parse.ts";
import { advance, canFollow, type Frontier, readsAsWord } from "../recognizer.ts";
import { state } from "../state.ts";
import { describeUnexpected } from "../unexpected.ts";

export type Locator = (offset: number) => [line: number, column: number];

export function newLocator(): Locator {
  const starts = [inputStart()];
  for (const { 0: lineEnd, index } of state.input.matchAll(/\r\n?|\n/g)) starts.push(index + lineEnd.length);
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
  const expected = labels.filter((label, token) => {
    if (!label || !canFollow(frontier, token)) return false;
    return uses.softKeywords ? !softKeywords.includes(token) || !advance(frontier, token).every(readsAsWord) : true;
  });
  return [...new Set(expected)].sort();
}

/** For the token that was scanned last. The result takes what was done about it. */
export function pendingFault(frontier: Frontier, locate: Locator): (remedy: string) => Fault {
  const expected = expectedByTrial(frontier);
  const [offset, message, found] = describeUnexpected(expected, "");
  return (remedy) => faultAt("unexpected", offset, ...locate(offset), `${message}. ${remedy}`, found, expected);
}

export function describeRepair(dropped: string | null, inserted: number[], place: string): string {
  const text = dropped && dropped.length > 30 ? `${dropped.slice(0, 29)}…` : dropped;
  const tokens =
    inserted
      .slice(0, 8)
      .map((token) => labels[token])
      .join(" ") + (inserted.length > 8 ? " …" : "");
  const old = text ? JSON.stringify(text) : "a line end or an indentation";
  if (dropped === null)
    return inserted.length ? `Repaired by inserting ${tokens} at ${place}` : "It could not be repaired";
  return `Repaired by ${inserted.length ? `replacing ${old} with ${tokens}` : `dropping ${old}`} at ${place}`;
}
