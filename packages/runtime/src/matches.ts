// The stack of the engines that run on the machine net. A handle's length is only known once it is there, so its
// value is made by a builder (handle.ts), from the items and the branches between them.
import { branchLists, endings, pilotMoves, uses } from "./generated.ts";
import { record } from "./handle.ts";
import { state } from "./state.ts";

export interface Matches {
  top: number;
  values: unknown[];
  /** An entry that matched no token starts where the next token does, and ends where the last one did. */
  starts: number[];
  ends: number[];
  /** How many empty nodes were built before each entry. */
  marks: number[];
  /** The branches that led to each entry, as an index into `branchLists`. */
  ways: number[];
}

export function newMatches(lastEnd: number): Matches {
  return { top: 0, values: [null], starts: [0], ends: [lastEnd], marks: [0], ways: [0] };
}

export function emptyNodeCount(): number {
  return uses.emptyNodes ? state.emptyNodes.length : 0;
}

export function pushMatch(matches: Matches, start: number, mark: number, value: unknown, end: number, way: number) {
  const top = ++matches.top;
  matches.values[top] = value;
  matches.starts[top] = start;
  matches.ends[top] = end;
  matches.ways[top] = way;
  if (uses.emptyNodes) matches.marks[top] = mark;
}

/** Where the entries hold moves over sets of positions: reads the handle backwards, and leaves the ways that it took. */
export function traceHandle({ top, ways }: Matches, first: number, last: number): void {
  for (let slot = top, candidate = last; slot >= first; slot--) {
    const source = ways[slot] + 2 + 2 * candidate;
    candidate = pilotMoves[source] - 1;
    ways[slot] = pilotMoves[source + 1];
  }
}

/** Replaces the entries from `first` on with the match that they make, and returns its value. */
export function reduceMatches(matches: Matches, first: number, ending: number): unknown {
  const { top, values, starts, ends, marks, ways } = matches;
  const { branches } = state;
  const { build, way, pauses } = endings[ending];
  const mark = emptyNodeCount();
  for (let slot = top + 1; slot >= first; slot--) {
    const list = branchLists[slot > top ? way : ways[slot]];
    for (let index = list.length - 1; index >= 0; index--) branches.push(list[index]);
  }
  let value: unknown;
  if (uses.midActions) {
    const resumes = branches.at(-1) === -1 ? -branches.pop()! : 0;
    record(values, starts, ends, marks, first + resumes, top + 1);
    state.takenEnd = ends[first + resumes - 1];
    value = resumes ? values[first] : build();
    const step = pauses && (value as Generator<void, unknown>).next();
    if (step && step.done) value = step.value;
  } else {
    record(values, starts, ends, marks, first, top + 1);
    state.takenEnd = ends[first - 1];
    value = build();
  }
  if (first > top) pushMatch(matches, state.tokenStart, mark, value, ends[top], 0);
  ends[first] = ends[top];
  matches.top = first;
  return (values[first] = value);
}
