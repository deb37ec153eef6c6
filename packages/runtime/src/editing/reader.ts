// Reads a text into a concrete tree, token by token, and can take tokens that are not there and drop ones that are.
import { unknownToken } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { scanRows } from "../lr/generated.ts";
import type { Stack } from "../lr/stack.ts";
import { inputStart } from "../parse/input.ts";
import { parsing } from "../parse/state.ts";
import { recognizer } from "../recognizer/generated.ts";
import type { Frontier } from "../recognizer/recognizer.ts";
import { scanAfter } from "../recognizer/scan-after.ts";
import { isFallback } from "../scanner/fallbacks.ts";
import { originalOf } from "../scanner/gaps.ts";
import { anyTokenRow, hazardousRow, scanText } from "../scanner/generated.ts";
import { type Restore, rewind, saveScanner } from "../scanner/position.ts";
import { layout, scanner } from "../scanner/state.ts";
import { leafTypes, longMatchers, newTreeBuilder, skips } from "./generated.ts";
import { noteDropped, noteInserted } from "./layout-edits.ts";
import { nodesAbove, type Tree } from "./node-stack.ts";
import type { TreeBuilder } from "./tree-builder.ts";
import { type TriviaReader, triviaUpTo } from "./trivia.ts";

export interface TreeReader extends TriviaReader {
  treeBuilder: TreeBuilder;
  frontier: Frontier;
}

export const noTrivia: Tree[] = [];

export function newReader(entry: number): TreeReader {
  rewind();
  const covered = inputStart();
  const trivia = covered ? [{ type: "$ByteOrderMark", start: 0, end: 1 }] : noTrivia;
  return { treeBuilder: newTreeBuilder(), frontier: recognizer.begin(entry), trivia, covered, stateThere: undefined };
}

/** Calling the result puts the reader and the scanner back. */
export function saveReader(reader: TreeReader): Restore {
  const saved = { ...reader };
  const restore = saveScanner();
  return () => {
    Object.assign(reader, saved);
    restore();
  };
}

/** Scans the next token with as few trials as valid text needs. A single LR state has a candidate row of its own. */
export function scanQuickly({ frontier }: TreeReader): number {
  return scanAfter(
    frontier,
    uses.stateRows ? (frontier.length === 1 ? scanRows[(frontier[0] as Stack).state] : hazardousRow) : hazardousRow,
  );
}

/** Where a leaf without text goes: at the end of the last token with text. */
function emptyPlace({ trivia, covered }: TreeReader): number {
  return trivia.length ? trivia[0].start : covered;
}

/** Takes the token that was scanned last, and tells whether it could. */
export function takeToken(reader: TreeReader, token: number): boolean {
  const { tokenStart, tokenEnd } = scanner;
  const isPlaced = tokenEnd > tokenStart || !token;
  const leaf = {
    type: leafTypes[token],
    start: isPlaced ? tokenStart : emptyPlace(reader),
    end: isPlaced ? tokenEnd : emptyPlace(reader),
  };
  const frontier = reader.treeBuilder.advance(reader.frontier, token, {
    trivia: isPlaced ? triviaUpTo(reader, tokenStart) : noTrivia,
    leaf,
  });
  if (!frontier.length) return false;
  reader.frontier = frontier;
  if (isPlaced) {
    reader.trivia = noTrivia;
    reader.covered = tokenEnd;
    if (uses.externals) reader.stateThere = scanner.externalState;
  }
  return true;
}

export function insertToken(reader: TreeReader, token: number): void {
  const at = emptyPlace(reader);
  const leaf = { type: "$Error", start: at, end: at, children: [] };
  if (uses.endTwins && !originalOf(token)) leaf.type = "";
  reader.frontier = reader.treeBuilder.advance(reader.frontier, token, { trivia: noTrivia, leaf });
  if (uses.layout) noteInserted(token);
}

