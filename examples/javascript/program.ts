export interface Options {
  /** The default is "script". */
  sourceType?: "script" | "module";
  /** Names the text in messages. */
  filename?: string;
}

interface Parser<Program> {
  parse(text: string, options: { startRule: "Script" | "Module"; filename?: string }): Program;
}

export function parseProgram<Program>(
  parser: Parser<Program>,
  text: string,
  { sourceType, filename }: Options,
): Program {
  const program = parser.parse(text, { startRule: sourceType === "module" ? "Module" : "Script", filename });
  // In acorn's trees a program takes in the comments and space at either end.
  return { ...program, start: 0, end: text.length };
}
