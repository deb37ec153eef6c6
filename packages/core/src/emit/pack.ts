// Encodes tables as strings. runtime/src/unpack.ts decodes them and describes the format.
import { groupBy, minBy } from "../support/collections.ts";

function packed(numbers: number[]): string {
  const character = (digit: number) => String.fromCharCode(digit + (digit + 35 >= 92 ? 36 : 35));
  const texts = numbers.map((number) => {
    let text = character(number % 44);
    for (let rest = Math.floor(number / 44); rest; rest = Math.floor(rest / 44))
      text = character(44 + (rest % 44)) + text;
    return text;
  });
  return `"${texts.join("").replace(/<(?=\/)/g, "\\x3c")}"`;
}

export function packNumbers(numbers: number[]): string {
  return `/* @__PURE__ */ $unpackNumbers(${packed(numbers)})`;
}

type Row = Map<number, number>;

export function packRows(rows: Row[], width: number): string {
  const numbers: number[] = [];
  const signed = (value: number) => (value < 0 ? ~value * 2 + 1 : value * 2);
  const commonest = rows.map(
    (row) => minBy(groupBy(row.values(), (value) => value).values(), (same) => -same.length)?.[0] ?? 0,
  );
  // Likely rows to copy are those that last had the same cell, or as many cells.
  const lastWith = new Map<number, number>();
  const lastOfSize = new Map<number, number[]>();

  const latest: number[] = [];
  let highest = 0;

  const changes = (index: number, base: number): [number, number][] => {
    const row = rows[index];
    const inherited = (value: number | undefined) => (value && value === commonest[base] ? commonest[index] : value);
    const changed = [...row].filter(([column, value]) => value !== (inherited(rows[base]?.get(column)) ?? 0));
    for (const [column, value] of rows[base] ?? []) if (value && !row.has(column)) changed.push([column, 0]);
    return changed;
  };

  rows.forEach((row, index) => {
    const votes = new Map<number, number>();
    for (const [column, value] of row) {
      const key = (value === commonest[index] ? 0 : value) * width + column;
      const voted = lastWith.get(key);
      if (voted !== undefined) votes.set(voted, (votes.get(voted) ?? 0) + 1);
      lastWith.set(key, index);
    }
    const likely = [...votes]
      .sort((a, b) => b[1] - a[1])
      .slice(0, 3)
      .map(([base]) => base);
    const bases = [-1, ...likely, ...(lastOfSize.get(row.size) ?? [])];
    lastOfSize.set(row.size, [index, ...(lastOfSize.get(row.size) ?? []).slice(0, 2)]);
    const best = minBy(
      bases.map((base) => ({ base, cells: changes(index, base) })),
      ({ cells }) => cells.length,
    )!;
    numbers.push(best.base < 0 ? 0 : index - best.base, 2 + signed(commonest[index]), best.cells.length);
    let last = 0;
    for (const [column, value] of best.cells.sort((a, b) => a[0] - b[0])) {
      numbers.push(column - last, value === latest[column] ? 0 : value === highest + 1 ? 1 : 2 + signed(value));
      latest[column] = value;
      highest = Math.max(highest, value);
      last = column;
    }
  });
  return `/* @__PURE__ */ $unpackRows(${packed(numbers)}, ${rows.length}, ${width})`;
}
