import { GrammarParser } from "./grammar-parser.ts";
import type { LezerModule, LezerOptions, LezerParser } from "./options.ts";

export type { LezerOptions, LezerParser } from "./options.ts";

/** A generated module as an incremental `Parser` of `@lezer/common`. None of its actions run. */
export function lezerParser(module: LezerModule, options: LezerOptions = {}): LezerParser {
  return new GrammarParser(module, options);
}
