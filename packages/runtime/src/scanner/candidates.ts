// Whether a token can continue the text here, which decides between tokens that match at one place.
import { pilotTrial } from "../elr/trial.ts";
import { Candidate, RowCell } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { quickTrial } from "../lr/quick-trial.ts";
import { currentFrontier, recognizer } from "../recognizer/generated.ts";
import { candidates, proxies, skippedBefore } from "./generated.ts";

/** `token` may also be `RowCell.MaySkip`. */
export function isCandidate(row: number, token: number): boolean {
  const cell = candidates[row + token];
  return cell === Candidate.Yes || (cell === Candidate.ByTrial && tryCandidate(token));
}

function tryCandidate(token: number): boolean {
  if (uses.immediates && token === RowCell.MaySkip) return skippedBefore.some(canComeNext);
  // A token is scanned where it is forbidden too, so that the parser can refuse it.
  return uses.proxies ? canComeNext(token) || !!proxies[token]?.some(canComeNext) : canComeNext(token);
}

export function canComeNext(terminal: number): boolean {
  if (uses.pilotTrials) {
    const verdict = pilotTrial(terminal);
    if (verdict !== undefined) return verdict;
  }
  if (uses.quickTrials) {
    return quickTrial(terminal) ?? recognizer.canFollow(currentFrontier(), terminal);
  } else {
    return recognizer.canFollow(currentFrontier(), terminal);
  }
}
