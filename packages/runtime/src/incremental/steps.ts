// The steps that add to the tree: a reduction, a token of the text, and tokens that a repair inserts.
import { leafTypes } from "../editing/generated.ts";
import { noTrivia } from "../editing/reader.ts";
import { triviaUpTo } from "../editing/trivia.ts";
import { endOfInput, errorAction, ListStep, reductionOf } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { gotoColumns, popCounts, reductionNodeTypes, reductionWords, stateCount } from "../lr/generated.ts";
import { cellOf } from "../lr/table.ts";
import { parsing } from "../parse/state.ts";
import { dedentToken, indentToken, wordToken } from "../scanner/generated.ts";
import { scanner } from "../scanner/state.ts";
import { firstNodeType, listSteps, originalTokens } from "./generated.ts";
import { openList } from "./runs.ts";
import { type Entry, pushedOn, type Session } from "./session.ts";
import { survivingAction } from "./speculation.ts";

/** The first of the popped entries becomes the new one, so the stack from before is gone. */
export function reduceEntries(session: Session, stack: Entry, reduction: number): Entry {
  if (uses.softKeywords && reductionWords[reduction].length) retypeEntries(session, stack, reductionWords[reduction]);
  const step = listSteps[reduction];
  let pops = popCounts[reduction];
  let entry = pops ? stack : pushedOn(stack, 0, 0, -1);
  let { start, mark } = entry;
  for (; pops > 1; pops--) {
    if (entry.list) closeList(session, entry);
    entry = entry.below!;
    if (entry.mark >= 0) ({ start, mark } = entry);
  }
  if (entry.list && step !== ListStep.Extends) closeList(session, entry);
  const { depth, state } = entry.below!;
  if (depth < session.lowest) session.lowest = depth;
  entry.state = cellOf(state, gotoColumns[reduction]);
  entry.start = start;
  entry.mark = mark;
  entry.trialResults = undefined;

  if (mark < 0) return entry;
  const type = reductionNodeTypes[reduction] && firstNodeType + reductionNodeTypes[reduction];
  if (step !== ListStep.None) (entry.list ??= openList(session, entry, type)).limit = session.builder.count;
  else if (type) session.builder.close(type, mark);
  return entry;
}

export function closeList({ builder }: Session, entry: Entry): void {
  const { type, limit } = entry.list!;
  if (type) builder.closeBefore(type, entry.mark, limit);
  entry.list = null;
}

/** A soft keyword that is read as the word is a word in the tree. */
function retypeEntries({ builder }: Session, stack: Entry, depths: Int32Array): void {
  for (let index = 0; index < depths.length; index++) {
    let read = stack;
    for (let left = depths[index]; left--;) read = read.below!;
    if (read.mark >= 0) builder.retype(read.mark, wordToken);
  }
}

/** Adds the skips before the token that was scanned last, if they are not blank. */
export function addComments(session: Session): void {
  const { input } = parsing;
  const { tokenStart } = scanner;
  let at = session.covered - session.base;
  while (at < tokenStart && input.charCodeAt(at) <= 32) at++;
  if (at < tokenStart) addSkips(session);
}

function addSkips(session: Session): void {
  const { base, builder, stateThere } = session;
  const reader = { trivia: noTrivia, covered: session.covered - base, stateThere };
  for (const { type, start, end } of triviaUpTo(reader, scanner.tokenStart)) {
    if (/\S/.test(parsing.input.slice(start, end))) builder.leaf(leafTypes.indexOf(type), base + start, base + end);
  }
}

/** Adds the token that was scanned last, which has text, as a leaf of this type. Gives its mark. */
export function addLeaf(session: Session, type: number): number {
  addComments(session);
  session.covered = session.base + scanner.tokenEnd;
  if (uses.externals) session.stateThere = scanner.externalState;
  return session.builder.leaf(type, session.base + scanner.tokenStart, session.covered);
}

export function shiftToken(session: Session, stack: Entry, state: number, token: number): Entry {
  // A fallback token ends before it starts.
  if (scanner.tokenEnd <= scanner.tokenStart)
    return pushedOn(stack, state, session.covered, addEmptyLeaf(session, token));
  return pushedOn(stack, state, session.base + scanner.tokenStart, addLeaf(session, typeOfLeaf(token)));
}

export function typeOfLeaf(token: number): number {
  return uses.twins ? originalTokens[token] : token;
}

/** Of the tokens without text, only the two ends of an indented block are in the tree. */
function addEmptyLeaf({ builder, covered }: Session, token: number): number {
  const type = typeOfLeaf(token);
  return type === indentToken || type === dedentToken ? builder.leaf(type, covered, covered) : -1;
}

/** Reads tokens that the text lacks, as far as they fit. They are errors, unless the parse is only being stopped. */
export function insertTokens(session: Session, from: Entry, tokens: number[], areErrors: boolean): Entry {
  let stack = from;
  for (const [index, token] of tokens.entries()) {
    let action: number;
    for (; ; stack = reduceEntries(session, stack, reductionOf(action))) {
      action = cellOf(stack.state, token);
      if (uses.conflictCells && action >= stateCount)
        action = survivingAction(session, stack, token, tokens.slice(index + 1));
      if (action >= 0) break;
    }
    if (action === errorAction || token === endOfInput) break;
    const leaf = addEmptyLeaf(session, token);
    const error = areErrors ? session.builder.missing(session.covered) : -1;
    stack = pushedOn(stack, action, session.covered, leaf < 0 ? error : leaf);
  }
  return stack;
}
