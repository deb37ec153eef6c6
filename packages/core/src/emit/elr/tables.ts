// The pilot as the tables of runtime/src/elr.
import type { Pilot } from "../../elr/pilot.ts";
import { pilotTables } from "../../elr/tables.ts";
import { listOf, recordOf } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { packLists, packNumbers, packRows } from "../tables/pack.ts";

export function emitElr(pilot: Pilot, { linker, handles, candidates }: Emitter): void {
  const { rows, width, columns, movePointers, hasMultipleTransitions, arcFolds, resumeMove } = pilotTables(
    pilot,
    handles,
  );
  const scanRows = pilot.states.map(({ scanContext }) => (scanContext ? candidates.rowOf(scanContext) : 0));
  linker.enable({ multipleTransitions: hasMultipleTransitions, folds: arcFolds.size > 0 });
  linker.provideOfPlan("elr", {
    pilotTable: () => packRows(rows, width),
    pilotWidth: () => width,
    pilotRows: () => packNumbers(scanRows),
    pilotTokenCount: () => pilot.net.grammar.lexicon.tokens.length,
    finishedPositions: () => packNumbers(columns.finishedPositions),
    finishedEndings: () => packNumbers(columns.finishedEndings),
    finishedColumns: () => packNumbers(columns.finishedColumns),
    moveTargets: () => packNumbers(columns.moveTargets),
    moveArcs: () => packNumbers(columns.moveArcs),
    moveBases: () => packNumbers(columns.moveBases),
    usualArcs: () => packNumbers(columns.usualArcs),
    arcSources: () => packNumbers(columns.arcSources),
    arcBranches: () => packNumbers(columns.arcBranches),
    movePointers: () => packLists(movePointers),
    arcFolds: () => recordOf([...arcFolds].map(([arc, fold]) => [arc, listOf(fold)])),
    resumeMove: () => resumeMove,
  });
}
