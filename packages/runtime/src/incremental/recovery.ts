// Recovery that is quick enough for every keystroke. Unlike `recover`, it never goes back: at the error it drops a few
// tokens, inserts one token or the first closers, and takes the edit after which a few more tokens parse.
import { shortestClosers } from "../editing/closers.ts";
import { noteInserted } from "../editing/layout-edits.ts";
import { endsPrefix } from "../editing/prefix.ts";
import { passOver } from "../editing/reader.ts";
import { endOfInput, errorType, firstOwnToken, unknownToken } from "../encodings.ts";
import { tokenLabels } from "../errors/generated.ts";
import { uses } from "../link/directives.ts";
import { lrTreeBuilder } from "../lr/tree-builder.ts";
import { scanAfter } from "../recognizer/scan-after.ts";
import { stepCounter } from "../recognizer/step-counter.ts";
import { dedentToken, indentToken, skippedBefore } from "../scanner/generated.ts";
import { type Indentation, layout, scanner } from "../scanner/state.ts";
import { scanMargin } from "./generated.ts";
import { captureScan, type Entry, newScanState, resumeScan, type Session } from "./session.ts";
import { afterToken, canShift } from "./speculation.ts";
import { addLeaf, closeList, insertTokens, typeOfLeaf } from "./steps.ts";
import { lookingAhead, noteReadTo } from "./window.ts";

interface Edit {
  dropped: number;
  inserted: number[];
  /** The entry is complete, and another begins. */
  beginsAgain?: true;
}

/**
 * What an edit costs. To insert is `Closers` or `Single`, and `EachInserted` for each token, less `Replacing` after a
 * drop. `Failure` is added if no token parses afterwards, and less of it the more do.
 */
const Cost = {
  Drop: 1.05,
  Closers: 0.9,
  Single: 1.1,
  EachInserted: 0.1,
  Replacing: 0.4,
  Nesting: 0.5,
  Restart: 1.5,
  Failure: 3,
} as const;

/** An edit is taken to be right if this many tokens parse after it. */
const trialTokens = 24;
const mostDropped = 3;
const mostClosers = 24;
/** After so many repairs in one place that have only inserted, and finished nothing, a token is dropped. */
const mostStalls = 3;
/** The most work for one search. All searches together get `searchAllowance`, and `workPerCharacter` more as the text goes on. */
const searchWork = 50_000;
const searchAllowance = 1_000_000;
const workPerCharacter = 20;

/** Repairs the text before the token that was scanned last. Gives false if it is at its end, and cannot be finished. */
export function repairText(session: Session): boolean {
  const { builder, covered, stack, work } = session;
  const { count } = builder;
  session.lowest = 0;
  if (session.repairedAt !== covered || stack.depth < session.stallDepth) session.stalls = 0;
  session.stallDepth = stack.depth;
  resumeScan(session, session.before);
  const edit = lookingAhead(session, () => chooseEdit(session, stack));
  if (!edit.dropped && ++session.stalls > 2 * mostStalls) return false;

  for (let left = edit.dropped; left--;) {
    // The window is made wide enough first.
    lookingAhead(session, () => passOverNoting(session, stack));
    const type = typeOfLeaf(passOverNoting(session, stack));
    if (scanner.tokenEnd === scanner.tokenStart) builder.missing(session.covered);
    else if (type === unknownToken) addLeaf(session, errorType);
    else builder.close(errorType, addLeaf(session, type));
  }
  if (edit.dropped) builder.holdBack(count);
  if (uses.layout) noteAllInserted(edit.inserted);
  session.stack = insertTokens(session, stack, edit.beginsAgain ? [endOfInput] : edit.inserted, true);
  if (edit.beginsAgain) {
    if (session.stack.list) closeList(session, session.stack);
    session.stack = bottomOf(session.stack);
  }
  if (!edit.dropped) builder.missing(covered);
  session.repairedAt = session.covered;
  session.repairWork += session.work - work;
  return true;
}

/** The fewest tokens that finish the open matches, or the innermost of them. */
export function closersOn(session: Session, stack: Entry): number[] {
  const { steps } = stepCounter;
  const closers = shortestClosers([stack], lrTreeBuilder());
  session.work += 20 * (stepCounter.steps - steps);
  return closers;
}

function passOverNoting(session: Session, stack: Entry): number {
  if (uses.layout) layout.layoutError = "";
  const token = passOver([stack]);
  noteReadTo(session, scanner.tokenEnd + scanMargin);
  return token;
}

