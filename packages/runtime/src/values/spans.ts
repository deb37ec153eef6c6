import type { Located } from "./state.ts";

/** The place of an optional item, for `$span`. */
export function spanOrNull(start: number, end: number): Located | null {
  return start < end ? { start, end } : null;
}
