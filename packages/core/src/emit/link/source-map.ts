// Joins the pieces of a module, and maps the actions in it back to the grammar.
import MagicString, { Bundle } from "magic-string";
import { basename, dirname, relative } from "pathe";
import type { Action } from "../../grammar/model.ts";
import { type SourceFile, textAt } from "../../source.ts";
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
  let text = "";
  for (const piece of pieces) {
    if (typeof piece === "string") {
      text += piece;
      continue;
    }
    files.add(piece.place.file);
    bundle.append(text).addSource({ filename: nameOf(piece.place.file), content: stripped(piece) });
    text = "";
  }
  bundle.append(text);
  const { mappings } = bundle.generateMap({ hires: "boundary" });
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
