// Line ends and indentation as tokens. They are empty, and stand where the next token starts: that one is scanned to
// find them, and scanned again after them, when it has other candidates.
import {
  bracketSteps,
  dedentToken,
  endsLine,
  indentToken,
  newlineToken,
  scanText,
  tabWidth,
  uses,
} from "./generated.ts";
import { errorAt } from "./errors.ts";
import { state } from "./state.ts";

/** Without a declared width for tabs, lines are compared twice, as if it were 8 and 1, and the results must agree. */
export interface Indentation {
  width: number;
  length: number;
  outer: Indentation | null;
  /** Its start was dropped by a repair, so its end gives no token. */
  isSilent?: boolean;
}

/** The scanner calls this for each skip that may hold a line end. */
export function noteLines(start: number, end: number): void {
  const { input } = state;
  let at = end;
  for (let code; at > start && (code = input.charCodeAt(at - 1)) !== 10 && code !== 13;) at--;
  if (at === start) return;
  if (state.lineStart < 0) state.firstBreak = start;
  state.lineStart = at;
}

export function scanWithState(at: number, row?: number): number {
  let token = uses.candidateSets ? scanText(at, row) : scanText(at);
  if (uses.layout) {
    if (state.lineStart >= 0 || (token === 0 && !state.goesOn)) token = layoutBefore(token);
    noteToken(token);
  }
  if (state.tokenEnd > state.tokenStart) state.solidEnd = state.tokenEnd;
  else if (token) noteEmptyToken();
  return token;
}

export function noteToken(token: number): void {
  state.previousToken = token;
  if (uses.brackets) state.openBrackets = Math.max(state.openBrackets + bracketSteps[token] - 1, 0);
}

function noteEmptyToken(): void {
  if (++state.emptyTokens > 1e5 + 4 * state.tokenEnd)
    throw errorAt("limit", state.tokenStart, "An external scanner gives empty tokens without end");
}

/** The layout token that is due before this one, or else this one. */
function layoutBefore(token: number): number {
  let due = -1;
  if (!state.openBrackets) {
    if (endsLine[state.previousToken]) due = newlineToken;
    if (uses.indentation) {
      if (due < 0) due = changeOfIndentation(token === 0 && !state.goesOn ? state.length : state.lineStart);
    }
  }
  if (due < 0) {
    state.lineStart = -1;
    return token;
  }
  state.tokenEnd = state.tokenStart;
  if (uses.externals) state.scannerState = state.stateBeforeToken;
  return due;
}

/** Gives the unknown token for a line that fits no level, and goes on as if its own were one. */
export function changeOfIndentation(lineStart: number): number {
  const { input, indentation } = state;
  let width = 0;
  let length = 0;
  for (let at = lineStart; at < state.tokenStart; at++) {
    const code = input.charCodeAt(at);
    if (code === 32) width++;
    else if (code === 9) width += tabWidth - (width % tabWidth);
    else if (code === 12) width = 0;
    else break;
    length = uses.fixedTabs ? width : width && length + 1;
  }
  if (
    width === indentation.width &&
    length === indentation.length &&
    (lineStart < state.length || !indentation.outer || state.goesOn)
  )
    return -1;
  if (width > indentation.width && length > indentation.length) {
    state.indentation = { width, length, outer: indentation };
    return indentToken;
  }
  const { outer } = indentation;
  if (outer && width <= outer.width) {
    state.indentation = outer;
    return indentation.isSilent ? changeOfIndentation(lineStart) : dedentToken;
  }
  state.layoutFault =
    width < indentation.width
      ? "This line is indented less than its block, but not as any block around it is"
      : "This line's mix of tabs and spaces does not match that of its block";
  state.indentation = { ...indentation, width, length };
  return 1;
}

/** Where the token that was scanned last is reported, and what it is called if it has no text. */
export function layoutPlace(): [offset: number, name: string] | undefined {
  const token = state.previousToken;
  if (state.tokenEnd > state.tokenStart || !token) return undefined;
  if (token === newlineToken) {
    const length = state.input.slice(state.firstBreak, state.tokenStart).search(/[\r\n]/);
    return [state.lineStart < 0 || length < 0 ? state.tokenStart : state.firstBreak + length, "the end of the line"];
  }
  if (token === indentToken) return [state.tokenStart, "an indented line"];
  return token === dedentToken ? [state.tokenStart, "the end of the block"] : undefined;
}
