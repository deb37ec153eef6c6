// What core/src/emit/elr writes. A position is a place in a machine, and an arc leads from one to the next.
import type { Numbers } from "../tables/unpack.ts";

/** A row of `pilotWidth` actions for each state of the pilot. A shift or a goto is the number of a move. */
export declare const pilotTable: Numbers;
export declare const pilotWidth: number;
/** By state, its candidate row. */
export declare const pilotRows: Numbers;
/** The terminals from here on are markers, which the table has no actions for. */
export declare const pilotTokenCount: number;

/** By reduction: the position where the match ends, its index in `endings`, and the column of its nonterminal. */
export declare const finishedPositions: Numbers;
export declare const finishedEndings: Numbers;
export declare const finishedColumns: Numbers;

/** By move, the state that it enters. */
export declare const moveTargets: Numbers;
/** By move, its one arc, or 0 if it has multiple transitions. */
export declare const moveArcs: Numbers;
/**
 * By move: 0 if it only begins matches, and else 1. If just one match stays open, and has a list that can be folded, its
 * position before the move is added.
 */
export declare const moveBases: Numbers;
/** By move with multiple transitions: pairs of a position and the arc that leads there, where that is not the usual one. */
export declare const movePointers: Int32Array[];
/** By position. */
export declare const usualArcs: Numbers;

/** By arc: the position that it leaves, and its index in `branchLists`. */
export declare const arcSources: Numbers;
export declare const arcBranches: Numbers;
/** By arc that goes round a list: the ending that pauses the builder there, and a move for the rest of the arc. */
export declare const arcFolds: Record<number, [ending: number, rest: number] | undefined>;
/** The move of a stack entry that holds a paused builder. */
export declare const resumeMove: number;
