// Scanning on behalf of a recognizer, whose frontier then answers the trials.
import { uses } from "../link/directives.ts";
import { exactRow, hazardousRow, nextToken, scan } from "../scanner/generated.ts";
import { progress } from "../scanner/position.ts";
import { scanner } from "../scanner/state.ts";
import type { Frontier } from "./recognizer.ts";
import { trials } from "./state.ts";

/** Scans the next token, by default with exactly the candidates that this frontier has. */
export function scanAfter(frontier: Frontier, row?: number): number {
  if (uses.candidateRows) {
    trials.frontier = frontier;
    if (uses.trailingRecognizer) trials.frontierEnd = progress();
    return scan(scanner.tokenEnd, row ?? exactRow);
  } else {
    return scan(scanner.tokenEnd);
  }
}

/** `currentFrontier` where whoever scans has set the frontier. */
export function givenFrontier(): Frontier {
  return trials.frontier!;
}

/** Scans a token of lookahead, for a driver whose state does not tell the candidates there. */
export function scanAhead(): number {
  if (uses.ownLexer) {
    return scan(scanner.tokenEnd);
  } else {
    return nextToken(scanner.tokenEnd, uses.candidateRows ? hazardousRow : undefined);
  }
}
