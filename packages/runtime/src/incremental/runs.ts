// Cuts long lists into runs, and takes the runs of an earlier tree in place of parsing them. The parser is deterministic,
// so it may do that wherever it stands as it did then, and all that it read then is the same. README.md has an example.
import type { Memo } from "./contract.ts";
import {
  type Boundary,
  captureScan,
  type Entry,
  newScanState,
  type OpenList,
  type Reads,
  resumeScan,
  type Session,
} from "./session.ts";
import { showText } from "./window.ts";

/** An anchor or `\b` in a pattern looks at the code point before. */
const alwaysBehind = 2;

export function openList({ job }: Session, { depth, start }: Entry, type: number): OpenList {
  return {
    depth,
    type,
    limit: 0,
    boundary: null,
    cutAt: start,
    cutMark: 0,
    // What comes before the first cut is in no run, and so is parsed again whenever the list is.
    nextCut: start + (job.runLength >> 3),
    readFrom: 0,
    readTo: 0,
    lowest: 0,
  };
}

/** The list on top of the stack has just grown. Gives the token to go on with. */
export function cutOrReuse(session: Session, top: Entry, token: number): number {
  const { builder, covered, job } = session;
  const list = top.list!;
  // What a repair does next depends on the one before.
  if (covered === session.repairedAt) return token;
  if (covered > session.nextRun) session.nextRun = builder.nextRun(covered);
  if (covered < session.nextRun && covered < list.nextCut) return token;

  const after = captureScan(session, newScanState());
  const before = { ...session.before };
  let here: Boundary = { state: top.state, token, before, after, stateThere: session.stateThere };
  const fits = (memo: Memo) =>
    !(job.isPrefix && memo.seesEnd) && isOnStack(memo.context, top) && isSameValue(memo.entry, here);
  let run = covered === session.nextRun ? builder.findRun(covered, fits) : null;
  if (run && list.boundary && covered - list.cutAt < job.runLength / 2) {
    // Edit after edit would leave ever shorter runs, so a short one takes in the next.
    list.nextCut = list.cutAt + 2 * job.runLength;
    return token;
  }
  if (!run && covered < list.nextCut) return token;

  shareReads(session);
  if (list.boundary) {
    builder.seal(list.cutMark, list.cutAt, memoOf(session, top, here));
  } else {
    while (session.lists.length && session.lists.at(-1)!.depth >= list.depth) session.lists.pop();
    session.lists.push(list);
  }
  for (; run; run = builder.findRun(session.covered, fits)) {
    const { memo } = run;
    builder.reuse(run, session.covered);
    addReads(session, {
      readFrom: session.covered - memo.behind - +memo.seesStart,
      readTo: session.covered + memo.length + memo.ahead + +memo.seesEnd,
      lowest: list.depth - memo.context.length,
    });
    session.covered += memo.length;
    here = memo.exit as Boundary;
  }

  if (session.covered > covered) {
    showText(session, session.readFrom < 0 ? 0 : session.covered - alwaysBehind, session.readTo);
    resumeScan(session, here.after);
    Object.assign(session.before, here.before);
    session.stateThere = here.stateThere;
    top.state = here.state;
    shareReads(session);
  }
  list.boundary = here;
  list.cutAt = list.readTo = session.covered;
  list.nextCut = session.covered + job.runLength;
  list.cutMark = list.limit = builder.count;
  list.readFrom = session.covered - alwaysBehind;
  list.lowest = list.depth - 1;
  return here.token;
}

function addReads(to: Reads, { readFrom, readTo, lowest }: Reads): void {
  to.readFrom = Math.min(to.readFrom, readFrom);
  to.readTo = Math.max(to.readTo, readTo);
  to.lowest = Math.min(to.lowest, lowest);
}

/** What was read since the last cut of any list counts for the next run of each. */
function shareReads(session: Session): void {
  for (const list of session.lists) addReads(list, session);
  session.readFrom = session.readTo = session.covered;
  session.lowest = 2 ** 30 - 1;
}

function memoOf({ covered, job }: Session, top: Entry, exit: Boundary): Memo {
  const { boundary, cutAt, readFrom, readTo, lowest } = top.list!;
  const context: number[] = [];
  for (let entry = top.below; entry && entry.depth >= lowest; entry = entry.below) context.push(entry.state);
  return {
    entry: boundary!,
    exit,
    length: covered - cutAt,
    // A copy has no room to grow.
    context: context.slice(),
    behind: cutAt - Math.max(readFrom, 0),
    ahead: Math.min(readTo, job.length) - covered,
    seesStart: readFrom < 0,
    seesEnd: readTo > job.length,
  };
}

function isOnStack(context: number[], top: Entry): boolean {
  let entry: Entry | null = top;
  return context.every((state) => (entry = entry?.below ?? null)?.state === state);
}

/** Compares arrays and plain objects by their content. A state that is too deep for that counts as different. */
function isSameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== "object" || typeof b !== "object" || depth > 200) return false;
  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b) || !(prototype === Object.prototype || Array.isArray(a))) return false;
  const keys = Object.keys(a) as (keyof typeof a)[];
  return keys.length === Object.keys(b).length && keys.every((key) => isSameValue(a[key], b[key], depth + 1));
}
