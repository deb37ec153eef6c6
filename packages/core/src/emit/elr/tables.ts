// The pilot as the tables of runtime/src/elr.
import { reduceAction, startPosition } from "@gramloom/runtime";
import { foldsOf } from "../../elr/folds.ts";
import { type PathMove, pathsOf } from "../../elr/paths.ts";
import type { Pilot } from "../../elr/pilot.ts";
import { resuming } from "../../net/epsilon-paths.ts";
import { interner, range, unique } from "../../support/collections.ts";
import { listOf, recordOf } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { packLists, packNumbers, packRows } from "../tables/pack.ts";

/** The fields are those of the runtime's tables that begin with `move`. */
interface Move {
  target: number;
  arc: number;
  base: number;
  pointers: number[];
}

export function emitElr(pilot: Pilot, { linker, handles, candidates }: Emitter): void {
  const { net, states } = pilot;
  const paths = pathsOf(pilot);
  const folds = foldsOf(paths.arcs);
  const width = net.terminals + net.nonterminals.length;

  // The runtime tells arcs apart only by their source and their branches. Arc 0 stands for none.
  const arcs = interner<{ source: number; branches: number }>(({ source, branches }) => `${source} ${branches}`);
  const arcOf = (source: number, branches: number[]) => 1 + arcs.add({ source, branches: handles.branchList(branches) });
  const arcIds = paths.arcs.map(({ source, point, index }) => arcOf(source, point.label.branches[index]));
  const moves = interner<Move>(({ target, arc, base, pointers }) => [target, arc, base, ...pointers].join());
  const plainMove = (arc: number) => moves.add({ target: 0, arc, base: 0, pointers: [] });
  // No move has the number 0, which is an error in the table.
  plainMove(0);
  const resumeMove = plainMove(arcOf(startPosition, resuming));

  const foldable = new Set(paths.arcs.flatMap(({ source, target }, arc) => (folds[arc] ? [source, target] : [])));
  const usualArcs = new Map<number, number>();
  const moveOf = ({ target, arcs: taken, open }: PathMove) => {
    const goesOn = taken.some((arc) => paths.arcs[arc].source !== startPosition);
    const base = !goesOn ? 0 : open.length === 1 && foldable.has(open[0]) ? 1 + open[0] : 1;
    const ids = unique(taken.map((arc) => arcIds[arc]));
    if (ids.length === 1) return moves.add({ target, arc: ids[0], base, pointers: [] });
    const pointers = taken.flatMap((arc) => {
      const position = paths.arcs[arc].target;
      if (!usualArcs.has(position)) usualArcs.set(position, arcIds[arc]);
      return usualArcs.get(position) === arcIds[arc] ? [] : [position, arcIds[arc]];
    });
    return moves.add({ target, arc: 0, base, pointers });
  };

  const reductions = interner<number[]>((numbers) => numbers.join());
  const rows = states.map((state, id) => {
    const row = new Map<number, number>();
    for (const [symbol, move] of paths.moves[id]) row.set(symbol, moveOf(move));
    for (const [token, { candidate, ending }] of state.reductions) {
      const finished = state.candidates[candidate];
      const numbers = [paths.positionOf(finished), handles.ending(ending), net.items[finished.item].symbol];
      row.set(token, reduceAction(reductions.add(numbers)));
    }
    return row;
  });
  // The position after a paused builder is one that no machine has.
  const paused = paths.arcs.reduce((most, { target }) => Math.max(most, target), 0) + 1;
  const foldTable = new Map(
    folds.flatMap((fold, arc) => {
      if (!fold) return [];
      const rest = plainMove(arcOf(paused, fold.rest));
      return [[arcIds[arc], listOf([handles.ending(fold.ending), rest])] as const];
    }),
  );
  const scanRows = states.map(({ scanContext }) => (scanContext ? candidates.rowOf(scanContext) : 0));
  const column = <T>(values: T[], field: (value: T) => number) => packNumbers(values.map(field));

  linker.enable({ multipleTransitions: usualArcs.size > 0, folds: foldTable.size > 0 });
  linker.provide("elr", {
    pilotTable: () => packRows(rows, width),
    pilotWidth: () => width,
    pilotRows: () => packNumbers(scanRows),
    pilotTokenCount: () => net.grammar.lexicon.tokens.length,
    finishedPositions: () => column(reductions.values, ([position]) => position),
    finishedEndings: () => column(reductions.values, ([, ending]) => ending),
    finishedColumns: () => column(reductions.values, ([, , symbol]) => symbol),
    moveTargets: () => column(moves.values, ({ target }) => target),
    moveArcs: () => column(moves.values, ({ arc }) => arc),
    moveBases: () => column(moves.values, ({ base }) => base),
    movePointers: () => packLists(moves.values.map(({ pointers }) => pointers)),
    usualArcs: () => column(range(paused), (position) => usualArcs.get(position) ?? 0),
    arcSources: () => packNumbers([0, ...arcs.values.map(({ source }) => source)]),
    arcBranches: () => packNumbers([0, ...arcs.values.map(({ branches }) => branches)]),
    resumeMove: () => resumeMove,
    arcFolds: () => recordOf(foldTable),
  });
}