function chooseEdit(session: Session, stack: Entry): Edit {
  // The scanner after each number of dropped tokens, and what it costs to drop those.
  const places = [{ scan: captureScan(session, newScanState()), cost: 0 }];
  const maySearch =
    session.repairWork < searchAllowance + workPerCharacter * session.covered && session.stalls < mostStalls;
  while (places.length <= (maySearch ? mostDropped : 1)) {
    const token = passOverNoting(session, stack);
    if (token === endOfInput) break;
    // A block whose end is dropped would never end.
    const own = typeOfLeaf(token) === dedentToken ? 2 * Cost.Failure : Cost.Drop + nestingCost(token);
    places.push({ scan: captureScan(session, newScanState()), cost: places.at(-1)!.cost + own });
  }
  const isAtEnd = places.length === 1;
  const closers = maySearch || isAtEnd ? closersOn(session, stack).filter((token) => typeOfLeaf(token)) : [];
  let best: Edit = isAtEnd ? { dropped: 0, inserted: closers } : { dropped: 1, inserted: [] };
  if (!maySearch) return best;

  let leastCost = Infinity;
  const deadline = session.work + searchWork;
  const attempt = (dropped: number, inserted: number[], least: number, leastRead = +!dropped) => {
    const own = inserted.reduce((sum, token) => sum + Cost.EachInserted + nestingCost(token), least);
    const cost = places[dropped].cost + own - (dropped && least ? Cost.Replacing : 0);
    if (cost >= leastCost || session.work > deadline || session.overran) return;
    resumeScan(session, places[dropped].scan);
    if (uses.layout) noteAllInserted(inserted);
    const frontier = inserted.reduce((before, token) => afterToken(session, before, token), [stack]);
    const read = tokensRead(session, frontier);
    const total = cost + costOfStopping(read);
    if (read >= leastRead && total < leastCost) [best, leastCost] = [{ dropped, inserted }, total];
  };
  const finishing = closerPrefixes(closers);
  for (let dropped = 0; dropped < places.length; dropped++) {
    attempt(dropped, [], 0);
    for (const own of finishing) attempt(dropped, own, Cost.Closers);
    if (dropped === 0 && !isAtEnd) attempt(1, [], 0);
    if (dropped > 1 || places[dropped].cost + Cost.Single >= leastCost) continue;
    for (const token of insertableOn(session, stack))
      attempt(dropped, [token], Cost.Single, nestingCost(token) ? trialTokens : 1);
  }
  if (closers.length || isAtEnd || leastCost <= Cost.Restart) return best;
  resumeScan(session, places[0].scan);
  const read = tokensRead(session, [bottomOf(stack)]);
  return read && Cost.Restart + costOfStopping(read) < leastCost
    ? { dropped: 0, inserted: [], beginsAgain: true }
    : best;
}

function costOfStopping(read: number): number {
  return Cost.Failure * (1 - Math.sqrt(read / trialTokens));
}

function bottomOf(stack: Entry): Entry {
  let entry = stack;
  while (entry.below) entry = entry.below;
  return entry;
}

/**
 * An edit that wrongly opens or closes something puts all the text after it on another level, where no run fits. That
 * may show only far ahead, so such edits cost more.
 */
function nestingCost(token: number): number {
  const type = typeOfLeaf(token);
  return type === dedentToken || /^".?[()[\]{}].?"$/.test(tokenLabels[type] ?? "") ? Cost.Nesting : 0;
}

/** A block that is inserted whole leaves the indentation as it was. */
function noteAllInserted(tokens: number[]): void {
  const outer: Indentation[] = [];
  for (const token of tokens) {
    if (typeOfLeaf(token) === indentToken) outer.push(layout.indentation);
    noteInserted(token);
    if (typeOfLeaf(token) === dedentToken && outer.length) layout.indentation = outer.pop()!;
  }
}

/** An indented block that was left open would take in the lines after it. */
function closerPrefixes(closers: number[]): number[][] {
  let openBlocks = 0;
  return closers.slice(0, mostClosers).flatMap((token, index) => {
    const type = typeOfLeaf(token);
    openBlocks = Math.max(openBlocks + +(type === indentToken) - +(type === dedentToken), 0);
    return openBlocks ? [] : [closers.slice(0, index + 1)];
  });
}

function insertableOn(session: Session, stack: Entry): number[] {
  return [...tokenLabels.keys()].filter((token) => {
    const type = typeOfLeaf(token);
    if (type < firstOwnToken || !tokenLabels[type] || type === indentToken || type === dedentToken) return false;
    const [after] = afterToken(session, [stack], token);
    // The opening of a string, after which only immediate tokens come, would make text of all that follows.
    return uses.immediates ? after && skippedBefore.some((next) => canShift(session, after, next)) : after;
  });
}

/** How many tokens parse from here, up to `trialTokens`. To reach the end counts as all. */
function tokensRead(session: Session, from: Entry[]): number {
  let read = 0;
  for (let frontier = from; frontier.length && read < trialTokens;) {
    const token = scanAfter(frontier);
    if (session.job.isPrefix && endsPrefix(token)) return trialTokens;
    frontier = afterToken(session, frontier, token);
    if (frontier.length && token === endOfInput) return trialTokens;
    if (frontier.length) read++;
  }
  return read;
}
