// A fix is a set of edits, shown as the lines of the grammar as they should read.
import type { Edit, Fix as PlainFix } from "../diagnostics.ts";
import { lineAndColumn, type Place, type SourceFile } from "../source.ts";
import { groupBy } from "../support/collections.ts";

export type { Edit };

/** Each of its edits lies within one line. */
export interface Fix extends PlainFix {
  /** The tokens of a text that the grammar allows, and would reject after the edits. */
  lost?: number[];
}

export function insertAt({ file }: Place, offset: number, text: string): Edit {
  return { place: { file, start: offset, end: offset }, text };
}

/** Equal for all that comes from one piece of the source, such as an item in each instance of a template. */
export function sourceKey({ file, start, end }: Place): string {
  return `${start}-${end} ${file.name}`;
}

export function contains(outer: Place, inner: Place): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

export function shortName({ name }: SourceFile): string {
  return name.slice(name.lastIndexOf("/") + 1);
}

const maxLineLength = 300;

function editedLine(file: SourceFile, edits: (Place & { text: string })[]): string {
  // An item in a template is met once for each use.
  const distinct = [...new Map(edits.map((edit) => [`${edit.start} ${edit.text}`, edit])).values()];
  distinct.sort((a, b) => a.start - b.start);
  const from = file.text.slice(0, distinct[0].start).lastIndexOf("\n") + 1;
  let [line, at] = ["", from];
  for (const { start, end, text } of distinct) {
    line += file.text.slice(at, start) + text;
    at = end;
  }
  line += /.*/.exec(file.text.slice(at))![0];
  const skipped = line.length > maxLineLength ? Math.max(0, distinct[0].start - from - 80) : 0;
  const clipped =
    line.length > skipped + maxLineLength ? `${line.slice(skipped, skipped + maxLineLength)}…` : line.slice(skipped);
  return (skipped ? "…" : "") + clipped.replace(/(?!\t)\p{Cc}/gu, "\uFFFD");
}

export function showFixes(fixes: Fix[], home: SourceFile, show: (tokens: number[]) => string): string[] {
  return fixes.flatMap(({ advice, edits, lost }, index) => {
    const placed = edits.flatMap(({ place, text }) => (place ? { ...place, text } : []));
    const byLine = groupBy(
      placed.sort((a, b) => a.start - b.start),
      ({ file, start }) => `${file === home ? "" : `${shortName(file)}:`}${lineAndColumn(file.text, start).line}`,
    );
    const rows = [
      ...[...byLine].map(([gutter, own]) => [gutter, editedLine(own[0].file, own)]),
      ...edits.flatMap(({ place, text }) => (place ? [] : [["+", text]])),
    ];
    const width = Math.max(0, ...rows.map(([gutter]) => gutter.length));
    return [
      `${index ? "Or" : "To fix it,"} ${advice}${rows.length ? ":" : "."}`,
      ...rows.map(([gutter, text]) => `  ${gutter.padStart(width)} | ${text}`),
      ...(lost ? [`That also rejects texts that the grammar allows now, such as: ${show(lost)}`] : []),
    ];
  });
}
