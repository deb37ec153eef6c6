// Where the scanner stands, for whatever reads ahead and comes back.
import { uses } from "./generated.ts";
import { state } from "./state.ts";

export type Cursor = () => void;

/** Calling the result puts the scanner back. */
export function saveCursor(): Cursor {
  const { tokenStart, tokenEnd } = state;
  if (uses.emptyTokens) {
    const { solidEnd, emptyTokens, previousToken, openBrackets, indentation, lineStart, firstBreak, scannerState } =
      state;
    return () => {
      state.tokenStart = tokenStart;
      state.tokenEnd = tokenEnd;
      state.solidEnd = solidEnd;
      state.emptyTokens = emptyTokens;
      state.previousToken = previousToken;
      state.openBrackets = openBrackets;
      state.indentation = indentation;
      state.lineStart = lineStart;
      state.firstBreak = firstBreak;
      state.scannerState = scannerState;
    };
  } else {
    return () => {
      state.tokenStart = tokenStart;
      state.tokenEnd = tokenEnd;
    };
  }
}

/** Grows with every token. */
export function progress(): number {
  return uses.emptyTokens ? state.tokenEnd + state.emptyTokens : state.tokenEnd;
}

/** The end of the last token that had any text, which is where a match ends. */
export function matchEnd(): number {
  return uses.emptyTokens ? state.solidEnd : state.tokenEnd;
}
