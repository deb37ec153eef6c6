/** The cells of a table's row that are not 0, by ascending column. A large table has millions, too many for maps. */
export interface Row {
  columns: Int32Array;
  values: Int32Array;
}

export function rowOf(cells: Iterable<[column: number, value: number]>): Row {
  const sorted = [...cells].filter(([, value]) => value).sort((a, b) => a[0] - b[0]);
  return {
    columns: new Int32Array(sorted.map(([column]) => column)),
    values: new Int32Array(sorted.map(([, value]) => value)),
  };
}

export function cellsIn({ columns, values }: Row): [column: number, value: number][] {
  return Array.from(columns, (column, index) => [column, values[index]]);
}

/** Rows are written into `cells` one at a time, and `take` leaves it blank again. */
export function rowWriter(width: number): { cells: Int32Array; take(): Row } {
  const cells = new Int32Array(width);
  const [columns, values] = [new Int32Array(width), new Int32Array(width)];
  const take = () => {
    let count = 0;
    for (let column = 0; column < width; column++) {
      if (cells[column] === 0) continue;
      columns[count] = column;
      values[count++] = cells[column];
    }
    cells.fill(0);
    return { columns: columns.slice(0, count), values: values.slice(0, count) };
  };
  return { cells, take };
}
