import parser, { type Program } from "./jsx.grammar";
import { type Options, parseProgram } from "./program.ts";

export { ParseError } from "./jsx.grammar";

export function parse(text: string, options: Options = {}): Program {
  return parseProgram<Program>(parser, text, options);
}
