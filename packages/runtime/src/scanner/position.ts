// Where the scanner stands, for whatever reads ahead and comes back.
import { earley } from "../earley/state.ts";
import { uses } from "../link/directives.ts";
import { inputStart } from "../parse/input.ts";
import { parsing } from "../parse/state.ts";
import { layout, scanner } from "./state.ts";

export type Restore = () => void;

/** Calling the result puts the scanner back where it is now. */
export function saveScanner(): Restore {
  const { tokenStart, tokenEnd } = scanner;
  if (uses.emptyTokens) {
    const { lastTextEnd, emptyTokenCount, externalState } = scanner;
    const { previousToken, openBrackets, indentation, lineStart, firstBreak } = layout;
    const fallbackPlace = uses.fallbacks ? scanner.fallbackPlace : 0;
    const givenFallbacks = uses.fallbacks ? scanner.givenFallbacks : 0;
    return () => {
      if (uses.fallbacks) {
        scanner.fallbackPlace = fallbackPlace;
        scanner.givenFallbacks = givenFallbacks;
      }
      scanner.tokenStart = tokenStart;
      scanner.tokenEnd = tokenEnd;
      scanner.lastTextEnd = lastTextEnd;
      scanner.emptyTokenCount = emptyTokenCount;
      layout.previousToken = previousToken;
      layout.openBrackets = openBrackets;
      layout.indentation = indentation;
      layout.lineStart = lineStart;
      layout.firstBreak = firstBreak;
      scanner.externalState = externalState;
    };
  } else {
    return () => {
      scanner.tokenStart = tokenStart;
      scanner.tokenEnd = tokenEnd;
    };
  }
}

/** `saveScanner` for a driver that is about to read ahead, to which the token may stand in for a general rule. */
export function saveLookahead(): Restore {
  if (uses.general) {
    const restore = saveScanner();
    const { firstToken } = earley;
    return () => {
      restore();
      earley.firstToken = firstToken;
    };
  } else {
    return saveScanner();
  }
}

/** Puts the scanner before the first token. */
export function rewind(): void {
  scanner.tokenEnd = uses.ownLexer ? 0 : parsing.origin || inputStart();
  if (uses.emptyTokens) {
    scanner.lastTextEnd = parsing.origin;
    scanner.emptyTokenCount = 0;
  }
  if (uses.fallbacks) scanner.fallbackPlace = -1;
  if (uses.externals) scanner.externalState = undefined;
  if (uses.layout) {
    layout.previousToken = layout.openBrackets = 0;
    layout.indentation = { width: 0, length: 0, outer: null };
    layout.lineStart = scanner.tokenEnd;
  }
}

/** A number that grows with every token, empty ones too. */
export function progress(): number {
  return uses.emptyTokens ? scanner.tokenEnd + scanner.emptyTokenCount : scanner.tokenEnd;
}

/** The end of the last token that had any text, which is where a match ends. */
export function matchEnd(): number {
  return uses.emptyTokens ? scanner.lastTextEnd : scanner.tokenEnd;
}
