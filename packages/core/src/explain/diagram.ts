// Draws a reading of an example: the text, and under it the extent of each conflicting match.
import type { Alternative, Leaf } from "../grammar/model.ts";
import { lineAndColumn, type Place, type SourceFile, textAt } from "../source.ts";
import { shortName } from "./edits.ts";
import { type Extent, isSameExtent, type Match } from "./matches.ts";
import type { Word } from "./samples.ts";

export interface Caption extends Extent {
  text: string;
  place?: Place;
  /** An item's place includes its column. */
  isItem?: boolean;
}

export function oneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, " ").replace(/\p{Cc}/gu, " ");
}

/** An item as written. */
export function nameOf({ leaf }: { leaf: Leaf }): string {
  return leaf.kind === "rule" && leaf.rule.origin === "group" ? "group" : oneLine(textAt(leaf.place));
}

/** Where the alternative's items end, and its level with them. */
export function itemsEnd({ elements, place, level }: Alternative): number {
  const end = elements.at(-1)!.expr.place.end;
  return end + ((level && /^\s*%\s*[^\s;|=-]+/.exec(place.file.text.slice(end, place.end))?.[0].length) ?? 0);
}

/** The alternative's items and level as written, on one line. */
export function itemsText(alternative: Alternative): string {
  return oneLine(textAt({ ...alternative.place, end: itemsEnd(alternative) })).replace(/\s*%\s*([^\s"']+)$/, " %$1");
}

const maxMatches = 4;
const maxCaptionLength = 80;

/** The matches of a chain that tell the most. */
export function captionsOf(chain: Match[]): Caption[] {
  const distinct = chain.filter((match, i) => chain.length <= 3 || i === 0 || !isSameExtent(match, chain[i - 1]));
  const shown = distinct.length > maxMatches ? [...distinct.slice(0, maxMatches - 1), distinct.at(-1)!] : distinct;
  return shown.map(({ alternative, from, to }) => ({
    from,
    to,
    text: `${alternative.rule.name} = ${itemsText(alternative)}`,
    place: alternative.place,
  }));
}

function captionText({ text, place, isItem }: Caption, home: SourceFile): string {
  const clipped = text.length > maxCaptionLength ? `${text.slice(0, maxCaptionLength - 1)}…` : text;
  if (!place) return clipped;
  const { line, column } = lineAndColumn(place.file.text, place.start);
  const file = place.file === home ? "" : `${shortName(place.file)}, `;
  return `${clipped}  (${file}line ${line}${isItem ? `, column ${column}` : ""})`;
}

export function shownWord({ text, label }: Word): string {
  return (text || `‹${label}›`).replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
}

export function draw(words: Word[], point: number, captions: Caption[], home: SourceFile): string[] {
  const starts: number[] = [];
  const ends: number[] = [];
  let line = "  ";
  let pointColumn = 0;
  for (let index = 0; index <= words.length; index++) {
    if (index === point) pointColumn = (line += index ? " •" : "•").length - 1;
    if (index === words.length) break;
    const shown = shownWord(words[index]);
    const gap = words[index].needsLine ? " ↵ " : index || index === point ? " " : "";
    starts.push((line += gap).length);
    ends.push((line += shown).length);
  }
  const brace = ({ from, to }: Extent) => {
    if (from === to) return `${" ".repeat(from === point ? pointColumn : (ends[from - 1] ?? 1))}∅`;
    const width = ends[to - 1] - starts[from];
    return " ".repeat(starts[from]) + (width === 1 ? "┴" : `└${"─".repeat(width - 2)}┘`);
  };
  return [line, ...captions.map((caption) => `${brace(caption).padEnd(line.length)}   ${captionText(caption, home)}`)];
}
