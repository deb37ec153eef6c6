// Lays out the declarations and rules of the converted grammar.
import { groupBy, type Place } from "@gramloom/core/internals";
import { commentedOut } from "./comments.ts";
import type { Valuation } from "./jison/actions.ts";
import type { Code, ConflictStyle, Line, Production, Spec, Sym } from "./model.ts";
import type { Tokens } from "./tokens.ts";

/** An alternative in columns. */
export interface Row {
  items: string;
  level: string;
  action: string | null;
  anchors: Place[];
  /** Set for one that is left out, and shown as a comment. */
  comment?: string;
  remark?: string | null;
}

const widestAligned = 50;

/** The words on as few lines as hold them. */
export function filled(words: string[], indent: string, width = 120): string {
  const lines: string[] = [];
  for (const word of words) {
    if (lines.length && lines.at(-1)!.length + word.length < width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(indent + word);
  }
  return lines.join("\n");
}

export function printOptions({ expected }: Spec, style: ConflictStyle): Line[] {
  const counts = (
    [
      ["expect", "shiftReduce"],
      ["expectReduceReduce", "reduceReduce"],
    ] as const
  ).flatMap(([option, count]) => {
    const place = expected.places[count];
    return place || expected[count]
      ? { text: `option ${option} = ${expected[count]};`, anchors: place ? [place] : [] }
      : [];
  });
  return [{ text: `option conflicts = ${style};`, anchors: [] }, ...counts];
}

export function printContextHint(actions: Code[]): Line[] {
  const text = "// Jison's `yy` is `$context`, so call `parse(text, { context: yy })`.";
  return actions.some((action) => /\byy\b/.test(action.text)) ? [{ text, anchors: [] }] : [];
}

/** The declarations that mean nothing here are shown only to make sense of their comments. */
export function printIgnored({ ignored }: Spec): Line[] {
  return ignored.map((place) => ({ text: commentedOut(place), anchors: [place], isOptional: true }));
}

export function printLevels({ levels }: Spec, { members }: Tokens): Line[] {
  const lines = levels.map(({ kind, symbols, place }): Line => {
    const names = symbols.flatMap((symbol) => members.get(symbol) ?? []);
    const text = names.length ? `${kind} ${names.join(", ")};` : commentedOut(place);
    return { text: `  ${text}`, anchors: [place], isOptional: !names.length };
  });
  if (lines.every(({ isOptional }) => isOptional)) return lines;
  return [{ text: "precedence {", anchors: [] }, ...lines, { text: "}", anchors: [] }];
}

export function printRules(
  spec: Spec,
  names: Map<Sym, string>,
  tokens: Tokens,
  valuations: Map<Production, Valuation>,
): Line[][] {
  const rules = [...groupBy(spec.productions, ({ rule }) => rule)];
  const marksStarts = spec.starts.length > 1 || rules[0][0] !== spec.starts[0];
  const row = (production: Production): Row => {
    const { level, remark, place } = production;
    const { marks = [], action = null } = valuations.get(production) ?? {};
    const items = production.items.map(
      ({ symbol }, index) => (marks[index] ?? "") + (names.get(symbol) ?? tokens.spellings.get(symbol)),
    );
    return {
      items: items.join(" ") || "()",
      level: level && !production.isDropped ? `%${tokens.members.get(level)![0]}` : "",
      action,
      remark,
      anchors:
        spec.symbols.get(production.rule.name) === production.rule
          ? [items.length ? place : withNextComment(place)]
          : [],
      comment: production.isDropped ? commentedOut(place) : undefined,
    };
  };
  return rules.map(([rule, own]) => {
    const start = marksStarts && spec.starts.includes(rule) ? "start " : "";
    return printRule(start + names.get(rule)!, own[0].head, own.map(row));
  });
}

/** An empty alternative is often marked by a comment, which may stand on the next line. */
function withNextComment(place: Place): Place {
  const [space = ""] = /^\s*(?=\/[/*])/.exec(place.file.text.slice(place.end, place.end + 200)) ?? [];
  return place.start === place.end ? { ...place, end: place.end + space.length } : place;
}

export function printRule(name: string, head: Place | null, rows: Row[]): Line[] {
  const live = rows.filter(({ comment }) => !comment);
  const widthOf = (texts: string[]) =>
    texts.reduce((most, { length }) => (length > widestAligned ? most : Math.max(most, length)), 0);
  const itemsWidth = widthOf(
    live.flatMap(({ items, level, action }) => ((level || action) && !action?.includes("\n") ? items : [])),
  );
  const levelWidth = widthOf(live.flatMap(({ level, action }) => (action ? level : [])));
  const textOf = (row: Row) => {
    const { items, level, action, remark } = row;
    const isAligned = !action?.includes("\n") && live.length > 1;
    const cells = [
      items.padEnd(isAligned ? itemsWidth : 0),
      level.padEnd(isAligned && action ? levelWidth : 0),
      action ? `=> ${action}` : "",
    ];
    const text = cells
      .filter(Boolean)
      .join(isAligned ? "  " : " ")
      .trimEnd();
    return text + (row === live.at(-1) ? ";" : "") + (remark ? ` // ${remark}` : "");
  };
  const heads = head ? [head] : [];
  if (rows.length === 1 && live.length && !rows[0].action?.includes("\n"))
    return [{ text: `${name} = ${textOf(rows[0])}`, anchors: [...heads, ...rows[0].anchors] }];
  return [
    { text: `${live.length ? "" : "// "}${name} =`, anchors: heads },
    ...rows.map((row) => ({
      text: row.comment ? `  // | ${row.comment.slice(3)}` : `  ${row === live[0] ? " " : "|"} ${textOf(row)}`,
      anchors: row.anchors,
    })),
  ];
}
