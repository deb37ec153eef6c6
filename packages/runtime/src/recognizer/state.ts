import type { Restore } from "../scanner/position.ts";
import type { Frontier } from "./recognizer.ts";

/** A place that the trailing recognizer has reached. */
export interface TrailingPoint {
  restore: Restore;
  progress: number;
  frontier: Frontier;
}

export const trials = {
  /** What trials start from. Null leaves it to be found, from the LR driver's stack or by the trailing recognizer. */
  frontier: null as Frontier | null,
  /** For the trailing recognizer: the scanner's `progress` that `frontier` belongs to, and the places that it can resume from. */
  frontierEnd: 0,
  trailingPoints: [] as TrailingPoint[],
};
