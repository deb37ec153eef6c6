import { inputStart } from "../parse/input.ts";
import { parsing } from "../parse/state.ts";
import { scanner } from "../scanner/state.ts";

export class ParseError extends SyntaxError {
  override name = "ParseError";
  declare offset: number;
  declare expected: string[];
}

export function lineAndColumn(offset: number): [line: number, column: number] {
  const lines = parsing.input.slice(inputStart(), offset).split(/\r\n?|\n/);
  return [lines.length, lines.pop()!.length + 1];
}

/** The message gets the place before it, and an excerpt with a caret after it. */
export function newError(
  code: string,
  offset: number,
  line: number,
  column: number,
  message: string,
  found: string | null,
  expected: string[],
): ParseError {
  const before = Math.min(column - 1, 60);
  const excerpt = parsing.input
    .slice(offset - before, offset + 40)
    .split(/[\r\n]/)[0]
    .replace(/\p{Cc}/gu, " ");
  const text = `${parsing.options?.filename ?? "input"}:${line}:${column}: ${message}\n  ${excerpt}\n  ${" ".repeat(before)}^`;
  return Object.assign(new ParseError(text), { code, offset, line, column, found, expected });
}

export function errorAt(
  code: string,
  offset: number,
  message: string,
  found: string | null = null,
  expected: string[] = [],
): ParseError {
  return newError(code, offset, ...lineAndColumn(offset), message, found, expected);
}

export function tooDeep(): ParseError {
  return errorAt("limit", scanner.tokenStart, "The text is nested too deeply");
}

/** An action's `$fail`. */
export function failAt(offset: number): (message: string) => never {
  return (message) => {
    throw errorAt("failed", offset, message);
  };
}
