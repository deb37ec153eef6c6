import { entries, run, splice, uses } from "./generated.ts";
import { type ParseOptions, state } from "./state.ts";

export function parse(text: string, options?: ParseOptions): unknown {
  return withInput(text, options, run);
}

/** An action may parse again, so the state of a parse in progress is put back afterwards. */
export function withInput<T>(text: string, options: ParseOptions | undefined, work: (entry: number) => T): T {
  const entry = entries.indexOf(options?.startRule ?? entries[0]);
  if (typeof text !== "string") throw new TypeError("The text to parse must be a string");
  if (entry < 0) throw new TypeError(`startRule must be one of ${entries.join(", ")}`);
  splice("enterParse");
  state.input = text;
  state.length = text.length;
  state.options = options;
  state.entry = entry;
  try {
    return work(entry);
  } finally {
    splice("leaveParse");
    // JavaScript keeps the subject of the last match, as `RegExp.input`. That may be the text, or a slice that holds it.
    /(?:)/.test("");
  }
}

/** Puts the scanner before the first token. */
export function rewind(): void {
  state.tokenEnd = inputStart();
  if (uses.emptyTokens) state.solidEnd = state.emptyTokens = 0;
  if (uses.externals) state.scannerState = undefined;
  if (uses.layout) {
    state.previousToken = state.openBrackets = 0;
    state.indentation = { width: 0, length: 0, outer: null };
    state.lineStart = state.tokenEnd;
  }
}

/** After the byte-order mark, if there is one. */
export function inputStart(): number {
  return state.input[0] === "\uFEFF" ? 1 : 0;
}
