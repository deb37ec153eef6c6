// For procedures that choose by the next character (core/src/emit/descent/by-character.ts). The scanner stands at the
// next token's start, and has not matched it yet.
import { unknownToken } from "../encodings.ts";
import { parsing } from "../parse/state.ts";
import { scanText } from "../scanner/generated.ts";
import { scanner } from "../scanner/state.ts";
import { shiftTo } from "./generated.ts";

/** Whether a matcher has found its token. If so, `scanner.tokenEnd` keeps its end for the shift. */
export function isFound(end: number): boolean {
  if (end >= 0) scanner.tokenEnd = end;
  return end >= 0;
}

/** The end of the next token, whichever it is, or -1. */
export function endOfAnyToken(): number {
  return scanText(scanner.tokenStart) === unknownToken ? -1 : scanner.tokenEnd;
}

export function endOfLiteral(text: string): number {
  return parsing.input.startsWith(text, scanner.tokenStart) ? scanner.tokenStart + text.length : -1;
}

export function shiftTextTo(end: number): string {
  const start = scanner.tokenStart;
  shiftTo(end);
  return parsing.input.slice(start, end);
}
