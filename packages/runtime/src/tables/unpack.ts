// Decodes the tables that core/src/emit/tables/pack.ts encodes as strings.

/** A table: a typed array, or a plain one if it is small. */
export type Numbers = ArrayLike<number>;

/** A number is written in base 44. Its last digit is one of the characters `#` to `N`, and the others `O` to `{`. */
export function unpackNumbers(text: string): Int32Array {
  const numbers = new Int32Array(text.length);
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
  return numbers.subarray(0, count);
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
 * Gives a function that fills a row of `cells`, and tells whether it had to.
 *
 * A row is: how far back the row lies that it starts as a copy of (0 for none), the value that takes the place of
 * that row's commonest, a count of cells to change, and for each a gap and a value. A value is 0 for the last one
 * written in its column, 1 for one more than the highest so far, and else 2 plus itself with its sign in the low bit.
 */
export function rowFiller(text: string, cells: Int32Array, width: number): (row: number) => boolean {
  const numbers = unpackNumbers(text);
  const starts: number[] = [];
  const latest = new Int32Array(width);
  const signed = (number: number) => ((number >> 1) - 1) ^ -(number & 1);
  for (let at = 0, highest = 0; at < numbers.length;) {
    starts.push(++at);
    numbers[at] = signed(numbers[at++]);
    for (let count = numbers[at++], column = 0; count--; at++) {
      numbers[at] = column += numbers[at++];
      const code = numbers[at];
      numbers[at] = latest[column] = code > 1 ? signed(code) : code ? highest + 1 : latest[column];
      if (numbers[at] > highest) highest = numbers[at];
    }
  }
  const isFilled = new Uint8Array(starts.length);
  return (wanted) => {
    if (isFilled[wanted]) return false;
    const chain: number[] = [];
    for (let row = wanted; !isFilled[row]; row -= numbers[starts[row] - 1]) {
      isFilled[row] = 1;
      chain.push(row);
    }
    for (const row of chain.reverse()) {
      let at = starts[row];
      const base = row - numbers[at - 1];
      const replaced = numbers[starts[base]];
      const commonest = numbers[at++];
      const own = cells.subarray(row * width, row * width + width);
      // Little of this runs often enough to be compiled, so the loops over whole rows are left to built-ins.
      cells.copyWithin(row * width, base * width, base * width + width);
      for (let column = -1; replaced && replaced !== commonest && (column = own.indexOf(replaced, column + 1)) >= 0;)
        own[column] = commonest;
      for (let count = numbers[at++]; count--;) own[numbers[at++]] = numbers[at++];
    }
    return true;
  };
}

export function unpackRows(text: string, rows: number, width: number): Int32Array {
  const cells = new Int32Array(rows * width);
  const fill = rowFiller(text, cells, width);
  for (let row = 0; row < rows; row++) fill(row);
  return cells;
}
