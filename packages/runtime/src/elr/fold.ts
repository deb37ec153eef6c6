// Folds a long list as it is read, so that it takes no more of the stack than a few of its elements do.
import { startPosition } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { buildMatch, type MatchStack } from "../values/match-stack.ts";
import { arcBranches, arcFolds, arcSources, resumeMove } from "./generated.ts";
import { arcTo } from "./paths.ts";
import { pilot } from "./state.ts";

/** A shorter handle is left as it is. */
export const foldedLength = 32;

/**
 * The last move left open only one of the matches of the state below, which had come to `position` before it. So that
 * one's builder can take the items before the last round of its list. Gives the new top.
 */
export function foldList(matches: MatchStack, position: number): number {
  const { macroStates, enteringMoves, depths } = pilot;
  const { top } = matches;
  let first = top;
  let round = 0;
  let fold: [ending: number, rest: number] | undefined;
  for (let at = position; at !== startPosition;) {
    const arc = arcTo(at, enteringMoves[--first]);
    matches.branchIds[first] = arcBranches[arc];
    if (!fold && (fold = arcFolds[arc])) round = first;
    at = arcSources[arc];
  }
  if (!fold) return top;
  matches.top = round - 1;
  buildMatch(matches, first, fold[0]);
  enteringMoves[first] = resumeMove;
  enteringMoves[round] = fold[1];
  const columns = [macroStates, enteringMoves, depths, matches.values, matches.starts, matches.ends];
  if (uses.emptyNodes) columns.push(matches.emptyCounts);
  const saved = round - first - 1;
  for (const column of columns) for (let slot = round; slot <= top; slot++) column[slot - saved] = column[slot];
  return (matches.top = top - saved);
}
