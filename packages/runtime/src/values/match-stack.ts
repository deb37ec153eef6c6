// The stack of the engines that run on the machine net. A handle's length is only known once it is there, so its
// value is made by a builder, from the items and the branches between them.
import { noBranches, PositionMove, resumeBranch } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { scanner } from "../scanner/state.ts";
import { branchLists, endings, positionMoves } from "./generated.ts";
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
    const source = branchIds[slot] + PositionMove.Size * item;
    item = positionMoves[source + PositionMove.Source] - 1;
    branchIds[slot] = positionMoves[source + PositionMove.Branches];
  }
}

/** Replaces the entries from `first` on with the match that they make, and returns its value. */
export function reduceMatches(matches: MatchStack, first: number, ending: number): unknown {
  // Builders look one entry ahead for where the next item starts, and an empty match becomes that entry.
  matches.starts[matches.top + 1] = scanner.tokenStart;
  if (uses.emptyNodes) matches.emptyCounts[matches.top + 1] = building.emptyNodes.length;
  return buildMatch(matches, first, ending);
}

/** `reduceMatches` where the entry above the top is there already. */
export function buildMatch(matches: MatchStack, first: number, ending: number): unknown {
  const { top, values, starts, ends } = matches;
  const own = endings[ending];
  if (own.branches !== noBranches) stackBranches(matches, first, own.branches);
  // After a pause, the first entry is the builder and no item.
  const resumes = uses.pausingBuilders ? own.isGenerator && takesBranch(resumeBranch) : 0;
  let value = resumes
    ? values[first]
    : own.build(first - 1, values, starts, ends, uses.emptyNodes ? matches.emptyCounts : undefined);
  if (uses.pausingBuilders && own.isGenerator) {
    const step = (value as Generator<void, unknown, number>).next(first);
    if (step.done) value = step.value;
  }
  ends[first] = ends[top];
  matches.top = first;
  return (values[first] = value);
}

/** Puts the branches of a handle where its builder takes them from, the first on top. */
function stackBranches({ top, branchIds }: MatchStack, first: number, last: number): void {
  const { branches } = building;
  for (let slot = top + 1; slot >= first; slot--) {
    const list = branchLists[slot > top ? last : branchIds[slot]];
    for (let index = list.length - 1; index >= 0; index--) branches.push(list[index]);
  }
}

/** Takes the next branch if it is this one. */
export function takesBranch(branch: number): boolean {
  const { branches } = building;
  return branches.length > 0 && branches[branches.length - 1] === branch && branches.pop() === branch;
}
