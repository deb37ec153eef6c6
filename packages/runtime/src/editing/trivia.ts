// The skipped text between tokens.
import { unknownToken } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { matchExternal } from "../scanner/external.ts";
import { externalScanners, externalSkips } from "../scanner/generated.ts";
import { scanner } from "../scanner/state.ts";
import { leafTypes, skips } from "./generated.ts";
import type { Tree } from "./node-stack.ts";

export interface TriviaReader {
  /** What has been passed over since the last token with text, and where that ends. */
  trivia: Tree[];
  covered: number;
  /** The state of the external scanners there. */
  stateThere: unknown;
}

/** The scanner keeps no record of what it skips, which would slow every parse, so the skips are matched again. */
export function triviaUpTo(reader: TriviaReader, limit: number): Tree[] {
  let { trivia } = reader;
  for (let start = reader.covered, end = start; start < limit; start = end) {
    let token = unknownToken;
    for (let index = 0; index < skips.length; index++) {
      const next = skips[index][1](start);
      if (next <= end) continue;
      token = skips[index][0];
      end = next;
    }
    if (uses.externalSkips) {
      const stateAfter = scanner.externalState;
      scanner.externalState = reader.stateThere;
      for (const skip of externalSkips) {
        const found = end > start ? -1 : matchExternal(externalScanners[skip]!(start), start);
        if (found >= 0) [token, end, reader.stateThere] = [skip, found, scanner.matchedState];
      }
      scanner.externalState = stateAfter;
    }
    if (end === start || end > limit) end = limit;
    const leaf = { type: leafTypes[token], start, end };
    if (trivia === reader.trivia) trivia = trivia.length ? [...trivia, leaf] : [leaf];
    else trivia.push(leaf);
  }
  return trivia;
}
