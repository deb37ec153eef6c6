// An incremental parse in progress. It lasts over many slices, between which the module may parse other texts, so it
// is an object and not in a state.ts.
import { uses } from "../link/directives.ts";
import type { Stack } from "../lr/stack.ts";
import { type Indentation, layout, scanner } from "../scanner/state.ts";
import type { Builder, Job } from "./contract.ts";

export interface Entry extends Stack {
  below: Entry | null;
  depth: number;
  /** Where its text starts, and the builder's mark for it. That is -1 if it adds nothing to the tree. */
  start: number;
  mark: number;
  list: OpenList | null;
}

/** What the parser has looked at: the text between two offsets, and the stack down to a depth. */
export interface Reads {
  readFrom: number;
  readTo: number;
  lowest: number;
}

/** A list on the stack. Its reads are those of the elements since its last cut. */
export interface OpenList extends Reads {
  depth: number;
  /** For a left-recursive rule, the node that it gets when it stops growing, and the mark after its last element. */
  type: number;
  limit: number;
  /** Where it was last cut, and where it is to be next. `boundary` is null before the first cut. */
  boundary: Boundary | null;
  cutAt: number;
  cutMark: number;
  nextCut: number;
}

/** The scanner's variables, with their offsets counted from the end of the last token in the tree. */
export interface ScanState {
  tokenStart: number;
  tokenEnd: number;
  lastTextEnd: number;
  givenFallbacks: number;
  externalState: unknown;
  lineStart: number;
  previousToken: number;
  openBrackets: number;
  indentation: Indentation | null;
}

/** The parser between two elements of a list, with the next token scanned. */
export interface Boundary {
  state: number;
  token: number;
  before: ScanState;
  after: ScanState;
  stateThere: unknown;
}

export interface Session extends Reads {
  job: Job;
  builder: Builder;
  /** The stack before the token that is being scanned, and the scanner there. */
  stack: Entry;
  before: ScanState;
  /** The end of the last token in the tree, and the external scanners' state there. */
  covered: number;
  stateThere: unknown;

  /** The part of the text that the scanner sees, and where it starts. `overran` once a scan has wanted more. */
  window: string;
  base: number;
  overran: boolean;
  /** What the scanner remembers of the window, between slices. */
  credit: number;
  outcomes: typeof scanner.outcomes;

  /** The lists that have been cut, by depth. */
  lists: OpenList[];
  nextRun: number;

  /** About one for each character that was read, and how much of that went into repairs. */
  work: number;
  repairWork: number;
  /** Where the last repair left the tree, how many in a row have read nothing there, and the stack's depth at the last. */
  repairedAt: number;
  stalls: number;
  stallDepth: number;
  expected: string[];
}

export function pushedOn(below: Entry | null, state: number, start: number, mark: number): Entry {
  return { state, below, depth: below ? below.depth + 1 : 0, start, mark, list: null, trialResults: undefined };
}

export function newScanState(): ScanState {
  return {
    tokenStart: 0,
    tokenEnd: 0,
    lastTextEnd: 0,
    givenFallbacks: 0,
    externalState: undefined,
    lineStart: -1,
    previousToken: 0,
    openBrackets: 0,
    indentation: null,
  };
}

export function captureScan(session: Session, into: ScanState): ScanState {
  const origin = session.covered - session.base;
  into.tokenStart = scanner.tokenStart - origin;
  into.tokenEnd = scanner.tokenEnd - origin;
  if (uses.emptyTokens) into.lastTextEnd = scanner.lastTextEnd - origin;
  if (uses.fallbacks) into.givenFallbacks = scanner.fallbackPlace === scanner.lastTextEnd ? scanner.givenFallbacks : 0;
  if (uses.externals) into.externalState = scanner.externalState;
  if (uses.layout) {
    into.lineStart = layout.lineStart < 0 ? -1 : layout.lineStart - origin;
    into.previousToken = layout.previousToken;
    into.openBrackets = layout.openBrackets;
    into.indentation = layout.indentation;
  }
  return into;
}

export function resumeScan(session: Session, from: ScanState): void {
  const origin = session.covered - session.base;
  scanner.tokenStart = origin + from.tokenStart;
  scanner.tokenEnd = origin + from.tokenEnd;
  if (uses.emptyTokens) scanner.lastTextEnd = origin + from.lastTextEnd;
  if (uses.fallbacks) {
    scanner.fallbackPlace = scanner.lastTextEnd;
    scanner.givenFallbacks = from.givenFallbacks;
  }
  if (uses.externals) scanner.externalState = from.externalState;
  if (uses.layout) {
    layout.lineStart = from.lineStart < 0 ? -1 : origin + from.lineStart;
    layout.previousToken = from.previousToken;
    layout.openBrackets = from.openBrackets;
    layout.indentation = from.indentation!;
  }
}
