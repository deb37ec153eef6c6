import type { Engine } from "../options.ts";
import { quote } from "./code.ts";

/** The declarations of what every generated module exports. `entries` pairs each entry's name with its type. */
export function moduleDeclarations(entries: [string, string][], engine: Engine): string {
  const signature = `<Entry extends keyof $Entries = ${quote(entries[0][0])}>(this: void, text: string, options?: $Options<Entry>)`;
  const parseAll = `\n\n/** The value of every parse of the text, each built when it is asked for. */\nexport declare function parseAll${signature}: Generator<$Entries[Entry], void>;`;
  return `interface $Entries {
${entries.map(([name, type]) => `  ${quote(name)}: ${type};`).join("\n")}
}

interface $Options<Entry> {
  /** The entry rule to parse with. */
  startRule?: Entry;
  /** Actions see it as \`$context\`. */
  context?: unknown;
  /** Names the text in messages. */
  filename?: string;
  /** Nesting past this is the error \`limit\`. */
  maxDepth?: number;
  /** Work past this in the general engine is the error \`limit\`. By default 10 million, and 50 for each character. */
  maxSteps?: number;
}

export declare class ParseError extends SyntaxError {
  private constructor();
  name: "ParseError";
  code: "unexpected" | "failed" | "ambiguous" | "limit";
  offset: number;
  /** Counts from 1. */
  line: number;
  /** Counts from 1, in UTF-16 units. */
  column: number;
  /** The token at \`offset\`, or null at the end of input. */
  found: string | null;
  /** The tokens that could have continued the text. */
  expected: string[];
}

declare const $parser: {
  /** Throws a \`ParseError\` if the text is not in the language. */
  parse${signature}: $Entries[Entry];
};
export default $parser;${engine === "earley" ? parseAll : ""}`;
}
