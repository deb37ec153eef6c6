// Decodes the tables that core/src/emit/pack.ts encodes.

/** Each number is its digits in base 44, most significant first, with the last from a range of its own. */
export function unpackNumbers(text: string): Int32Array {
  const numbers: number[] = [];
  for (let at = 0, number = 0; at < text.length; at++) {
    // The backslash is left out, as it would need an escape.
    const code = text.charCodeAt(at);
    const digit = code - (code > 92 ? 36 : 35);
    number = number * 44 + (digit % 44);
    if (digit < 44) {
      numbers.push(number);
      number = 0;
    }
  }
  return new Int32Array(numbers);
}

/** Each list is its length and then its numbers. */
export function unpackLists(text: string): Int32Array[] {
  const numbers = unpackNumbers(text);
  const lists: Int32Array[] = [];
  for (let at = 0; at < numbers.length;) lists.push(numbers.subarray(at + 1, (at += 1 + numbers[at])));
  return lists;
}

/**
 * A row is: how far back the row lies that it starts as a copy of (0 for none), the value that takes the place of
 * that row's commonest, a count of cells to change, and for each a gap and a value. A value is 0 for the last one
 * written in its column, 1 for one more than the highest so far, and else 2 plus itself with its sign in the low bit.
 */
export function unpackRows(text: string, rows: number, width: number): Int32Array {
  const numbers = unpackNumbers(text);
  const cells = new Int32Array(rows * width);
  const commonest: number[] = [];
  const latest = new Int32Array(width);
  const signed = (number: number) => ((number >> 1) - 1) ^ -(number & 1);
  for (let row = 0, at = 0, highest = 0; row < rows; row++) {
    const own = cells.subarray(row * width, row * width + width);
    const base = row - numbers[at++];
    const replaced = commonest[base];
    commonest[row] = signed(numbers[at++]);
    // This runs once, before anything is compiled, so the loops over whole rows are left to built-ins.
    cells.copyWithin(row * width, base * width, base * width + width);
    for (let column = -1; replaced && replaced !== commonest[row] && (column = own.indexOf(replaced, column + 1)) >= 0;)
      own[column] = commonest[row];
    for (let count = numbers[at++], column = 0; count--;) {
      column += numbers[at++];
      const code = numbers[at++];
      own[column] = latest[column] = code > 1 ? signed(code) : code ? highest + 1 : latest[column];
      if (own[column] > highest) highest = own[column];
    }
  }
  return cells;
}
