// Draws the two readings of an example: the text, and under it the extent of each match that is at odds.
import type { Alternative } from "../grammar/model.ts";
import { stepsOf } from "../net/bnf.ts";
import type { ProductionNet } from "../net/productions.ts";
import { lineAndColumn, type Place, type SourceFile, textAt } from "../source.ts";
import type { Word } from "./samples.ts";
import type { Tree } from "./simulate.ts";
import type { Example, Reading } from "./trace.ts";

/** Counted in tokens. */
interface Extent {
  from: number;
  to: number;
}

export interface Match extends Extent {
  alternative: Alternative;
}

/** The matches of rules around what the action made, innermost first. */
export function matchesAround(net: ProductionNet, { tree, made }: Reading): Match[] {
  const find = (node: Tree, from: number): Match[] | null => {
    let inner: Match[] | null = node === made ? [] : null;
    for (let index = 0, at = from; !inner && index < node.children.length; at += node.children[index++].length) {
      inner = find(node.children[index], at);
    }
    const label = node.item < 0 ? null : net.items[node.item].point.label;
    if (!inner || !label?.nonterminal?.rule) return inner;
    return [...inner, { alternative: label.production.alternative, from, to: from + node.length }];
  };
  return find(tree, 0) ?? [];
}

/** Which item of the grammar took each part of the text. */
function itemsIn(net: ProductionNet, node: Tree, from: number): (Extent & { place: Place })[] {
  if (node.item < 0) return [];
  const steps = stepsOf(net.items[node.item].point.label.production);
  let at = from;
  return node.children.flatMap((child, index) => {
    const step = steps[index];
    const start = at;
    at += child.length;
    return [
      ...(step.kind === "helper" ? [] : [{ place: step.place, from: start, to: at }]),
      ...itemsIn(net, child, start),
    ];
  });
}

/** The alternative's items as written, on one line. */
export function itemsText({ elements, place, level }: Alternative): string {
  const end = elements.at(-1)!.expr.place.end;
  const levelMark = level ? (/^\s*%\s*[^\s;|]+/.exec(place.file.text.slice(end, place.end))?.[0] ?? "") : "";
  return (textAt({ ...place, end }) + levelMark).replace(/\s*\n\s*/g, " ");
}

function where({ file, start }: Place, home: SourceFile, withColumn = false): string {
  const { line, column } = lineAndColumn(file.text, start);
  const position = withColumn ? `${line}:${column}` : line;
  return file === home ? `line ${position}` : `${file.name.slice(file.name.lastIndexOf("/") + 1)}:${position}`;
}

const mostMatches = 4;

export function drawReadings(
  net: ProductionNet,
  example: Example,
  spell: (tokens: number[]) => Word[],
  home: SourceFile,
): string[] {
  const { readings, point } = example;
  const [first, second] = readings.map(({ tokens }) => tokens);
  const parting = example.ambiguous ? point : first.findIndex((token, index) => token !== second[index]);
  const chains = readings.map((reading) => matchesAround(net, reading));

  const captions = chains.map((chain, side) => {
    // Go outwards as far as the readings differ, and for two texts as far as where they part.
    const isShared = (match: Match) =>
      chains[1 - side].some(
        (other) =>
          other.alternative.rule === match.alternative.rule &&
          other.from === match.from &&
          (other.to === match.to || !example.ambiguous),
      );
    const last = chain.findIndex(
      (match) =>
        isShared(match) &&
        (example.ambiguous ||
          match.to > Math.min(parting < 0 ? first.length : parting, readings[side].tokens.length - 1)),
    );
    const telling = chain.slice(0, last < 0 ? undefined : last + 1);
    const distinct = telling.filter(
      (match, i) => i === 0 || match.from < telling[i - 1].from || match.to > telling[i - 1].to || telling.length <= 3,
    );
    return (distinct.length > mostMatches ? [...distinct.slice(0, mostMatches - 1), distinct.at(-1)!] : distinct).map(
      ({ alternative, from, to }) => {
        const text = itemsText(alternative);
        const clipped = text.length > 70 ? `${text.slice(0, 69)}…` : text;
        return { from, to, caption: `${alternative.rule.name} = ${clipped}  (${where(alternative.place, home)})` };
      },
    );
  });
  if (JSON.stringify(captions[0]) === JSON.stringify(captions[1])) {
    const items = readings.map(({ tree }) => itemsIn(net, tree, 0));
    const isAlike = (index: number) =>
      (["from", "to", "place"] as const).every((key) => items[0][index]?.[key] === items[1][index]?.[key]);
    const index = items[items[0].length ? 0 : 1].findIndex((_, i) => !isAlike(i));
    items.forEach((own, side) => {
      const item = own[index];
      if (item)
        captions[side].unshift({ ...item, caption: `${textAt(item.place)}  (${where(item.place, home, true)})` });
    });
  }
  return readings.flatMap(({ tokens }, side) => ["", ...draw(spell(tokens), point, captions[side])]);
}

function draw(words: Word[], point: number, captions: (Extent & { caption: string })[]): string[] {
  const starts: number[] = [];
  const ends: number[] = [];
  let line = "  ";
  let marker = 0;
  for (let index = 0; index <= words.length; index++) {
    if (index === point) marker = (line += index ? " •" : "•").length - 1;
    if (index === words.length) break;
    const shown = words[index].text.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
    starts.push((line += index || index === point ? " " : "").length);
    ends.push((line += shown).length);
  }
  const brace = ({ from, to }: Extent) => {
    if (from === to) return `${" ".repeat(from === point ? marker : (ends[from - 1] ?? 1))}∅`;
    const width = ends[to - 1] - starts[from];
    return " ".repeat(starts[from]) + (width === 1 ? "┴" : `└${"─".repeat(width - 2)}┘`);
  };
  return [line, ...captions.map((extent) => `${brace(extent).padEnd(line.length)}   ${extent.caption}`)];
}
