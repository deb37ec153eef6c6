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
import { endsEarly } from "./generated.ts";
import { closersOn, repairText } from "./recovery.ts";
import { cutOrReuse } from "./runs.ts";
import { captureScan, newScanState, pushedOn, resumeScan, type Session } from "./session.ts";
import { canShift, survivingAction } from "./speculation.ts";
import { addComments, closeList, insertTokens, reduceEntries, shiftToken } from "./steps.ts";
import { watchScanner } from "./tracking.ts";
import { showText, widenWindow } from "./window.ts";

/** A few thousand tokens, which take about a millisecond. */
const sliceWork = 50_000;

/** Why `readTokens` has returned. */
const Pause = { Spent: 0, Mistake: 1, End: 2, PrefixEnd: 3 } as const;

export function beginSession(job: Job, options: ParseOptions | undefined): Progress {
  const session = withInput("", options, (entry) => newSession(job, entry));
  return {
    offset: () => session.covered,
    advance: (stop) => withInput(session.window, options, () => advanceSession(session, stop)),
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

function advanceSession(session: Session, stop: number): boolean {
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
    return readSlice(session, stop);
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
function readSlice(session: Session, stop: number): boolean {
  const { covered } = session;
  const { depth } = session.stack;
  // A slice must get somewhere, so that the scanner notices empty tokens without end.
  const isOver = () =>
    (session.work > sliceWork || session.covered >= stop) && (session.covered > covered || session.stack.depth < depth);
  while (!isOver()) {
    const pause = readTokens(session, stop);
    if (pause === Pause.PrefixEnd) return notePrefixEnd(session);
    if (pause === Pause.End) return finishText(session);
    if (pause === Pause.Mistake && !repairText(session)) return abandonRest(session);
  }
  captureScan(session, session.before);
  return false;
}

/** The hot loop. It leaves all that is rare to its caller. */
function readTokens(session: Session, stop: number): number {
  const { isPrefix } = session.job;
  do {
    let token = scanOn(session);
    if (isPrefix && endsPrefix(token)) return Pause.PrefixEnd;
    let { stack } = session;
    let action: number;
    for (let isTried = false; ;) {
      action = cellOf(stack.state, token);
      if (uses.conflictCells && action >= stateCount) action = survivingAction(session, stack, token, []);
      if (action >= 0) break;
      // A table may reduce before it notices a wrong token. It must not end a list so, or no repair could go on with it.
      if (!isTried && (stack.list || endsEarly[reductionOf(action)]) && !(isTried = canShift(session, stack, token)))
        return Pause.Mistake;
      session.stack = stack = reduceEntries(session, stack, reductionOf(action));
      const { list } = stack;
      if (list && (session.covered >= list.nextCut || session.covered >= session.nextRun))
        token = cutOrReuse(session, stack, token);
    }
    if (action === errorAction) return Pause.Mistake;
    if (token === endOfInput) return Pause.End;
    session.stack = shiftToken(session, stack, action, token);
  } while (session.work <= sliceWork && session.covered < stop);
  return Pause.Spent;
}

function scanOn(session: Session): number {
  captureScan(session, session.before);
  if (uses.candidateRows) trials.frontier = null;
  for (const { readTo } = session; ;) {
    const token = scan(
      scanner.tokenEnd,
      uses.candidateRows ? (uses.stateRows ? scanRows[session.stack.state] : hazardousRow) : undefined,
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

function finishText(session: Session): true {
  if (session.stack.list) closeList(session, session.stack);
  addComments(session);
  session.covered = session.job.length;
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
