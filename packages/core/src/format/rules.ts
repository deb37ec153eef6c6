// The layout of a rule: on one line, or with a line for each alternative.
import type { SyntaxNode } from "../syntax/concrete.ts";
import { alignRows, type Columns, type Row } from "./columns.ts";
import { endsLine, type Token, type Tokens } from "./tokens.ts";
import { isOneLine, lineWidth, widthOf, type Writer } from "./writer.ts";

interface Alternative {
  /** The `|` before it. The first has none. */
  bar: Token[];
  items: Item[];
  /** Its level and its `has` clauses. */
  marks: Token[];
  /** From `->` or `=>` on. */
  result: Token[];
  /** Whether it is just a name or a literal. */
  isBare: boolean;
}

interface Item {
  tokens: Token[];
  /** Whether the author has begun a line with it, as for each clause of a statement. That counts only outside groups. */
  keepsLine?: boolean;
  /** If it is a group, with or without a label and a suffix: the tokens up to its `(`, and those from its `)` on. */
  group?: { open: Token[]; alternatives: Alternative[]; close: Token[] };
}

const itemTokens = ({ items }: Alternative) => items.flatMap(({ tokens }) => tokens);
const keepsLines = ({ items }: Alternative) => items.some(({ keepsLine }) => keepsLine);
const allTokens = (own: Alternative) => [...own.bar, ...itemTokens(own), ...own.marks, ...own.result];

function alternativesIn({ children }: SyntaxNode, tokens: Tokens): Alternative[] {
  return children.flatMap((node, index) => {
    if (node.type !== "Alternative") return [];
    const parts = node.children;
    const before = (types: string[]) => [...parts, { type: types[0] }].findIndex(({ type }) => types.includes(type));
    const [marks, result] = [before(['"%"', "HasClause", '"->"', '"=>"']), before(['"->"', '"=>"'])];
    const guard = parts.findIndex(({ type }) => type === '"]"') + 1;
    const items = parts.slice(guard, marks).map((part) => itemOf(part, tokens));
    if (guard) items.unshift({ tokens: parts.slice(0, guard).flatMap(tokens.of) });
    return {
      bar: children[index - 1]?.type === '"|"' ? tokens.of(children[index - 1]) : [],
      items,
      marks: parts.slice(marks, result).flatMap(tokens.of),
      result: parts.slice(result).flatMap(tokens.of),
      isBare: tokens.of(node).length === 1,
    };
  });
}

function itemOf(node: SyntaxNode, tokens: Tokens): Item {
  const all = tokens.of(node);
  let inner = node;
  while (["Labelled", "Picked", "Lookahead", "Suffixed"].includes(inner.type))
    inner = inner.children.at(inner.type === "Suffixed" ? 0 : -1)!;
  const alternatives = inner.type === "Group" ? alternativesIn(inner, tokens) : [];
  if (!alternatives.length) return { tokens: all };
  const own = tokens.of(inner);
  const [open, close] = [all.slice(0, all.indexOf(own[0]) + 1), all.slice(all.indexOf(own.at(-1)!))];
  return { tokens: all, group: { open, alternatives, close } };
}

/** The `;` must fit on the line of whatever comes last. */
function endWith({ items, marks, result }: Alternative, end: Token): void {
  const { tokens, group } = items.at(-1)!;
  const lasts = result.length ? [result] : marks.length ? [marks] : [tokens, group?.close ?? []];
  for (const last of lasts) last.push(end);
}

export function writeRule(node: SyntaxNode, tokens: Tokens, writer: Writer): void {
  const all = tokens.of(node);
  const alternatives = alternativesIn(node, tokens);
  const end = all.at(-1)!;
  // A comment above the `;` is most often an alternative that is commented out, and so lines up with the others.
  const standsAlone = end.above.length > 0 || endsLine(all.at(-2)!);
  if (!standsAlone) endWith(alternatives.at(-1)!, end);
  writeUpToEnd(standsAlone ? all.slice(0, -1) : all, alternatives, writer);
  if (standsAlone) writer.write([end], 2);
}

