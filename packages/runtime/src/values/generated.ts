// What core/src/emit/values writes.
import type { Numbers } from "../tables/unpack.ts";

/** The branches that an alternative takes between two of its items: into or past an option, round a list again. */
export declare const branchLists: number[][];

/**
 * The ways in which a handle can end: the builder of its alternative, and the branches after its last item, as an index
 * into `branchLists`. A builder reads the entries after `at`. One that can pause is a generator, and is resumed with a new `at`.
 */
export declare const endings: {
  build(at: number, values: unknown[], starts: number[], ends: number[], emptyCounts?: number[]): unknown;
  branches: number;
  isGenerator?: boolean;
}[];

/** By ending, "alternative 2 of Expr", for messages. */
export declare const endingNames: string[];

/** The moves between sets of positions, in the machines of descent. Each is a `PositionMove`. */
export declare const positionMoves: Numbers;
