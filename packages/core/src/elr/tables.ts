// Builds the tables that the pilot's driver runs on. runtime/src/elr/generated.ts says what each holds.
import { reduceAction, startPosition } from "@gramloom/runtime";
import { type Ending, resuming } from "../net/epsilon-paths.ts";
import { interner, range, unique } from "../support/collections.ts";
import { foldsOf } from "./folds.ts";
import { type PathMove, pathsOf } from "./paths.ts";
import type { Pilot } from "./pilot.ts";

/** Numbers what the builders of values need. */
export interface HandleIds {
  branchList(branches: number[]): number;
  ending(ending: Ending): number;
}

interface Move {
  target: number;
  arc: number;
  base: number;
  pointers: number[];
}

export function pilotTables(pilot: Pilot, ids: HandleIds) {
  const { net, states } = pilot;
  const paths = pathsOf(pilot);
  const folds = foldsOf(paths.arcs);

  // The runtime tells arcs apart only by their source and their branches. Arc 0 stands for none.
  const arcs = interner<{ source: number; branches: number }>(({ source, branches }) => `${source} ${branches}`);
  const arcOf = (source: number, branches: number[]) => 1 + arcs.add({ source, branches: ids.branchList(branches) });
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
      const numbers = [paths.positionOf(finished), ids.ending(ending), net.items[finished.item].symbol];
      row.set(token, reduceAction(reductions.add(numbers)));
    }
    return row;
  });
  // The position after a paused builder is one that no machine has.
  const paused = paths.arcs.reduce((most, { target }) => Math.max(most, target), 0) + 1;
  const foldTable = new Map(
    folds.flatMap((fold, arc): [number, number[]][] => {
      if (!fold) return [];
      const rest = plainMove(arcOf(paused, fold.rest));
      return [[arcIds[arc], [ids.ending(fold.ending), rest]]];
    }),
  );
  return {
    rows,
    width: net.terminals + net.nonterminals.length,
    columns: {
      finishedPositions: reductions.values.map(([position]) => position),
      finishedEndings: reductions.values.map(([, ending]) => ending),
      finishedColumns: reductions.values.map(([, , symbol]) => symbol),
      moveTargets: moves.values.map(({ target }) => target),
      moveArcs: moves.values.map(({ arc }) => arc),
      moveBases: moves.values.map(({ base }) => base),
      usualArcs: range(paused).map((position) => usualArcs.get(position) ?? 0),
      arcSources: [0, ...arcs.values.map(({ source }) => source)],
      arcBranches: [0, ...arcs.values.map(({ branches }) => branches)],
    },
    movePointers: moves.values.map(({ pointers }) => pointers),
    hasMultipleTransitions: usualArcs.size > 0,
    arcFolds: foldTable,
    resumeMove,
  };
}
