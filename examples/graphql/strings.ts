// The values of GraphQL's two kinds of string literal.

const escapes: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const escape = /\\u([dD][89abAB]..)\\u([dD][c-fC-F]..)|\\u(?:\{(\w+)\}|(....))|\\(.)/g;

/** Null if an escape names half of a surrogate pair, or a number beyond Unicode. */
export function stringValue(literal: string): string | null {
  const text = literal.slice(1, -1);
  if (!text.includes("\\")) return text;
  let isValid = true;
  const value = text.replace(
    escape,
    (_, high: string, low: string, braced?: string, fixed?: string, letter?: string) => {
      if (letter) return escapes[letter] ?? letter;
      if (high) return String.fromCharCode(parseInt(high, 16), parseInt(low, 16));
      const code = parseInt(braced ?? fixed!, 16);
      if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) isValid = false;
      return isValid ? String.fromCodePoint(code) : "";
    },
  );
  return isValid ? value : null;
}

function indentOf(line: string): number {
  let indent = 0;
  while (line[indent] === " " || line[indent] === "\t") indent++;
  return indent;
}

/** Drops the blank lines at both ends, and the indentation that the lines after the first have in common. */
export function blockStringValue(literal: string): string {
  let text = literal.slice(3, -3);
  if (text.includes("\\")) text = text.replaceAll('\\"""', '"""');
  if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
  const lines = text.split("\n");
  let common = Infinity;
  let first = -1;
  let last = -1;
  for (let index = 0; index < lines.length; index++) {
    const indent = indentOf(lines[index]);
    if (indent === lines[index].length) continue;
    if (first < 0) first = index;
    last = index;
    if (index > 0 && indent < common) common = indent;
  }
  if (first < 0) return "";
  let value = first ? lines[first].slice(common) : lines[0];
  for (let index = first + 1; index <= last; index++) value += `\n${lines[index].slice(common)}`;
  return value;
}
