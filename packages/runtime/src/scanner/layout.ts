// Line ends and indentation as tokens. They are empty, and stand where the next token starts: that one is scanned to
// find them, and scanned again after them, when it has other candidates.
import { Bracket, endOfInput, noToken, unknownToken } from "../encodings.ts";
import { errorAt } from "../errors/parse-error.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { bracketSteps, dedentToken, endsLine, indentToken, newlineToken, scanText, tabWidth } from "./generated.ts";
import { layout, scanner } from "./state.ts";

/** Records the line ends in a skip. The scanner calls this for each skip that may hold one. */
export function noteLines(start: number, end: number): void {
  const { input } = parsing;
  let at = end;
  for (let code; at > start && (code = input.charCodeAt(at - 1)) !== 10 && code !== 13;) at--;
  if (at === start) return;
  if (layout.lineStart < 0) layout.firstBreak = start;
  layout.lineStart = at;
}

/** `scanOriginal` for a grammar whose tokens can be empty. */
export function scanWithEmptyTokens(at: number, row?: number): number {
  let token = scanText(at, uses.candidateRows ? row : undefined);
  if (uses.layout) {
    if (layout.lineStart >= 0 || (token === endOfInput && !layout.isPrefix)) token = layoutBefore(token);
    noteToken(token);
  }
  if (scanner.tokenEnd > scanner.tokenStart) scanner.lastTextEnd = scanner.tokenEnd;
  else if (token) noteEmptyToken();
  return token;
}

export function noteToken(token: number): void {
  layout.previousToken = token;
  if (uses.brackets) layout.openBrackets = Math.max(layout.openBrackets + bracketSteps[token] - Bracket.Neither, 0);
}

function noteEmptyToken(): void {
  if (++scanner.emptyTokenCount > 1e5 + 4 * scanner.tokenEnd)
    throw errorAt("limit", scanner.tokenStart, "An external scanner gives empty tokens without end");
}

/** The layout token that is due before this one, or else this one. */
function layoutBefore(token: number): number {
  let due = noToken;
  if (!layout.openBrackets) {
    if (endsLine[layout.previousToken]) due = newlineToken;
    if (uses.indentation && due === noToken)
      due = changeOfIndentation(token === endOfInput && !layout.isPrefix ? parsing.length : layout.lineStart);
  }
  if (due === noToken) {
    layout.lineStart = -1;
    return token;
  }
  scanner.tokenEnd = scanner.tokenStart;
  if (uses.externals) scanner.externalState = scanner.stateBeforeToken;
  return due;
}

/**
 * The indent or dedent that the line's indentation calls for next, or `noToken`. For a line that fits no open block it
 * gives the unknown token, and takes the line's indentation as that of the block from then on.
 */
export function changeOfIndentation(lineStart: number): number {
  const { input } = parsing;
  const { indentation } = layout;
  let width = 0;
  let length = 0;
  for (let at = lineStart; at < scanner.tokenStart; at++) {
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
    (lineStart < parsing.length || !indentation.outer || layout.isPrefix)
  )
    return noToken;
  if (width > indentation.width && length > indentation.length) {
    layout.indentation = { width, length, outer: indentation };
    return indentToken;
  }
  const { outer } = indentation;
  if (outer && width <= outer.width) {
    layout.indentation = outer;
    return indentation.isSilent ? changeOfIndentation(lineStart) : dedentToken;
  }
  layout.layoutError =
    width < indentation.width
      ? "This line is indented less than its block, but not as any block around it is"
      : "This line's mix of tabs and spaces does not match that of its block";
  layout.indentation = { ...indentation, width, length };
  return unknownToken;
}

/** Where the token that was scanned last is reported, and what it is called if it has no text. */
export function layoutPlace(): [offset: number, name: string] | undefined {
  const token = layout.previousToken;
  if (scanner.tokenEnd > scanner.tokenStart || !token) return undefined;
  if (token === newlineToken) {
    const length = parsing.input.slice(layout.firstBreak, scanner.tokenStart).search(/[\r\n]/);
    return [
      layout.lineStart < 0 || length < 0 ? scanner.tokenStart : layout.firstBreak + length,
      "the end of the line",
    ];
  }
  if (token === indentToken) return [scanner.tokenStart, "an indented line"];
  return token === dedentToken ? [scanner.tokenStart, "the end of the block"] : undefined;
}
