import { inputStart } from "./parse.ts";
import { state } from "./state.ts";

export class ParseError extends SyntaxError {
  override name = "ParseError";
}

export type Fault = ParseError & { offset: number; expected: string[] };

export function linesBefore(offset: number): string[] {
  return state.input.slice(inputStart(), offset).split(/\r\n?|\n/);
}

export function errorAt(
  code: string,
  offset: number,
  message: string,
  found: string | null = null,
  expected: string[] = [],
): Fault {
  const lines = linesBefore(offset);
  const line = lines.length;
  const column = lines[line - 1].length + 1;
  const before = lines[line - 1].slice(-60);
  const excerpt = (before + state.input.slice(offset, offset + 40).split(/[\r\n]/)[0]).replace(/\p{Cc}/gu, " ");
  const text = `${state.options?.filename ?? "input"}:${line}:${column}: ${message}\n  ${excerpt}\n  ${" ".repeat(before.length)}^`;
  return Object.assign(new ParseError(text), { code, offset, line, column, found, expected });
}

export function tooDeep(): ParseError {
  return errorAt("limit", state.tokenStart, "The text is nested too deeply");
}

export function failAt(offset: number): (message: string) => never {
  return (message) => {
    throw errorAt("failed", offset, message);
  };
}
