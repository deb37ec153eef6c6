// Joins the pieces of a module, and maps the actions in it back to the grammar.
import MagicString, { Bundle, SourceMap as EncodedMap, type SourceMapSegment } from "magic-string";
import { basename, dirname, relative } from "pathe";
import type { Action } from "../../grammar/model.ts";
import { lineAndColumn, type SourceFile, textAt } from "../../source.ts";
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
  const bundle = new Bundle({ separator: "" });
  const nameOf = (file: SourceFile) => (file === root ? basename(root.name) : relative(dirname(root.name), file.name));
  const files = new Set<SourceFile>();
  /** By line of the module, where its first action's code begins. */
  const openings = new Map<number, SourceMapSegment>();
  let line = 0;
  let text = "";
  for (const piece of pieces) {
    if (typeof piece === "string") {
      text += piece;
      continue;
    }
    files.add(piece.place.file);
    line += countLines(text);
    if (!openings.has(line)) openings.set(line, [0, [...files].indexOf(piece.place.file), ...codeStart(piece)]);
    line += countLines(piece.javascript);
    bundle.append(text).addSource({ filename: nameOf(piece.place.file), content: stripped(piece) });
    text = "";
  }
  bundle.append(text);
  const decoded = bundle.generateDecodedMap({ hires: "boundary" });
  // An engine reports the first thing that a statement does at the statement's start, such as the `return` before an
  // action. And what has no mapping counts as part of the last that has, so each action's is ended.
  decoded.mappings.forEach((segments, index) => {
    if (openings.has(index) && segments[0]?.[0] !== 0) segments.unshift(openings.get(index)!);
    if (!segments.length && decoded.mappings[index - 1]?.[0]?.length > 1) segments.push([0]);
  });
  const { mappings } = new EncodedMap(decoded);
  const sources = files.size ? [...files] : [root];
  return {
    code: bundle.toString(),
    map: {
      version: 3,
      sources: sources.map(nameOf),
      sourcesContent: sources.map((file) => file.text),
      names: [],
      mappings,
    },
  };
}

function countLines(text: string): number {
  return text.split("\n").length - 1;
}

/** The line and column, from 0, of what follows the action's opening bracket. */
function codeStart({ place }: Action): [number, number] {
  const [opening] = /^[({]?\s*/.exec(textAt(place))!;
  const { line, column } = lineAndColumn(place.file.text, place.start + opening.length);
  return [line - 1, column - 1];
}

/** The action's text, with the part of each line that held types written anew. */
function stripped({ place, javascript }: Action): MagicString {
  const content = new MagicString(place.file.text).snip(place.start, place.end);
  const [before, after] = [textAt(place).split("\n"), javascript.split("\n")];
  if (before.length !== after.length) return content.update(place.start, place.end, javascript);
  let lineStart = place.start;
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
