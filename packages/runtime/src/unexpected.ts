import { errorAt, type ParseError } from "./errors.ts";
import { anyTokenRow, exactRow, labels, scan, softKeywords, uses } from "./generated.ts";
import { inputStart } from "./parse.ts";
import { advance, begin, readsAsWord } from "./recognizer.ts";
import type { Stack } from "./stack.ts";
import { state } from "./state.ts";

/** The engines only notice that the text is wrong, which costs them nothing. The recognizer reads it again to say how. */
export function unexpected(): ParseError {
  let frontier = begin(state.entry);
  state.tokenEnd = inputStart();
  for (let next = frontier; next.length; next = advance(frontier, scanAfter(frontier))) frontier = next;
  return unexpectedAt(state.tokenStart, expectedAfter(frontier));
}

/** Scans the next token, with exactly the candidates that this frontier has. */
export function scanAfter(frontier: Stack[]): number {
  if (uses.candidateSets) {
    state.frontier = frontier;
    return scan(state.tokenEnd, exactRow);
  } else {
    return scan(state.tokenEnd);
  }
}

export function expectedAfter(frontier: Stack[]): string[] {
  const expected = labels.filter((label, token) => {
    const next = label ? advance(frontier, token) : [];
    return uses.softKeywords ? next.length && !(softKeywords.includes(token) && next.every(readsAsWord)) : next.length;
  });
  return [...new Set(expected)].sort();
}

export function unexpectedAt(offset: number, expected: string[]): ParseError {
  const token = uses.candidateSets ? scan(offset, anyTokenRow) : scan(offset);
  const ahead = state.input.slice(offset, offset + 40);
  const found = token > 1 ? ahead.slice(0, state.tokenEnd - offset) : ([...ahead][0] ?? null);
  const wanted = expected.length > 12 ? [...expected.slice(0, 10), `${expected.length - 10} more`] : expected;
  const list = wanted.length > 1 ? `${wanted.slice(0, -1).join(", ")} or ${wanted.at(-1)}` : wanted[0];
  return errorAt(
    "unexpected",
    offset,
    `Expected ${list}, but found ${found ? JSON.stringify(found) : labels[0]}`,
    found,
    expected,
  );
}