/** An unclosed string or comment is one mistake as far as it goes, and is not read again from every character in it. */
export function pastFailures(at: number): number {
  const next = at + (parsing.input.codePointAt(at)! > 65535 ? 2 : 1);
  return longMatchers.reduce((most, match) => Math.max(most, ~match(at)), next);
}

/** Moves the scanner over the next token, candidate or not, or over a run of text that no token matches. */
export function passOver(frontier: Frontier): number {
  if (uses.layout) {
    const { previousToken, openBrackets } = layout;
    let token = uses.fallbacks ? scanPastFallbacks(frontier) : scanAfter(frontier);
    const { layoutError, lineStart } = layout;
    if (token === unknownToken && !(layoutError && lineStart >= 0)) token = passOverUnknown();
    layout.lineStart = lineStart;
    noteDropped(token, previousToken, openBrackets);
    return token;
  } else {
    const token = uses.fallbacks ? scanPastFallbacks(frontier) : scanAfter(frontier);
    return token === unknownToken ? passOverUnknown() : token;
  }
}

function scanPastFallbacks(frontier: Frontier): number {
  let token: number;
  do token = scanAfter(frontier);
  while (isFallback(token));
  return token;
}

/** Where no candidate matches: takes a token that is no candidate, or else the text up to the next token or space. */
function passOverUnknown(): number {
  const start = scanner.tokenStart;
  let token = unknownToken;
  let end = start;
  while (
    end < parsing.length &&
    (token = scanText(end, uses.candidateRows ? anyTokenRow : undefined)) === unknownToken &&
    scanner.tokenStart === end &&
    !/\s/.test(end > start ? parsing.input[end] : "")
  )
    end = pastFailures(end);
  if (end > start || scanner.tokenStart > start) token = unknownToken;
  scanner.tokenEnd = token === unknownToken ? Math.max(end, start + 1) : scanner.tokenEnd;
  scanner.tokenStart = start;
  if (uses.gaps) scanner.lastTextEnd = scanner.tokenEnd;
  return token;
}

/** Takes the skipped text at the end as that, so that no token that is inserted can make a token of it. */
export function skipRest(reader: TreeReader): void {
  reader.trivia = triviaUpTo(reader, parsing.length);
  reader.covered = scanner.tokenEnd = parsing.length;
}

/** Puts the next `count` tokens in one error node. */
export function dropTokens(reader: TreeReader, count: number): void {
  const children: Tree[] = [];
  const before = reader.trivia;
  reader.trivia = noTrivia;
  for (let left = count; left--;) {
    const type = leafTypes[passOver(reader.frontier)];
    if (scanner.tokenEnd === scanner.tokenStart) continue;
    for (const skip of triviaUpTo(reader, scanner.tokenStart)) children.push(skip);
    children.push({ type, start: scanner.tokenStart, end: (reader.covered = scanner.tokenEnd) });
  }
  const leading = children.splice(
    0,
    children.findIndex(({ type }) => !skips.some(([skip]) => leafTypes[skip] === type)),
  );
  const error = { type: "$Error", start: children[0]?.start ?? reader.covered, end: reader.covered, children };
  reader.trivia = [...before, ...leading, error];
}

/** The entry's node, stretched over the whole text. */
export function rootOf(
  { treeBuilder, frontier }: Pick<TreeReader, "treeBuilder" | "frontier">,
  isStrict: boolean,
): Tree {
  const nodes = treeBuilder.nodesOf(frontier, isStrict)!.under;
  let own = nodes!;
  // A twin of the end of input leaves a leaf without a type.
  while (uses.endTwins ? own.isTrivia || !own.tree.type : own.isTrivia) own = own.under!;
  let children = nodesAbove(nodes, null).flatMap((tree) => (tree === own.tree ? tree.children! : tree));
  if (uses.endTwins) children = children.filter(({ type }) => type);
  return { type: own.tree.type, start: 0, end: parsing.length, children };
}
