// For drivers whose own state a trial cannot look at: a recognizer follows behind, and catches up when it is asked.
import { type Cursor, restoreCursor, saveCursor } from "./cursor.ts";
import { uses } from "./generated.ts";
import { rewind } from "./parse.ts";
import { advance, begin, type Frontier } from "./recognizer.ts";
import { state } from "./state.ts";
import { scanAfter, unexpected } from "./unexpected.ts";

export interface Shadow {
  cursor: Cursor;
  frontier: Frontier;
}

export function shadowFrontier(): Frontier {
  if (state.frontier && state.frontierEnd === state.tokenEnd) return state.frontier;
  const { shadows } = state;
  const target = saveCursor();
  // Looking ahead takes the shadow past where the driver goes on from.
  while (shadows.length && shadows.at(-1)!.cursor.end > target.end) shadows.pop();
  const last = shadows.at(-1);
  if (last) restoreCursor(last.cursor);
  else rewind();
  let frontier = last?.frontier ?? begin(state.entry);
  while (state.tokenEnd < target.end) {
    frontier = advance(frontier, scanAfter(frontier));
    if (!frontier.length) throw unexpected();
    shadows[uses.contests ? shadows.length : 0] = { cursor: saveCursor(), frontier };
  }
  restoreCursor(target);
  state.frontierEnd = target.end;
  return (state.frontier = frontier);
}
