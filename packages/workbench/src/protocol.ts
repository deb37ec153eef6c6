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

/** Where the page can load a parser, or why it cannot. */
export type Loadable = { url: string } | { fault: string };

/** What it takes to try texts. */
export interface TestParser extends Pick<Inspection, "entries" | "tokens" | "typeKey"> {
  /** The parser without the imports that only actions need. */
  forTrees: Loadable;
  forValues: Loadable;
  recipe: Recipe;
}

export type Update =
  | { kind: "working" }
  | { kind: "snapshot"; snapshot: Snapshot; testParser: TestParser | null }
  /** The free positions of the last snapshot, which take longer to work out. */
  | { kind: "freedom"; freedom: Freedom }
  | { kind: "fault"; message: string };
