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
  // Rows share large buffers, since each buffer costs the garbage collector.
  let [store, used] = [new Int32Array(0), 0];
  const take = () => {
    if (used + 2 * width > store.length) [store, used] = [new Int32Array(Math.max(2 * store.length, 16 * width)), 0];
    const [buffer, start] = [store, used];
    let end = start;
    for (let column = 0; column < width; column++) if (cells[column] !== 0) buffer[end++] = column;
    const count = end - start;
    for (let index = start; index < end; index++) {
      buffer[index + count] = cells[buffer[index]];
      cells[buffer[index]] = 0;
    }
    used = end + count;
    return { columns: buffer.subarray(start, end), values: buffer.subarray(end, used) };
  };
  return { cells, take };
}
