// Encodes tables as strings. runtime/src/tables/unpack.ts decodes them and describes the format.
import { joined } from "../../support/collections.ts";
import { type Row, rowOf } from "../../support/rows.ts";

/** A string literal for `unpackNumbers`. */
export function packedNumbers(numbers: number[]): string {
  return literalOf([numbers]);
}

/** Spaces part the lists. */
function literalOf(lists: number[][]): string {
  // No number has more than ten digits in base 44.
  const codes = new Uint8Array(lists.reduce((sum, numbers) => sum + 10 * numbers.length + 1, 0));
  let start = codes.length;
  for (const numbers of lists.toReversed()) {
    for (let index = numbers.length - 1; index >= 0; index--) {
      for (let rest = numbers[index], lowest = 0; rest > 0 || lowest === 0; rest = Math.floor(rest / 44), lowest = 44) {
        const code = 35 + lowest + (rest % 44);
        codes[--start] = code >= 92 ? code + 1 : code;
      }
    }
    codes[--start] = 32;
  }
  return `"${new TextDecoder().decode(codes.subarray(start + 1)).replace(/<(?=\/)/g, "\\x3c")}"`;
}

/** A table this small is written out, which may save a small parser the code that unpacks. */
const maxPlainNumbers = 100;
const maxPlainCells = 1000;

export function packNumbers(numbers: number[]): string {
  if (numbers.length <= maxPlainNumbers) return `[${numbers.join()}]`;
  const hasLongRuns = numbers.length > maxPlainCells && 4 * runsOf(numbers).length < numbers.length;
  if (hasLongRuns && numbers.every((number) => number < 2 ** 16)) return packRuns(numbers);
  return `/* @__PURE__ */ $unpackNumbers(${packedNumbers(numbers)})`;
}

/** Each value, and how many times it comes in a row. */
function runsOf(cells: number[]): number[] {
  const runs: number[] = [];
  cells.forEach((value, index) =>
    index && value === cells[index - 1] ? runs[runs.length - 1]++ : runs.push(value, 1),
  );
  return runs;
}

/** For a table that is needed whole from the start, and has long runs of one value. */
export function packRuns(cells: number[]): string {
  if (cells.length <= maxPlainCells) return `[${cells.join()}]`;
  return `/* @__PURE__ */ $unpackRuns(${packedNumbers(runsOf(cells))}, ${cells.length})`;
}

export function packLists(lists: number[][]): string {
  return `/* @__PURE__ */ $unpackLists(${packedNumbers(joined(lists.map((list) => [list.length].concat(list))))})`;
}

export function packRows(rows: Map<number, number>[], width: number): string {
  return packTable(rows.map(rowOf), width);
}

export function packTable(rows: Row[], width: number): string {
  if (rows.length * width <= maxPlainCells) {
    const cells = new Int32Array(rows.length * width);
    rows.forEach(({ columns, values }, row) =>
      columns.forEach((column, index) => (cells[row * width + column] = values[index])),
    );
    return `[${cells.join()}]`;
  }
  return `/* @__PURE__ */ $unpackRows(${packedRows(rows, width)}, ${rows.length}, ${width})`;
}

