// Joins the pieces of a module, and maps the actions in it back to the grammar.
import MagicString, { SourceMap as EncodedMap, type SourceMapSegment } from "magic-string";
import { basename, dirname, relative } from "pathe";
import type { Action } from "../../grammar/model.ts";
import { lineAndColumn, type SourceFile, textAt } from "../../source.ts";
import { interner } from "../../support/collections.ts";
import type { Piece } from "./expand.ts";

export interface SourceMap {
  version: 3;
  /** Relative to the grammar's folder. */
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export function assemble(pieces: Piece[], root: SourceFile): { code: string; map: SourceMap } {
  const nameOf = (file: SourceFile) => (file === root ? basename(root.name) : relative(dirname(root.name), file.name));
  const files = interner<SourceFile>(({ name }) => name);
  const lines: SourceMapSegment[][] = [[]];
  let [code, column] = ["", 0];
  const append = (text: string) => {
    code += text;
    column += text.length;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      lines.push([]);
      column = text.length - at - 1;
    }
  };
  /** By line of the module, where its first action's code begins. */
  const openings = new Map<number, SourceMapSegment>();

  function appendAction(action: Action): void {
    const { file, start } = action.place;
    const [source, firstLine, firstColumn] = [files.add(file), lines.length - 1, column];
    const [opening] = /^[({]?\s*/.exec(textAt(action.place))!;
    const [origin, inner] = [start, start + opening.length].map((offset) => positionIn(file, offset));
    if (!openings.has(firstLine)) openings.set(firstLine, [0, source, inner.line, inner.column]);
    const content = stripped(action);
    append(content.toString());
    content.generateDecodedMap({ hires: "boundary" }).mappings.forEach((segments, index) => {
      for (const [own, , line = 0, column = 0] of segments) {
        const to = own + (index ? 0 : firstColumn);
        lines[firstLine + index].push([to, source, origin.line + line, column + (line ? 0 : origin.column)]);
      }
    });
  }

  for (const piece of pieces) {
    if (typeof piece === "string") append(piece);
    else appendAction(piece);
  }
  // An engine reports the first thing that a statement does at the statement's start, such as the `return` before an
  // action. And what has no mapping counts as part of the last that has, so each action's is ended.
  for (const [line, opening] of openings) if (lines[line][0]?.[0] !== 0) lines[line].unshift(opening);
  for (let line = 1; line < lines.length; line++)
    if (!lines[line].length && lines[line - 1].length && lines[line - 1][0].length > 1) lines[line].push([0]);
  const { mappings } = new EncodedMap({ sources: [], names: [], mappings: lines });
  const sources = files.values.length ? files.values : [root];
  return {
    code,
    map: {
      version: 3,
      sources: sources.map(nameOf),
      sourcesContent: sources.map((file) => file.text),
      names: [],
      mappings,
    },
  };
}

/** Both count from 0. */
function positionIn({ text }: SourceFile, offset: number): { line: number; column: number } {
  const { line, column } = lineAndColumn(text, offset);
  return { line: line - 1, column: column - 1 };
}

/** The action's text, with the part of each line that held types written anew. */
function stripped({ place, javascript }: Action): MagicString {
  const written = textAt(place);
  const content = new MagicString(written);
  if (written === javascript) return content;
  const [before, after] = [written.split("\n"), javascript.split("\n")];
  if (before.length !== after.length) return content.update(0, written.length, javascript);
  let lineStart = 0;
  before.forEach((original, index) => {
    const line = after[index];
    const shorter = Math.min(original.length, line.length);
    let [same, sameAtEnd] = [0, 0];
    while (same < shorter && original[same] === line[same]) same++;
    while (same + sameAtEnd < shorter && original.at(-1 - sameAtEnd) === line.at(-1 - sameAtEnd)) sameAtEnd++;
    const [from, to] = [lineStart + same, lineStart + original.length - sameAtEnd];
    const replacement = line.slice(same, line.length - sameAtEnd);
    if (from < to) content.update(from, to, replacement);
    else if (replacement) content.appendLeft(from, replacement);
    lineStart += original.length + 1;
  });
  return content;
}
