// What core/src/emit/values writes.
import type { Numbers } from "../tables/unpack.ts";

/** The branches that an alternative takes between two of its items: into or past an option, round a list again. */
export declare const branchLists: number[][];

/**
 * The ways in which a handle can end: the builder of its alternative, and the branches after its last item, as an index
 * into `branchLists`. A builder with mid-rule actions is a generator.
 */
export declare const endings: { build(): unknown; branches: number; isGenerator?: true }[];

/** By ending, "alternative 2 of Expr", for messages. */
export declare const endingNames: string[];

/** The moves between sets of positions, of the ELR pilot and of the machines of descent. Each is a `PositionMove`. */
export declare const positionMoves: Numbers;
