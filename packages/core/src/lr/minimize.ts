// Merges the states, goto columns and reductions of an LR table that no text can tell apart. Flags and variants make many:
// `E • "." Name` has a state for each first token of E that some restriction asks about, wherever it stands.
// This is Moore's partition refinement, from the blocks of likeness.ts. Columns are refined along with the states. A goto
// is only looked up where it exists, so columns stay together as long as no state sends them to different blocks.
import { conflictAction, conflictCellOf, reduceAction, reductionOf } from "@gramloom/runtime";
import { limits } from "../limits.ts";
import { groupBy, interner, numbering, range, unique } from "../support/collections.ts";
import { type Row, rowWriter } from "../support/rows.ts";
import { columnLikeness, reductionLikeness, stateLikeness } from "./likeness.ts";
import type { Choice } from "./split.ts";
import { type ConflictCell, conflictCellKey, type LrTables } from "./tables.ts";

/** The block of each state and of each column. Blocks that come from one are numbered in a row, which packs well. */
interface Blocks {
  states: number[];
  columns: number[];
}

/** Where most states of a large table are like no other, merging saves a bundle about 2%, which is not worth its time. */
function isWorthMerging(blocks: number, states: number): boolean {
  return states > 500 ? 2 * blocks < states : blocks < states;
}

/** The tables stay as they are if there is little to gain, or if merging would take too long. */
export function minimize(tables: LrTables): LrTables {
  const { rows, net } = tables;
  const states = stateLikeness(tables);
  let groups = [...groupBy(range(rows.length), (state) => states[state]).values()];
  if (!isWorthMerging(groups.length, rows.length)) return tables;
  const blocks: Blocks = { states, columns: columnLikeness(tables) };
  const reductions = reductionLikeness(tables);
  const gotos = gotosByColumn(tables);
  const budget = { steps: limits.lrSteps };
  for (;;) {
    blocks.columns = splitColumns(blocks, gotos, net.terminals);
    const renaming = renamingOf(tables, blocks, reductions);
    const split = stateSplitter(tables, renaming, budget);
    const refined = groups.flatMap((group) => split(group));
    if ((budget.steps -= rows.length) < 0) return tables;
    if (refined.length === groups.length) return merged(tables, groups, renaming);
    groups = refined;
    groups.forEach((group, block) => group.forEach((state) => (states[state] = block)));
  }
}

/** For each column, each state that has a goto in it and then the target. */
function gotosByColumn({ rows, width, net }: LrTables): number[][] {
  const gotos = range(width).map((): number[] => []);
  rows.forEach(({ columns, values }, state) => {
    for (let cell = columns.length - 1; cell >= 0 && columns[cell] >= net.terminals; cell--)
      gotos[columns[cell]].push(state, values[cell]);
  });
  return gotos;
}

/** Each column joins the first part of its block that it agrees with. */
function splitColumns({ states, columns }: Blocks, gotos: number[][], terminals: number): number[] {
  const parts = range(columns.length);
  const targets = new Int32Array(states.length).fill(-1);
  for (const block of groupBy(parts.slice(terminals), (column) => columns[column]).values()) {
    for (let left = block; left.length;) {
      const joined: number[] = [];
      left = left.filter((column) => {
        const own = gotos[column];
        for (let at = 0; at < own.length; at += 2)
          if (targets[own[at]] >= 0 && targets[own[at]] !== states[own[at + 1]]) return true;
        for (let at = 0; at < own.length; at += 2) targets[own[at]] = states[own[at + 1]];
        joined.push(column);
        return false;
      });
      for (const column of joined) {
        parts[column] = joined[0];
        for (let at = 0; at < gotos[column].length; at += 2) targets[gotos[column][at]] = -1;
      }
    }
  }
  return parts.map(numbering<number>());
}

interface Renaming extends Pick<LrTables, "reductions" | "conflictCells"> {
  columns: number[];
  /** What a cell becomes if the blocks are merged. */
  cell(column: number, value: number): number;
}