export function packedRows(rows: Row[], width: number): string {
  const signed = (value: number) => 1 + (value < 0 ? ~value * 2 + 1 : value * 2);
  const scratch = new Int32Array(width);
  const commonest = rows.map((row) => commonestIn(row, scratch));
  const likeliest = baseFinder(rows, commonest, width);

  /** Finds the cells in which a row differs from what it inherits, but no more than `most`, and tells how many. */
  const changed: Row = { columns: new Int32Array(width), values: new Int32Array(width) };
  const compare = (index: number, base: number, most: number): number => {
    const { columns, values } = rows[index];
    const { columns: baseColumns, values: baseValues } = base < 0 ? blank : rows[base];
    const replaced = base < 0 ? 0 : commonest[base];
    let count = 0;
    for (let i = 0, j = 0; count < most && (i < columns.length || j < baseColumns.length);) {
      const own = i < columns.length ? columns[i] : width;
      const other = j < baseColumns.length ? baseColumns[j] : width;
      const value = own <= other ? values[i++] : 0;
      const inherited = other <= own ? baseValues[j++] : 0;
      if (value === (inherited !== 0 && inherited === replaced ? commonest[index] : inherited)) continue;
      changed.columns[count] = Math.min(own, other);
      changed.values[count++] = value;
    }
    return count;
  };

  const lists = rows.map(({ columns }, index) => {
    let best = -1;
    let least = columns.length;
    for (const base of likeliest(index)) {
      const count = compare(index, base, least);
      if (count < least) [best, least] = [base, count];
    }
    compare(index, best, least);
    const numbers = [best < 0 ? 0 : index - best, signed(commonest[index])];
    for (let cell = 0; cell < least; cell++) {
      const value = changed.values[cell];
      const [lastColumn, lastValue] = cell ? [changed.columns[cell - 1], changed.values[cell - 1]] : [0, 0];
      numbers.push(changed.columns[cell] - lastColumn, value === lastValue + 1 ? 0 : signed(value));
    }
    return numbers;
  });
  return literalOf(lists);
}

const blank = rowOf([]);

function commonestIn({ values }: Row, scratch: Int32Array): number {
  if (values.every((value) => value === values[0])) return values.at(0) ?? 0;
  scratch.set(values);
  const sorted = scratch.subarray(0, values.length).sort();
  let [commonest, most] = [values[0], 1];
  for (let start = 0, end = 1; end <= sorted.length; end++) {
    if (end < sorted.length && sorted[end] === sorted[start]) continue;
    if (end - start > most) [commonest, most] = [sorted[start], end - start];
    start = end;
  }
  return commonest;
}

/**
 * Likely rows to copy are those that last had the same cells, the same columns, or as many. To be asked for each row in
 * turn.
 */
function baseFinder(rows: Row[], commonest: number[], width: number): (index: number) => Set<number> {
  const lastOfSize = new Map<number, number[]>();
  const lastOfHash = new Map<number, number>();
  // Two slots a column, for the commonest value and for the last other one. Older values are in the map.
  const lastValue = new Int32Array(2 * width);
  const lastRow = new Int32Array(2 * width).fill(-1);
  const earlier = new Map<number, number>();
  const votes = new Int32Array(rows.length);

  return (index) => {
    const { columns, values } = rows[index];
    const voted: number[] = [];
    let [cellsHash, columnsHash] = [1, 2];
    for (let cell = 0; cell < columns.length; cell++) {
      const column = columns[cell];
      const value = values[cell] === commonest[index] ? 0 : values[cell];
      cellsHash = Math.imul(cellsHash + value, 0x2c9277b5) ^ column;
      columnsHash = Math.imul(columnsHash + column, 0x2c9277b5);
      const slot = value === 0 ? column : width + column;
      let base = lastRow[slot];
      if (lastValue[slot] !== value) {
        earlier.set(lastValue[slot] * width + column, base);
        base = earlier.get(value * width + column) ?? -1;
        lastValue[slot] = value;
      }
      lastRow[slot] = index;
      if (base >= 0 && votes[base]++ === 0) voted.push(base);
    }
    const likely = voted.sort((a, b) => votes[b] - votes[a]).slice(0, 3);
    for (const base of voted) votes[base] = 0;
    const alike = lastOfSize.get(columns.length) ?? [];
    lastOfSize.set(columns.length, [index, ...alike.slice(0, 2)]);
    const same = [cellsHash, columnsHash].flatMap((hash) => lastOfHash.get(hash) ?? []);
    lastOfHash.set(cellsHash, index).set(columnsHash, index);
    return new Set([...same, ...alike, ...likely]);
  };
}
