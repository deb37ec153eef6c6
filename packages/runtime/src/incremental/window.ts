// The scanner needs one string, and an editor has none: joining a megabyte of lines takes longer than a reparse. So the
// scanner is shown a window. A scan that reads to its edge counts for nothing, and is done again in a wider one.
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { scanner } from "../scanner/state.ts";
import { captureScan, newScanState, resumeScan, type Session } from "./session.ts";

/** Windows double from the one size to the other while the parser reads on, and are larger only for a long token. */
const leastWindow = 4096;
const mostWindow = 262_144;
const windowBehind = 256;

/** Makes the window hold the text between the offsets. The scanner's state must be resumed afterwards. */
export function showText(session: Session, from: number, to: number, size = leastWindow): void {
  const { job, base, window } = session;
  if (Math.max(from, 0) >= base && Math.min(to, job.length) <= base + window.length) return;
  // An external scanner is given offsets into the whole text.
  const end = uses.externals ? job.length : Math.min(Math.max(to, 2 * to - session.covered) + size, job.length);
  session.base = uses.externals ? 0 : Math.max(from - windowBehind, 0);
  parsing.input = session.window = job.read(session.base, end);
  parsing.length = session.window.length;
  if (uses.tableScanner) {
    scanner.readingCredit = 0;
    scanner.outcomes = null;
  }
}

/** Both take an offset into the window, which may lie outside it. */
export function noteReadTo(session: Session, to: number): void {
  if (session.base + to > session.readTo) session.readTo = session.base + to;
  if (to > parsing.length && session.base + parsing.length < session.job.length) session.overran = true;
}

export function noteReadFrom(session: Session, from: number): void {
  session.readFrom = Math.min(session.readFrom, session.base + from);
  if (from < 0 && session.base > 0) session.overran = true;
}

/** After an overrun. `readTo` is from before it, since what a failed scan has read does not count. */
export function widenWindow(session: Session, readTo: number): void {
  const from = session.readFrom < session.base ? 0 : session.covered;
  showText(session, from, session.readTo, Math.min(2 * parsing.length, mostWindow));
  session.overran = false;
  session.readTo = readTo;
}

/** Lets `work` scan on, and puts the scanner back. */
export function lookingAhead<T>(session: Session, work: () => T): T {
  const here = captureScan(session, newScanState());
  for (const { readTo } = session; ;) {
    const result = work();
    const { overran } = session;
    if (overran) widenWindow(session, readTo);
    resumeScan(session, here);
    if (!overran) return result;
  }
}
