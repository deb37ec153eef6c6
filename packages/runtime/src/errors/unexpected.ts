import { endOfInput, firstOwnToken, unknownToken } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { recognizer } from "../recognizer/generated.ts";
import type { Frontier } from "../recognizer/recognizer.ts";
import { scanAfter } from "../recognizer/scan-after.ts";
import { anyTokenRow, scanText, softKeywords } from "../scanner/generated.ts";
import { layoutPlace } from "../scanner/layout.ts";
import { rewind } from "../scanner/position.ts";
import { layout, scanner } from "../scanner/state.ts";
import { ruleNames, tokenLabels } from "./generated.ts";
import type { ParseError } from "./parse-error.ts";
import { errorAt, lineAndColumn } from "./parse-error.ts";

// The error for a token that cannot continue the text. A driver only notices that, which costs it nothing. The
// recognizer then reads the text again from its start, to say what was expected.

export function unexpected(): ParseError {
  let frontier = recognizer.begin(parsing.entry);
  rewind();
  for (let next = frontier; next.length; next = recognizer.advance(frontier, scanAfter(frontier))) frontier = next;
  const expected = expectedAfter(frontier);
  const open = recognizer.openRule(frontier);
  const within = open ? ` in ${ruleNames[open[0]]}, which began at ${lineAndColumn(open[1]).join(":")}` : "";
  return errorAt("unexpected", ...describeUnexpected(expected, within), expected);
}

export function expectedAfter(frontier: Frontier): string[] {
  const expected = tokenLabels.filter((label, token) => {
    const next = label ? recognizer.advance(frontier, token) : [];
    return uses.softKeywords
      ? next.length && !(softKeywords.includes(token) && next.every(recognizer.readsAsWord))
      : next.length;
  });
  return (uses.sharedLabels ? [...new Set(expected)] : expected).sort();
}

function abridged(names: string[]): string[] {
  return names.length > 14 ? [...names.slice(0, 10), `${names.length - 10} more`] : names;
}

/** Describes the token that was scanned last. It moves the scanner. */
export function describeUnexpected(
  expected: string[],
  within: string,
): [offset: number, message: string, found: string | null] {
  let offset = scanner.tokenStart;
  let shown: string | undefined;
  let message: string | undefined;
  if (uses.layout) [offset, shown] = layoutPlace() ?? [offset];
  if (uses.indentation && layout.previousToken === unknownToken && layout.lineStart >= 0) message = layout.layoutError;
  const token = scanText(offset, uses.candidateSets ? anyTokenRow : undefined);
  const ahead = parsing.input.slice(offset, offset + 40);
  const isToken = token >= firstOwnToken && scanner.tokenStart === offset;
  const found = isToken ? ahead.slice(0, scanner.tokenEnd - offset) : ([...ahead][0] ?? null);
  const wanted = uses.manyTokens ? abridged(expected) : expected;
  const list = (wanted[1] ? `${wanted.slice(0, -1).join(", ")} or ` : "") + wanted.at(-1);
  shown ??= found ? JSON.stringify(found) : tokenLabels[endOfInput];
  return [offset, message || `Expected ${list}, but found ${shown}${within}`, found];
}
