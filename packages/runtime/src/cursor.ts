// Where the scanner stands, for whatever reads ahead and comes back.
import { state } from "./state.ts";

export interface Cursor {
  start: number;
  end: number;
}

export function saveCursor(): Cursor {
  return { start: state.tokenStart, end: state.tokenEnd };
}

export function restoreCursor(cursor: Cursor): void {
  state.tokenStart = cursor.start;
  state.tokenEnd = cursor.end;
}
