// What core/src/emit/elr writes.
import type { Numbers } from "../tables/unpack.ts";

/** A row of `pilotWidth` actions for each state of the pilot. A shift or a goto is an offset in `positionMoves`. */
export declare const pilotTable: Numbers;
export declare const pilotWidth: number;
/** By state, its candidate row. */
export declare const pilotRows: Numbers;
/** Each is a `PilotReduction`. */
export declare const pilotReductions: Numbers;
