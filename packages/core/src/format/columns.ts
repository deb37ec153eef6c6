// Chooses the columns in which the levels and the results of neighbouring alternatives begin.
import { ascending, unique } from "../support/collections.ts";

/** The widths of an alternative's parts: its items, its level with its `has` clauses, and its `->` or action. */
export interface Row {
  items: number;
  marks: number;
  result: number;
}

export interface Columns {
  marks: number;
  result: number;
}

/** The columns that line up the most rows within `room`, for each row that is among those. */
export function alignRows(rows: Row[], room: number): (Columns | null)[] {
  const usable = rows.filter(({ items, marks, result }) => marks + result > 0 && items + marks + result < room);
  const marked = usable.filter(({ marks }) => marks);
  const gap = marked.length ? 2 : 1;
  const resultStart = (row: Row, marks: number) => (row.marks ? marks + row.marks : row.items) + gap;
  const takes = (columns: Columns, row: Row) =>
    (!row.marks || (row.items + gap <= columns.marks && columns.marks + row.marks <= room)) &&
    (!row.result || (resultStart(row, columns.marks) <= columns.result && columns.result + row.result <= room));
  const choices = (columns: number[]) => (columns.length ? unique(columns).sort(ascending) : [0]);

  let best: Columns = { marks: 0, result: 0 };
  let most = 0;
  for (const marks of choices(marked.map(({ items }) => items + gap))) {
    for (const result of choices(usable.flatMap((row) => (row.result ? resultStart(row, marks) : [])))) {
      const count = usable.filter((row) => takes({ marks, result }, row)).length;
      if (count > most) [best, most] = [{ marks, result }, count];
    }
  }
  const aligned = new Set(most > 1 ? usable.filter((row) => takes(best, row)) : []);
  return rows.map((row) => (aligned.has(row) ? best : null));
}
