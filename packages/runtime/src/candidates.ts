import { candidates, ghosts, skippedBefore, uses } from "./generated.ts";
import { canFollow, currentFrontier } from "./recognizer.ts";

/** The end of input needs no cell, so its cell says whether anything may be skipped. */
export function isCandidate(row: number, token: number): boolean {
  const cell = candidates[row + token];
  return cell === 1 || (cell === 2 && tryCandidate(token));
}

function tryCandidate(token: number): boolean {
  const frontier = currentFrontier();
  if (uses.immediates) {
    if (token === 0) return skippedBefore.some((other) => canFollow(frontier, other));
  }
  if (uses.ghosts) {
    if (ghosts[token] && canFollow(frontier, ghosts[token])) return true;
  }
  return canFollow(frontier, token);
}
