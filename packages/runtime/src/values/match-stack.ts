// The stack of the engines that run on the machine net. A handle's length is only known once it is there, so its
// value is made by a builder (handle.ts), from the items and the branches between them.
import { PositionMove, resumeBranch } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { scanner } from "../scanner/state.ts";
import { branchLists, endings, positionMoves } from "./generated.ts";
import { record } from "./handle.ts";
import { building } from "./state.ts";

export interface MatchStack {
  top: number;
  values: unknown[];
  /** An entry that matched no token starts where the next token does, and ends where the last one did. */
  starts: number[];
  ends: number[];
  /** How many empty nodes were built before each entry. */
  emptyCounts: number[];
  /** The branches that led to each entry, as an index into `branchLists`. */
  branchIds: number[];
}

export function newMatchStack(lastEnd: number): MatchStack {
  return { top: 0, values: [null], starts: [0], ends: [lastEnd], emptyCounts: [0], branchIds: [0] };
}

export function emptyNodeCount(): number {
  return uses.emptyNodes ? building.emptyNodes.length : 0;
}

export function pushMatch(
  matches: MatchStack,
  start: number,
  emptyCount: number,
  value: unknown,
  end: number,
  branchId: number,
) {
  const top = ++matches.top;
  matches.values[top] = value;
  matches.starts[top] = start;
  matches.ends[top] = end;
  matches.branchIds[top] = branchId;
  if (uses.emptyNodes) matches.emptyCounts[top] = emptyCount;
}

/**
 * A parser that follows sets of positions leaves offsets of `positionMoves` in `branchIds`. This follows the finished item
 * `last` back through those moves, and puts the branches that this one path took in their place.
 */
export function traceHandle({ top, branchIds }: MatchStack, first: number, last: number): void {
  for (let slot = top, item = last; slot >= first; slot--) {
    const source = branchIds[slot] + PositionMove.Sources + 2 * item;
    item = positionMoves[source] - 1;
    branchIds[slot] = positionMoves[source + 1];
  }
}

/** Replaces the entries from `first` on with the match that they make, and returns its value. */
export function reduceMatches(matches: MatchStack, first: number, ending: number): unknown {
  const { top, values, starts, ends, emptyCounts, branchIds } = matches;
  const { branches } = building;
  const { build, branches: branchId, isGenerator } = endings[ending];
  const emptyCount = emptyNodeCount();
  for (let slot = top + 1; slot >= first; slot--) {
    const list = branchLists[slot > top ? branchId : branchIds[slot]];
    for (let index = list.length - 1; index >= 0; index--) branches.push(list[index]);
  }
  let value: unknown;
  if (uses.midActions) {
    // After a mid-rule action, the first entry is the paused builder and no item.
    const resumes = +(branches.at(-1) === resumeBranch);
    if (resumes) branches.pop();
    record(values, starts, ends, first + resumes, top + 1, emptyCounts);
    building.takenEnd = ends[first + resumes - 1];
    value = resumes ? values[first] : build();
    const step = isGenerator && (value as Generator<void, unknown>).next();
    if (step && step.done) value = step.value;
  } else {
    record(values, starts, ends, first, top + 1, emptyCounts);
    building.takenEnd = ends[first - 1];
    value = build();
  }
  if (first > top) pushMatch(matches, scanner.tokenStart, emptyCount, value, ends[top], 0);
  ends[first] = ends[top];
  matches.top = first;
  return (values[first] = value);
}
