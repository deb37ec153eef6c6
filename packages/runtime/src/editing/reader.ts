// Reads a text into a concrete tree, token by token, and can take tokens that are not there and drop ones that are.
import { type Cursor, saveCursor } from "../cursor.ts";
import { matchExternal } from "../external.ts";
import {
  anyTokenRow,
  carefulRow,
  scanRows,
  externalSkips,
  leafTypes,
  longMatchers,
  scanText,
  skips,
  uses,
} from "../generated.ts";
import { inputStart, rewind } from "../parse.ts";
import { begin, type Frontier } from "../recognizer.ts";
import type { Stack } from "../stack.ts";
import { state } from "../state.ts";
import { scanAfter } from "../unexpected.ts";
import { type Grower, newGrower } from "./growers.ts";
import { noteDropped, noteInserted } from "./layout-edits.ts";
import { type Tree, treesAbove } from "./tree.ts";

export interface Reader {
  grower: Grower;
  frontier: Frontier;
  /** What has been passed over since the last token with text, and where that ends. */
  trivia: Tree[];
  covered: number;
  /** The state of the external scanners there. */
  stateThere: unknown;
}

export const noTrivia: Tree[] = [];

export function newReader(entry: number): Reader {
  rewind();
  const covered = inputStart();
  const trivia = covered ? [{ type: "$ByteOrderMark", start: 0, end: 1 }] : noTrivia;
  return { grower: newGrower(), frontier: begin(entry), trivia, covered, stateThere: undefined };
}

/** Calling the result puts the reader and the scanner back. */
export function saveReader(reader: Reader): Cursor {
  const saved = { ...reader };
  const goBack = saveCursor();
  return () => {
    Object.assign(reader, saved);
    goBack();
  };
}

/** A single LR state has a row of its own, which needs fewer trials. */
export function scanQuickly({ frontier }: Reader): number {
  return scanAfter(
    frontier,
    uses.stateRows ? (frontier.length === 1 ? scanRows[(frontier[0] as Stack).state] : carefulRow) : carefulRow,
  );
}

/** The scanner keeps no record of what it skips, which would slow every parse, so the skips are matched again. */
function triviaUpTo(reader: Reader, limit: number): Tree[] {
  let { trivia } = reader;
  for (let start = reader.covered, end = start; start < limit; start = end) {
    let token = 1;
    for (let index = 0; index < skips.length; index++) {
      const next = skips[index][1](start);
      if (next <= end) continue;
      token = skips[index][0];
      end = next;
    }
    if (uses.externals) {
      const stateAfter = state.scannerState;
      state.scannerState = reader.stateThere;
      for (const [skip, scanner] of externalSkips) {
        const found = end > start ? null : matchExternal(scanner(), start);
        if (found) [token, end, reader.stateThere] = [skip, found.end, found.state];
      }
      state.scannerState = stateAfter;
    }
    if (end === start || end > limit) end = limit;
    const leaf = { type: leafTypes[token], start, end };
    if (trivia === reader.trivia) trivia = trivia.length ? [...trivia, leaf] : [leaf];
    else trivia.push(leaf);
  }
  return trivia;
}

function emptyPlace({ trivia, covered }: Reader): number {
  return trivia.length ? trivia[0].start : covered;
}

/** Takes the token that was scanned last, and tells whether it could. */
export function take(reader: Reader, token: number): boolean {
  const { tokenStart, tokenEnd } = state;
  const isPlaced = tokenEnd > tokenStart || !token;
  const leaf = {
    type: leafTypes[token],
    start: isPlaced ? tokenStart : emptyPlace(reader),
    end: isPlaced ? tokenEnd : emptyPlace(reader),
  };
  const frontier = reader.grower.grow(reader.frontier, token, {
    trivia: isPlaced ? triviaUpTo(reader, tokenStart) : noTrivia,
    leaf,
  });
  if (!frontier.length) return false;
  reader.frontier = frontier;
  if (isPlaced) {
    reader.trivia = noTrivia;
    reader.covered = tokenEnd;
    if (uses.externals) reader.stateThere = state.scannerState;
  }
  return true;
}

export function insert(reader: Reader, token: number): void {
  const at = emptyPlace(reader);
  const leaf = { type: "$Error", start: at, end: at, children: [] };
  reader.frontier = reader.grower.grow(reader.frontier, token, { trivia: noTrivia, leaf });
  if (uses.layout) noteInserted(token);
}

/** An unclosed string or comment is one mistake as far as it goes, and is not read again from every character in it. */
function pastFailures(at: number): number {
  const next = at + (state.input.codePointAt(at)! > 65535 ? 2 : 1);
  return longMatchers.reduce((most, match) => Math.max(most, ~match(at)), next);
}

/** Moves the scanner over the next token, candidate or not, or over a run of text that no token matches. */
export function passOver(frontier: Frontier): number {
  const [previous, brackets] = uses.layout ? [state.previousToken, state.openBrackets] : [0, 0];
  let token = scanAfter(frontier);
  const start = state.tokenStart;
  const isFault = uses.indentation ? state.layoutFault && state.lineStart >= 0 : false;
  if (token === 1 && !isFault) {
    const matchAt = (at: number) => (uses.candidateSets ? scanText(at, anyTokenRow) : scanText(at));
    const lineStart = uses.layout ? state.lineStart : 0;
    let end = start;
    while (
      end < state.length &&
      (token = matchAt(end)) === 1 &&
      state.tokenStart === end &&
      !/\s/.test(end > start ? state.input[end] : "")
    )
      end = pastFailures(end);
    if (end > start || state.tokenStart > start) token = 1;
    state.tokenEnd = token === 1 ? Math.max(end, start + 1) : state.tokenEnd;
    state.tokenStart = start;
    if (uses.layout) state.lineStart = lineStart;
  }
  if (uses.layout) noteDropped(token, previous, brackets);
  return token;
}

/** Puts the next `count` tokens in one error node. */
export function drop(reader: Reader, count: number): void {
  const children: Tree[] = [];
  const before = reader.trivia;
  reader.trivia = noTrivia;
  for (let left = count; left--;) {
    const type = leafTypes[passOver(reader.frontier)];
    if (state.tokenEnd === state.tokenStart) continue;
    for (const skip of triviaUpTo(reader, state.tokenStart)) children.push(skip);
    children.push({ type, start: state.tokenStart, end: (reader.covered = state.tokenEnd) });
  }
  const leading = children.splice(
    0,
    children.findIndex(({ type }) => !skips.some(([skip]) => leafTypes[skip] === type)),
  );
  const error = { type: "$Error", start: children[0]?.start ?? reader.covered, end: reader.covered, children };
  reader.trivia = [...before, ...leading, error];
}

/** The entry's node, stretched over the whole text. */
export function rootOf({ grower, frontier }: Reader, isStrict: boolean): Tree {
  const pile = grower.pileOf(frontier, isStrict)!.under;
  let own = pile!;
  while (own.isTrivia) own = own.under!;
  const children = treesAbove(pile, null).flatMap((tree) => (tree === own.tree ? tree.children! : tree));
  return { type: own.tree.type, start: 0, end: state.length, children };
}
