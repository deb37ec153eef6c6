// Tokens that a function of the user's matches. Its state is a value that it is given and gives back, so going back
// to an earlier token takes nothing but keeping the earlier value.
import { Candidate, noToken, RowCell, Skipped } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { isCandidate } from "./candidates.ts";
import {
  candidates,
  type ExternalScanner,
  externalScanners,
  externalSkips,
  externalTokens,
  skipKinds,
} from "./generated.ts";
import { noteLines } from "./layout.ts";
import { scanner } from "./state.ts";

/** The end of its match, or -1. The state that it gives back is left in `scanner.matchedState`. */
export function matchExternal(external: ExternalScanner, at: number): number {
  const result = external(parsing.input, at, scanner.externalState, parsing.options?.context) ?? -1;
  if (result === -1) return result;
  const isObject = typeof result === "object";
  const end = isObject ? result.end : result;
  scanner.matchedState = isObject && "state" in result ? result.state : scanner.externalState;
  if (Number.isInteger(end) && end >= at && end <= parsing.length) return end;
  throw new TypeError(`The external scanner ${external.name} gave the end ${end} for a token at ${at}`);
}

/** The first external token that matches and is a candidate, or 0. */
export function externalToken(at: number, row: number): number {
  for (let index = 0; index < externalTokens.length; index++) {
    const token = externalTokens[index];
    const end = candidates[row + token] === Candidate.No ? -1 : matchExternal(externalScanners[token]!(at), at);
    if (end >= 0 && acceptMatch(end, row, token)) return token;
  }
  return 0;
}

/** Whether an external skip matches some text here. */
export function externalSkip(at: number, row: number): boolean {
  for (let index = 0; index < externalSkips.length; index++) {
    const skip = externalSkips[index];
    const end = matchExternal(externalScanners[skip]!(at), at);
    if (end <= at || !acceptMatch(end, row, uses.immediates ? RowCell.MaySkip : noToken)) continue;
    if (uses.layout && -skipKinds[skip] === Skipped.WithLines) noteLines(at, end);
    return true;
  }
  return false;
}

/** Takes over the last match's state and end, unless the row's cell forbids it. A trial may call other scanners. */
function acceptMatch(end: number, row: number, cell: number): boolean {
  const { matchedState } = scanner;
  if (uses.candidateRows && cell !== noToken && !isCandidate(row, cell)) return false;
  scanner.externalState = matchedState;
  scanner.foundEnd = end;
  return true;
}
