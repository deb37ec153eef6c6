import { endOffset } from "../lexer/tokens.ts";
import { uses } from "../link/directives.ts";
import { inputStart } from "../parse/input.ts";
import { parsing } from "../parse/state.ts";
import { scanner } from "../scanner/state.ts";

export class ParseError extends SyntaxError {
  override name = "ParseError";
  declare offset: number;
  declare end: number;
  declare reason: string;
  declare expected: string[];
}

export type Locate = (offset: number) => [line: number, column: number];

function linesBefore(offset: number, from = 0): string[] {
  return parsing.input.slice(Math.max(inputStart(), from), offset).split(/\r\n?|\n/);
}

export function lineAndColumn(offset: number): [line: number, column: number] {
  const lines = linesBefore(offset);
  return [lines.length, lines.pop()!.length + 1];
}

/** The next 40 code units, or 39 where those would end inside a code point. */
export function textAhead(offset: number): string {
  return parsing.input.slice(offset, offset + 40 - +(parsing.input.codePointAt(offset + 39)! > 65535));
}

/** The message is the reason, with the place before it and an excerpt after it. The excerpt points at `caret`. */
export function errorAt(
  code: string,
  offset: number,
  reason: string,
  end = offset,
  found: string | null = null,
  expected: string[] = [],
  caret = offset,
  locate: Locate = lineAndColumn,
): ParseError {
  const [line, column] = locate(offset);
  const before = linesBefore(caret, caret - 60).pop()!;
  const excerpt = (before + textAhead(caret)).split(/\r\n?|\n/)[0].replace(/\p{Cc}|\p{Cs}/gu, " ");
  const text = `${parsing.options?.filename ?? "input"}:${line}:${column}: ${reason}\n  ${excerpt}\n  ${" ".repeat(before.length)}^`;
  return Object.assign(new ParseError(text), { code, offset, end, line, column, reason, found, expected });
}

export function tooDeep(): ParseError {
  return errorAt(
    "limit",
    uses.ownLexer ? endOffset(scanner.tokenStart) : scanner.tokenStart,
    "The text is nested too deeply",
  );
}

type Blamed = number | { start: number; end: number } | null;

/** The `$fail` of an action whose match has this span. That is blamed unless `at` is a place. */
export function failAt(start: number, end: number): (message: string, at?: Blamed) => never {
  return (message, at) => {
    const given = typeof at === "number" ? [at, at] : [at?.start, at?.end];
    const [from, to] = (given.every(Number.isInteger) ? given : [start, end]).map((offset) =>
      Math.min(Math.max(offset!, 0), parsing.length),
    );
    throw errorAt("failed", from, String(message), Math.max(from, to));
  };
}
