import { progress } from "./cursor.ts";
import { errorAt, type Fault, lineAndColumn } from "./errors.ts";
import { anyTokenRow, exactRow, labels, ruleNames, scan, scanText, softKeywords, uses } from "./generated.ts";
import { layoutPlace } from "./layout.ts";
import { rewind } from "./parse.ts";
import { advance, begin, type Frontier, openRule, readsAsWord } from "./recognizer.ts";
import { state } from "./state.ts";

/** The engines only notice that the text is wrong, which costs them nothing. The recognizer reads it again to say how. */
export function unexpected(): Fault {
  let frontier = begin(state.entry);
  rewind();
  for (let next = frontier; next.length; next = advance(frontier, scanAfter(frontier))) frontier = next;
  const expected = expectedAfter(frontier);
  const open = openRule(frontier);
  const within = open ? ` in ${ruleNames[open[0]]}, which began at ${lineAndColumn(open[1]).join(":")}` : "";
  return errorAt("unexpected", ...describeUnexpected(expected, within), expected);
}

/** Scans the next token, by default with exactly the candidates that this frontier has. */
export function scanAfter(frontier: Frontier, row?: number): number {
  if (uses.candidateSets) {
    state.frontier = frontier;
    if (uses.shadow) state.frontierEnd = progress();
    return scan(state.tokenEnd, row ?? exactRow);
  } else {
    return scan(state.tokenEnd);
  }
}

/** `currentFrontier` where every trial comes from a recognizer. */
export function lastFrontier(): Frontier {
  return state.frontier!;
}

export function expectedAfter(frontier: Frontier): string[] {
  const expected = labels.filter((label, token) => {
    const next = label ? advance(frontier, token) : [];
    return uses.softKeywords ? next.length && !(softKeywords.includes(token) && next.every(readsAsWord)) : next.length;
  });
  return (uses.sharedLabels ? [...new Set(expected)] : expected).sort();
}

function abridged(names: string[]): string[] {
  return names.length > 14 ? [...names.slice(0, 10), `${names.length - 10} more`] : names;
}

/** For the token that was scanned last. It moves the scanner. */
export function describeUnexpected(
  expected: string[],
  within: string,
): [offset: number, message: string, found: string | null] {
  const place = uses.layout ? layoutPlace() : undefined;
  const offset = uses.layout ? (place?.[0] ?? state.tokenStart) : state.tokenStart;
  const fault = uses.indentation ? state.previousToken === 1 && state.lineStart >= 0 && state.layoutFault : undefined;
  const token = uses.candidateSets ? scanText(offset, anyTokenRow) : scanText(offset);
  const ahead = state.input.slice(offset, offset + 40);
  const found =
    token > 1 && state.tokenStart === offset ? ahead.slice(0, state.tokenEnd - offset) : ([...ahead][0] ?? null);
  const wanted = uses.manyTokens ? abridged(expected) : expected;
  const list = (wanted[1] ? `${wanted.slice(0, -1).join(", ")} or ` : "") + wanted.at(-1);
  const shown = found ? JSON.stringify(found) : labels[0];
  const message = `Expected ${list}, but found ${uses.layout ? (place?.[1] ?? shown) : shown}${within}`;
  return [offset, uses.indentation ? fault || message : message, found];
}
