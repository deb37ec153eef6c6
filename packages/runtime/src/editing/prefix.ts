// Texts that are only a beginning, as for `complete`.
import { endOfInput, Gap } from "../encodings.ts";
import { expectedAcross } from "../errors/gaps.ts";
import { tokenLabels } from "../errors/generated.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { recognizer } from "../recognizer/generated.ts";
import type { Frontier } from "../recognizer/recognizer.ts";
import { scanAfter } from "../recognizer/scan-after.ts";
import { gapBetween } from "../scanner/gaps.ts";
import { newlineToken } from "../scanner/generated.ts";
import { matchEnd, saveScanner } from "../scanner/position.ts";
import { layout, scanner } from "../scanner/state.ts";
import { expectedByTrial } from "./errors.ts";

/** Whether the token that was scanned last is the end of input, or only tells how a blank last line is indented. */
export function endsPrefix(token: number): boolean {
  return uses.indentation
    ? !token || (scanner.tokenStart === parsing.length && layout.lineStart >= 0 && token !== newlineToken)
    : !token;
}

/** Reads up to the token that `endsPrefix`, and leaves the scanner before that. */
export function readPrefix(first: Frontier): Frontier {
  for (let frontier = first; ;) {
    const restore = saveScanner();
    const token = scanAfter(frontier);
    if (endsPrefix(token)) {
      restore();
      return frontier;
    }
    frontier = recognizer.advance(frontier, token);
    if (!frontier.length) return frontier;
  }
}

/** Takes the indents and dedents that are left. A line end that is still due is for the user to type. */
function afterIndentation(first: Frontier): Frontier {
  const restore = saveScanner();
  let frontier = first;
  for (let token; frontier.length && (token = scanAfter(frontier));)
    frontier = token === newlineToken ? [] : recognizer.advance(frontier, token);
  restore();
  return frontier;
}

/**
 * What may follow once a prefix is read. The indentation of a blank last line counts only if something is typed on it,
 * so the text may end there all the same, and one that fits no block is passed over.
 */
export function expectedAfterPrefix(frontier: Frontier): string[] {
  if (uses.indentation) {
    const indented = afterIndentation(frontier);
    const expected = new Set(expectedAtEnd(indented.length ? indented : frontier));
    layout.isPrefix = false;
    if (recognizer.canFollow(afterIndentation(frontier), endOfInput)) expected.add(tokenLabels[endOfInput]);
    return [...expected].sort();
  } else {
    return expectedAtEnd(frontier);
  }
}

/** Where the prefix ends in a token, a space may yet be typed before the next. */
function expectedAtEnd(frontier: Frontier): string[] {
  if (uses.gaps) {
    const gap = gapBetween(matchEnd(), parsing.length);
    return expectedAcross(frontier, [gap, Math.max(gap, Gap.Space)]);
  } else {
    return expectedByTrial(frontier);
  }
}
