// The incremental LR parser. It works in slices, runs no action, and hands a concrete tree to a builder.
import { endsPrefix, expectedAfterPrefix } from "../editing/prefix.ts";
import { endOfInput, errorAction, errorType, reductionOf } from "../encodings.ts";
import { ParseError } from "../errors/parse-error.ts";
import { uses } from "../link/directives.ts";
import { scanRows, stateCount } from "../lr/generated.ts";
import { cellOf } from "../lr/table.ts";
import { withInput } from "../parse/parse.ts";
import type { ParseOptions } from "../parse/state.ts";
import { trials } from "../recognizer/state.ts";
import { hazardousRow, scan } from "../scanner/generated.ts";
import { rewind } from "../scanner/position.ts";
import { layout, scanner } from "../scanner/state.ts";
import type { Job, Progress } from "./contract.ts";
import { closersOn, repairText } from "./recovery.ts";
import { cutOrReuse } from "./runs.ts";
import { captureScan, type Entry, newScanState, pushedOn, resumeScan, type Session } from "./session.ts";
import { canShift, survivingAction } from "./speculation.ts";
import { addComments, addEmptyLeaf, addLeaf, closeList, insertTokens, reduceEntries, typeOfLeaf } from "./steps.ts";
import { watchScanner } from "./tracking.ts";
import { showText, widenWindow } from "./window.ts";

/** A few thousand tokens, which take about a millisecond. */
const sliceWork = 50_000;

export function beginSession(job: Job, options: ParseOptions | undefined): Progress {
  const session = withInput("", options, (entry) => newSession(job, entry));
  let isFinished = false;
  return {
    offset: () => session.covered,
    advance: (stop) => (isFinished ||= withInput(session.window, options, () => runSlice(session, stop))),
    expected: () => session.expected,
  };
}

function newSession(job: Job, entry: number): Session {
  const session: Session = {
    job,
    builder: job.builder,
    stack: pushedOn(null, entry, 0, -1),
    before: newScanState(),
    covered: 0,
    stateThere: undefined,
    window: "",
    base: 0,
    overran: false,
    credit: 0,
    outcomes: null,
    readFrom: 0,
    readTo: 0,
    lowest: 0,
    lists: [],
    nextRun: -1,
    work: 0,
    repairWork: 0,
    repairedAt: -1,
    stalls: 0,
    stallDepth: 0,
    expected: [],
  };
  showText(session, 0, 1);
  rewind();
  session.covered = scanner.tokenEnd;
  captureScan(session, session.before);
  return session;
}

function runSlice(session: Session, stop: number): boolean {
  const undoings = watchScanner(session);
  resumeScan(session, session.before);
  if (uses.layout) layout.isPrefix = session.job.isPrefix;
  if (uses.gaps) layout.isPrefix = session.job.isPrefix;
  if (uses.tableScanner) {
    scanner.readingCredit = session.credit;
    scanner.outcomes = session.outcomes;
  }
  try {
    session.work = 0;
    if (session.covered >= stop) return stopHere(session);
    return readTokens(session, stop);
  } catch (error) {
    // Such as a token that is too long for its RegExp.
    if (error instanceof ParseError) return abandonRest(session);
    throw error;
  } finally {
    for (const undo of undoings) undo();
    if (uses.tableScanner) {
      session.credit = scanner.readingCredit;
      session.outcomes = scanner.outcomes;
    }
  }
}

/** Tells whether it came to the end. */
function readTokens(session: Session, stop: number): boolean {
  let { stack } = session;
  const {
    covered,
    stack: { depth },
  } = session;
  for (;;) {
    let token = scanOn(session, stack);
    if (session.job.isPrefix && endsPrefix(token)) return notePrefixEnd(session);
    let action = cellOf(stack.state, token);
    // A table may reduce before it notices a wrong token, and so finish a match that a repair must go on with.
    if (action < 0 && !canShift(session, stack, token)) action = errorAction;
    for (; action !== errorAction; action = cellOf(stack.state, token)) {
      if (uses.conflictCells && action >= stateCount) action = survivingAction(session, stack, token, []);
      if (action >= 0) break;
      stack = reduceEntries(session, stack, reductionOf(action));
      const { list } = stack;
      if (list && (session.covered >= list.nextCut || session.covered >= session.nextRun))
        token = cutOrReuse(session, stack, token);
    }
    if (action === errorAction) {
      const repaired = repairText(session, stack);
      if (!repaired) return abandonRest(session);
      stack = repaired;
    } else if (token === endOfInput) {
      if (stack.list) closeList(session, stack);
      addComments(session);
      session.covered = session.job.length;
      return true;
    } else if (scanner.tokenEnd > scanner.tokenStart) {
      stack = pushedOn(stack, action, session.base + scanner.tokenStart, addLeaf(session, typeOfLeaf(token)));
    } else {
      stack = pushedOn(stack, action, session.covered, addEmptyLeaf(session, token));
    }
    // A slice must get somewhere, so that the scanner notices empty tokens without end.
    if ((session.work > sliceWork || session.covered >= stop) && (session.covered > covered || stack.depth < depth))
      break;
  }
  session.stack = stack;
  captureScan(session, session.before);
  return false;
}

function scanOn(session: Session, stack: Entry): number {
  captureScan(session, session.before);
  session.stack = stack;
  if (uses.candidateRows) trials.frontier = null;
  for (const { readTo } = session; ;) {
    const token = scan(
      scanner.tokenEnd,
      uses.candidateRows ? (uses.stateRows ? scanRows[stack.state] : hazardousRow) : undefined,
    );
    if (!session.overran) return token;
    widenWindow(session, readTo);
    resumeScan(session, session.before);
  }
}

/** Finishes the open matches without errors, so that the tree has its usual shape as far as it goes. */
function stopHere(session: Session): true {
  for (let { stack } = session, depth = Infinity; stack.depth < depth && session.work < 10 * sliceWork;) {
    const closers = closersOn(session, stack);
    depth = closers.includes(endOfInput) ? 0 : stack.depth;
    stack = insertTokens(session, stack, closers, false);
  }
  return true;
}

function abandonRest(session: Session): true {
  session.builder.leaf(errorType, session.covered, (session.covered = session.job.length));
  return true;
}

function notePrefixEnd(session: Session): true {
  resumeScan(session, session.before);
  session.expected = expectedAfterPrefix([session.stack]);
  return true;
}
