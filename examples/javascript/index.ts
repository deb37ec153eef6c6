import parser, { type Program } from "./javascript.grammar";
import { type Options, parseProgram } from "./program.ts";

export { ParseError } from "./javascript.grammar";

export function parse(text: string, options: Options = {}): Program {
  return parseProgram<Program>(parser, text, options);
}
