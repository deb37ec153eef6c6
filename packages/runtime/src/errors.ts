import { inputStart } from "./parse.ts";
import { state } from "./state.ts";

export class ParseError extends SyntaxError {
  override name = "ParseError";
}

export type Fault = ParseError & { offset: number; expected: string[] };

export function lineAndColumn(offset: number): [line: number, column: number] {
  const lines = state.input.slice(inputStart(), offset).split(/\r\n?|\n/);
  return [lines.length, lines.pop()!.length + 1];
}

export function faultAt(
  code: string,
  offset: number,
  line: number,
  column: number,
  message: string,
  found: string | null,
  expected: string[],
): Fault {
  const before = Math.min(column - 1, 60);
  const excerpt = state.input
    .slice(offset - before, offset + 40)
    .split(/[\r\n]/)[0]
    .replace(/\p{Cc}/gu, " ");
  const text = `${state.options?.filename ?? "input"}:${line}:${column}: ${message}\n  ${excerpt}\n  ${" ".repeat(before)}^`;
  return Object.assign(new ParseError(text), { code, offset, line, column, found, expected });
}

export function errorAt(
  code: string,
  offset: number,
  message: string,
  found: string | null = null,
  expected: string[] = [],
): Fault {
  return faultAt(code, offset, ...lineAndColumn(offset), message, found, expected);
}

export function tooDeep(): ParseError {
  return errorAt("limit", state.tokenStart, "The text is nested too deeply");
}

export function failAt(offset: number): (message: string) => never {
  return (message) => {
    throw errorAt("failed", offset, message);
  };
}
