// For drivers whose own state a trial cannot look at: a recognizer trails behind, and catches up when it is asked.
import { unexpected } from "../errors/unexpected.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { progress, rewind, saveScanner } from "../scanner/position.ts";
import { recognizer } from "./generated.ts";
import type { Frontier } from "./recognizer.ts";
import { scanAfter } from "./scan-after.ts";
import { trials } from "./state.ts";

/** `currentFrontier` for such a driver. */
export function trailingFrontier(): Frontier {
  const target = progress();
  if (trials.frontier && trials.frontierEnd === target) return trials.frontier;
  const { trailingPoints } = trials;
  const restore = saveScanner();
  // Looking ahead takes the recognizer past where the driver goes on from.
  while (trailingPoints.length && trailingPoints.at(-1)!.progress > target) trailingPoints.pop();
  const last = trailingPoints.at(-1);
  if (last) last.restore();
  else rewind();
  let frontier = last?.frontier ?? recognizer.begin(parsing.entry);
  while (progress() < target) {
    frontier = recognizer.advance(frontier, scanAfter(frontier));
    if (!frontier.length) throw unexpected();
    trailingPoints[uses.readsAhead ? trailingPoints.length : 0] = {
      restore: saveScanner(),
      progress: progress(),
      frontier,
    };
  }
  restore();
  trials.frontierEnd = target;
  return (trials.frontier = frontier);
}
