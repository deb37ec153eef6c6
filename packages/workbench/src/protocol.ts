// What the command line gives the pages.
import type { FreePositions, Inspection, Recipe, Sizes } from "@gramloom/core";

export interface Snapshot extends Inspection {
  name: string;
  sizes: Sizes | null;
}

export interface Freedom {
  positions: FreePositions[];
  fault: string | null;
}

export interface ReportData {
  snapshot: Snapshot;
  freedom: Freedom;
}

/** A parser to try texts with: where to load it, or why that cannot be done. */
export interface Trial {
  url?: string;
  fault?: string;
  recipe: Recipe;
  entries: string[];
  skips: string[];
}

export type Update =
  | { kind: "working" }
  | { kind: "snapshot"; snapshot: Snapshot; trial: Trial | null }
  /** For the snapshot before it. */
  | { kind: "freedom"; freedom: Freedom }
  | { kind: "fault"; message: string };
