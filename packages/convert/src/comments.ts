// Finds the original's comments, and prints each beside the translation of what it stood beside.
import { addTo, groupBy, type Place, placeOf, type SourceFile, textAt } from "@gramloom/core/internals";
import type { Line } from "./model.ts";
import { nodesIn } from "./read.ts";

/** The comments that the reader of a grammar file skipped. */
export function commentsAround(tree: object, file: SourceFile): Place[] {
  const opaque = nodesIn(tree, ["Quoted", "Braces", "Verbatim", "Arrow", "Lexer", "Epilogue"]);
  return [...opaque, { start: file.text.length }].flatMap(({ start: end }, index) => {
    const from = opaque[index - 1]?.end ?? 0;
    return [...file.text.slice(from, end).matchAll(/\/\/.*|\/\*[^]*?\*\//g)].map(({ 0: text, index: at }) =>
      placeOf(file, { start: from + at, end: from + at + text.length }),
    );
  });
}

/** A comment with its further lines moved along with its first. */
function printComment(comment: Place, indent: string): string {
  const column = comment.start - comment.file.text.lastIndexOf("\n", comment.start) - 1;
  const [first, ...others] = textAt(comment).trimEnd().split("\n");
  const moved = others.map((line) => line.slice(Math.min(column, line.length - line.trimStart().length)));
  return [first, ...moved].map((line) => (indent + line).trimEnd()).join("\n");
}

export function printComments(comments: Place[]): string {
  return comments.map((comment) => printComment(comment, "")).join("\n");
}

/** The blocks with the comments put in, and blank lines between them. */
export function printWithComments(blocks: Line[][], comments: Place[]): string {
  const anchored = blocks.flat().flatMap((line) => line.anchors.map((anchor) => ({ line, anchor })));
  const byFile = groupBy(
    anchored.sort((a, b) => a.anchor.start - b.anchor.start),
    ({ anchor }) => anchor.file,
  );
  const above = new Map<Line | undefined, Place[]>();
  const beside = new Map<Line, Place[]>();
  for (const [file, own] of groupBy(
    comments.toSorted((a, b) => a.start - b.start),
    (comment) => comment.file,
  )) {
    const anchors = byFile.get(file) ?? [];
    let next = 0;
    for (const comment of own) {
      while (anchors[next]?.anchor.start <= comment.start) next++;
      const before = anchors[next - 1];
      if (!before || file.text.slice(before.anchor.end, comment.start).includes("\n"))
        addTo(above, anchors[next]?.line, comment);
      else addTo(textAt(comment).includes("\n") ? above : beside, before.line, comment);
    }
  }

  const printLine = (line: Line) => {
    if (line.isOptional && !above.has(line) && !beside.has(line)) return [];
    const indent = /^ */.exec(line.text)![0];
    return [
      ...(above.get(line) ?? []).map((comment) => printComment(comment, indent)),
      [line.text, ...(beside.get(line) ?? []).map((comment) => printComment(comment, ""))].join(" "),
    ];
  };
  const texts = blocks.map((block) => block.flatMap(printLine).join("\n"));
  return [...texts, printComments(above.get(undefined) ?? [])].filter(Boolean).join("\n\n");
}

/** The first line of something that is left out, as a comment. */
export function commentedOut(place: Place): string {
  const [first, ...others] = textAt(place).trim().split("\n");
  const text = first.replace(/\s+(\/\/|\/\*).*/, "").replace(/\s+/g, " ");
  return `// ${text}${others.length ? " …" : ""}`;
}
