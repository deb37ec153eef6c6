// Tracks how far each token looks ahead. The scanner has no hook for that, which would slow every parse: for the length
// of a slice, its functions are replaced by ones that watch them.
import { unknownToken } from "../encodings.ts";
import { skips } from "../editing/generated.ts";
import { pastFailures } from "../editing/reader.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { trials } from "../recognizer/state.ts";
import { canComeNext } from "../scanner/candidates.ts";
import { hasReadTooMuch } from "../scanner/dfa.ts";
import { externalScanners, type Matcher, matchers, scanText } from "../scanner/generated.ts";
import { scanner } from "../scanner/state.ts";
import { nativeTokens, replaceScanText, replaceTrial, scanMargin } from "./generated.ts";
import type { Entry, Session } from "./session.ts";
import { canShift } from "./speculation.ts";
import { watchedText } from "./watched-text.ts";
import { noteReadFrom, noteReadTo } from "./window.ts";

/** Only a scan that reads more than this counts against the scanner's credit, since a window gives little. */
const longRead = 1024;

/** Gives the functions that put the scanner's own back. */
export function watchScanner(session: Session): (() => void)[] {
  const plainScan = scanText;
  const undoings = [() => replaceScanText(plainScan)];
  replaceScanText((at, row) => {
    const credit = uses.tableScanner ? scanner.readingCredit : 0;
    const token = plainScan(at, row);
    let reach = scanner.tokenEnd;
    if (uses.tableScanner) {
      if (scanner.readingCredit !== credit) reach = Math.max(reach, reachOfMatchers(credit));
    } else {
      // A coded scanner reads far beyond a token only where none matches.
      if (token === unknownToken) reach = pastFailures(scanner.tokenStart);
    }
    session.work += reach - at + 8;
    noteReadTo(session, reach + scanMargin);
    return token;
  });

  if (uses.candidateRows) {
    const plainTrial = canComeNext;
    undoings.push(() => replaceTrial(plainTrial));
    replaceTrial((terminal) =>
      trials.frontier
        ? trials.frontier.some((stack) => canShift(session, stack as Entry, terminal))
        : canShift(session, session.stack, terminal),
    );
  }
  if (uses.nativePatterns) {
    for (const native of nativeTokens) {
      const plain = matchers[native.token]!;
      const skip = skips.find(([token]) => token === native.token) ?? [0, plain];
      matchers[native.token] = skip[1] = watchedNative(session, native, plain);
      undoings.push(() => (matchers[native.token] = skip[1] = plain));
    }
  }
  if (uses.externals) {
    const text = watchedText(session);
    for (const [token, plain] of Object.entries(externalScanners)) {
      externalScanners[+token] = (at) => (_, offset, state, context) => plain!(at)(text, offset, state, context);
      undoings.push(() => (externalScanners[+token] = plain));
    }
  }
  return undoings;
}

/** The DFAs are charged for every character that they read, and none has started later than the token. */
function reachOfMatchers(creditBefore: number): number {
  if (hasReadTooMuch()) return parsing.length;
  const read = creditBefore - scanner.readingCredit;
  if (read < longRead) scanner.readingCredit = creditBefore;
  return scanner.tokenStart + read;
}

/** A RegExp does not tell what it read. But it stays within its superset, and a lookaround within its own characters. */
function watchedNative(session: Session, native: (typeof nativeTokens)[number], plain: Matcher): Matcher {
  const { superset, ahead, behind } = native;
  return (at) => {
    if (superset(at) < 0) return -1;
    const { input, length } = parsing;
    if (ahead !== null) {
      let to = ahead ? scanner.dfaOffset : length;
      while (to < length && !ahead.includes(input[to])) to++;
      noteReadTo(session, to + 2);
    }
    if (behind !== null) {
      let from = behind ? at - 1 : -1;
      while (from >= 0 && !behind.includes(input[from])) from--;
      noteReadFrom(session, from);
    }
    return plain(at);
  };
}
