// For drivers whose own state a trial cannot look at: a recognizer follows behind, and catches up when it is asked.
import { type Cursor, progress, saveCursor } from "./cursor.ts";
import { uses } from "./generated.ts";
import { rewind } from "./parse.ts";
import { advance, begin, type Frontier } from "./recognizer.ts";
import { state } from "./state.ts";
import { scanAfter, unexpected } from "./unexpected.ts";

export interface Shadow {
  cursor: Cursor;
  progress: number;
  frontier: Frontier;
}

export function shadowFrontier(): Frontier {
  const target = progress();
  if (state.frontier && state.frontierEnd === target) return state.frontier;
  const { shadows } = state;
  const goBack = saveCursor();
  // Looking ahead takes the shadow past where the driver goes on from.
  while (shadows.length && shadows.at(-1)!.progress > target) shadows.pop();
  const last = shadows.at(-1);
  if (last) last.cursor();
  else rewind();
  let frontier = last?.frontier ?? begin(state.entry);
  while (progress() < target) {
    frontier = advance(frontier, scanAfter(frontier));
    if (!frontier.length) throw unexpected();
    shadows[uses.readsAhead ? shadows.length : 0] = { cursor: saveCursor(), progress: progress(), frontier };
  }
  goBack();
  state.frontierEnd = target;
  return (state.frontier = frontier);
}
