// Decodes the tables that core/src/emit/tables/pack.ts encodes as strings.

/** A table: a typed array, or a plain one if it is small. */
export type Numbers = ArrayLike<number>;

/** A number is written in base 44. Its last digit is one of the characters `#` to `N`, and the others `O` to `{`. */
export function unpackNumbers(text: string): Int32Array {
  const numbers = new Int32Array(text.length);
  return numbers.subarray(0, readNumbers(text, numbers));
}

/** Gives their count. It ends with its loop, since code that has not run yet would undo the loop's optimization. */
function readNumbers(text: string, numbers: Int32Array): number {
  let count = 0;
  for (let at = 0, number = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 79) {
      numbers[count++] = number + code - 35;
      number = 0;
    } else {
      // The backslash is left out, as it would need an escape.
      number = (number + code - (code > 92 ? 80 : 79)) * 44;
    }
  }
  return count;
}

/** Each run is a value below 65,536, and how many cells hold it. */
export function unpackRuns(text: string, length: number): Uint16Array {
  const runs = unpackNumbers(text);
  const cells = new Uint16Array(length);
  for (let index = 0, at = 0; at < length; at += runs[index + 1], index += 2) {
    if (runs[index + 1] === 1) cells[at] = runs[index];
    else if (runs[index]) cells.fill(runs[index], at, at + runs[index + 1]);
  }
  return cells;
}

/** Each list is its length and then its numbers. */
export function unpackLists(text: string): Int32Array[] {
  const numbers = unpackNumbers(text);
  const lists: Int32Array[] = [];
  for (let at = 0; at < numbers.length;) lists.push(numbers.subarray(at + 1, (at += 1 + numbers[at])));
  return lists;
}

export function onFirstUse<Table>(unpack: () => Table): () => Table {
  let unpacked: Table | undefined;
  return () => (unpacked ??= unpack());
}

/**
 * Gives a function that fills a row of `cells`, and tells whether it had to. It reads no row but those that it needs.
 *
 * Spaces part the rows. A row is: how far back the row lies that it starts as a copy of (0 for none); the value that
 * takes the place of that row's commonest; and a gap and a value for each cell to change. A value is 0 for one more
 * than the last, and else 1 plus itself with its sign in the low bit.
 */
export function rowFiller(text: string, cells: Int16Array | Int32Array, width: number): (row: number) => boolean {
  let rows: string[] | undefined;
  /** Only for the rows that are filled. */
  const commonest = new Map<number, number>();
  const signed = (number: number) => ((number - 1) >> 1) ^ -((number - 1) & 1);
  return (wanted) => {
    const chain: [row: number, numbers: Int32Array][] = [];
    for (let row = wanted; !commonest.has(row); row -= chain[chain.length - 1][1][0]) {
      const numbers = unpackNumbers((rows ??= text.split(" "))[row]);
      commonest.set(row, signed(numbers[1]));
      chain.push([row, numbers]);
    }
    for (let index = chain.length; index--;) {
      const row = chain[index][0];
      const numbers = chain[index][1];
      const base = row - numbers[0];
      const own = cells.subarray(row * width, row * width + width);
      const replaced = commonest.get(base)!;
      const replacement = commonest.get(row)!;
      // Little of this runs often enough to be compiled, so the loops over whole rows are left to built-ins.
      cells.copyWithin(row * width, base * width, base * width + width);
      for (let column = -1; replaced && replaced !== replacement && (column = own.indexOf(replaced, column + 1)) >= 0;)
        own[column] = replacement;
      for (let at = 2, column = 0, value = 0; at < numbers.length; at += 2)
        own[(column += numbers[at])] = value = numbers[at + 1] ? signed(numbers[at + 1]) : value + 1;
    }
    return chain.length > 0;
  };
}

export function unpackRows(text: string, rows: number, width: number): Int32Array {
  const cells = new Int32Array(rows * width);
  const fill = rowFiller(text, cells, width);
  for (let row = 0; row < rows; row++) fill(row);
  return cells;
}