function renamingOf(tables: LrTables, { states, columns }: Blocks, likeness: number[]): Renaming {
  const { rows, net } = tables;
  const stateCount = states.reduce((most, block) => Math.max(most, block), 0) + 1;
  const firstMarker = net.grammar.lexicon.tokens.length;
  const kept = interner<number>((index) => likeness[index] * columns.length + columns[tables.reductions[index].column]);
  const reductions = tables.reductions.map((_, index) => reduceAction(kept.add(index)));
  const actionOf = (column: number, action: number) => {
    if (action < 0) return reductions[reductionOf(action)];
    // The shift of a marker leads nowhere.
    return column >= firstMarker && column < net.terminals ? action : states[action];
  };
  const choiceOf = (choice: Choice): Choice =>
    typeof choice === "number"
      ? actionOf(0, choice)
      : new Map([...choice].map(([token, inner]) => [token, choiceOf(inner)]));
  const cells = interner<ConflictCell>(conflictCellKey);
  const conflicts = tables.conflictCells.map(({ actions, choice }) =>
    conflictAction(
      stateCount,
      cells.add({ actions: actions.map((action) => actionOf(0, action)), choice: choice && choiceOf(choice) }),
    ),
  );
  return {
    columns,
    reductions: kept.values.map((index) => {
      const reduction = tables.reductions[index];
      return { ...reduction, column: columns[reduction.column] };
    }),
    conflictCells: cells.values,
    cell: (column, value) =>
      value < rows.length ? actionOf(column, value) : conflicts[conflictCellOf(rows.length, value)],
  };
}

/** Gives a function that divides states into those whose rows become equal. */
function stateSplitter({ rows, width }: LrTables, renaming: Renaming, budget: { steps: number }) {
  const wanted = new Int32Array(width);
  // For each column, the comparison that last met it. Several cells of a row may fall into one column.
  const metIn = new Int32Array(width);
  let comparison = 0;
  /** The number of columns that the row fills, or -1 if it differs from `wanted` in one. */
  const agreement = ({ columns, values }: Row) => {
    let count = 0;
    comparison++;
    for (let cell = 0; cell < columns.length; cell++) {
      const column = renaming.columns[columns[cell]];
      budget.steps--;
      if (wanted[column] !== renaming.cell(column, values[cell])) return -1;
      if (metIn[column] !== comparison) count++;
      metIn[column] = comparison;
    }
    return count;
  };
  return (group: number[]): number[][] => {
    const parts: number[][] = [];
    for (let left = group; left.length;) {
      if (left.length === 1 || budget.steps < 0) return [...parts, left];
      write(rows[left[0]], renaming, wanted.fill(0));
      const count = agreement(rows[left[0]]);
      const [same, others] = [[left[0]], [] as number[]];
      for (const state of left.slice(1)) (agreement(rows[state]) === count ? same : others).push(state);
      parts.push(same);
      left = others;
    }
    return parts;
  };
}

function write({ columns, values }: Row, renaming: Renaming, cells: Int32Array): void {
  for (let cell = 0; cell < columns.length; cell++) {
    const column = renaming.columns[columns[cell]];
    cells[column] = renaming.cell(column, values[cell]);
  }
}

/** The first state of each group stands for it. */
function merged(tables: LrTables, groups: number[][], renaming: Renaming): LrTables {
  const kept = groups.map(([state]) => state);
  const width = unique(renaming.columns).length;
  const { cells, take } = rowWriter(width);
  const readsWord = new Set(tables.wordStates);
  return {
    ...tables,
    width,
    rows: kept.map((state) => {
      write(tables.rows[state], renaming, cells);
      return take();
    }),
    reductions: renaming.reductions,
    conflictCells: renaming.conflictCells,
    scanContextOf: (state) => tables.scanContextOf(kept[state]),
    wordStates: range(kept.length).filter((state) => readsWord.has(kept[state])),
    returns: new Set(range(kept.length).filter((state) => tables.returns.has(kept[state]))),
    kernels: kept.map((state) => tables.kernels[state]),
    columns: tables.columns.map((column) => renaming.columns[column]),
  };
}