function writeUpToEnd(all: Token[], alternatives: Alternative[], writer: Writer): void {
  for (const item of alternatives.flatMap(({ items }) => items.slice(1))) item.keepsLine = item.tokens[0].startsLine;
  const body = alternatives.flatMap(allTokens);
  const head = all.slice(0, -body.length);

  // As a short rule may be easier to read in rows, the author has that choice.
  const bars = alternatives.flatMap(({ bar }) => bar);
  const wasInRows = alternatives.every(({ isBare }) => isBare)
    ? bars.every(({ startsLine }) => startsLine)
    : bars.some(({ startsLine }) => startsLine);
  const mayJoin = !alternatives.some(keepsLines) && (!bars.length || (!wasInRows && isOneLine(body)));
  if (mayJoin && writer.fits(all)) return writer.write(all, 2);

  writer.write(head, 2);
  writer.startLine(body[0], 2);
  if (bars.length && !(mayJoin && writer.fits(body))) return writeRows(alternatives, 2, wasInRows, writer);
  if (bars.length) return writer.write(body, 2);
  writeItems(alternatives[0].items, 2, writer);
  writeEnding(alternatives[0], 4, null, writer);
}

/** Alternatives with their bars in the column `indent`. Bare ones share lines, unless `inRows` is set. */
function writeRows(alternatives: Alternative[], indent: number, inRows: boolean, writer: Writer): void {
  const mayShare = !inRows && alternatives.every(({ isBare }) => isBare) && isOneLine(alternatives.flatMap(allTokens));
  const runs: Alternative[][] = [];
  for (const own of alternatives) {
    const [bar] = own.bar;
    if (!bar || bar.followsBlankLine || bar.above.some(({ followsBlankLine }) => followsBlankLine)) runs.push([]);
    runs.at(-1)!.push(own);
  }
  const start = indent + 2;
  for (const run of runs) {
    alignRows(run.map(rowOf), lineWidth - start).forEach((columns, index) => {
      const own = run[index];
      const shares = mayShare && index > 0 && writer.fits(allTokens(own));
      if (own.bar.length && !shares) writer.startLine(own.bar[0], indent, true);
      writer.write(own.bar, indent);
      const [first] = own.items[0].tokens;
      if (writer.mustBreak(first)) writer.startLine(first, start);
      writer.padTo(start);
      writeItems(own.items, start + 2, writer);
      writeEnding(own, start + 2, columns && { marks: start + columns.marks, result: start + columns.result }, writer);
    });
  }
}

function rowOf(own: Alternative): Row {
  const items = itemTokens(own);
  const isWhole = !keepsLines(own) && isOneLine([...own.bar, ...items]) && !endsLine(items.at(-1)!);
  return { items: isWhole ? widthOf(items) : Infinity, marks: widthOf(own.marks), result: widthOf(own.result) };
}

/** As many on a line as fit. Only a group that is too long for any line is taken apart. */
function writeItems(items: Item[], indent: number, writer: Writer): void {
  items.forEach(({ tokens, keepsLine, group }, index) => {
    if (keepsLine || (index && !writer.fits(tokens))) writer.startLine(tokens[0], indent);
    if (!group || writer.fits(tokens)) return writer.write(tokens, indent);
    writer.write(group.open, indent);
    const column = Math.min(writer.column() - 1, lineWidth / 2);
    writeRows(group.alternatives, column, false, writer);
    writer.startLine(group.close[0], column);
    writer.write(group.close, indent);
  });
}

function writeEnding({ marks, result }: Alternative, indent: number, columns: Columns | null, writer: Writer): void {
  const both = [...marks, ...result];
  if (both.length && !writer.fits(both)) writer.startLine(both[0], indent);
  if (marks.length && columns) writer.padTo(columns.marks);
  writer.write(marks, indent);
  if (!result.length) return;
  if (!writer.fits(result)) writer.startLine(result[0], indent);
  else if (columns) writer.padTo(columns.result);
  writer.write(result, indent);
}
