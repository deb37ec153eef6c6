import { withLexer } from "../lexer/tokens.ts";
import { splice, uses } from "../link/directives.ts";
import { entryNames, run } from "./generated.ts";
import { type ParseOptions, parsing } from "./state.ts";

export function parse(text: string, options?: ParseOptions): unknown {
  return withInput(text, options, run);
}

/** Does `work` on a text, in a fresh state. An action may parse again, so the state from before is put back afterwards. */
export function withInput<T>(text: string, options: ParseOptions | undefined, work: (entry: number) => T): T {
  const entry = entryNames.indexOf(options?.startRule ?? entryNames[0]);
  if (typeof text !== "string") throw new TypeError("The text to parse must be a string");
  if (entry < 0) throw new TypeError(`startRule must be one of ${entryNames.join(", ")}`);
  splice("enterParse");
  parsing.input = text;
  parsing.length = text.length;
  parsing.options = options;
  parsing.entry = entry;
  try {
    return uses.ownLexer ? withLexer(work, entry) : work(entry);
  } finally {
    splice("leaveParse");
    // JavaScript keeps the subject of the last match as `RegExp.input`, which would keep a long text alive.
    if (text.length > 1000) /(?:)/.test("");
  }
}
