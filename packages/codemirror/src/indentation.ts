// A line inside a pair is indented one unit more than the line that opens it. Where indentation has meaning, it is never
// changed, and only a new line gets any.
import { indentNodeProp, type TreeIndentContext } from "@codemirror/language";
import type { NodePropSource, SyntaxNode } from "@lezer/common";
import { closerOf, openerAround, openerBefore, type Pair, pairOf } from "./pairs.ts";

/** `indent` is the type of the token that opens an indented block, if the grammar has one. */
export function pairIndentation(rootType: number, indent: number): NodePropSource {
  const strategy = (context: TreeIndentContext): number | null => {
    const opener = openerBefore(context.node, context.pos);
    if (!opener && !context.node.type.isTop) return context.continue();
    if (opener && opener.type.id !== indent) {
      const isOutdented = pairOf(opener)!.outdents.some((text) => beginsWith(context.textAfter.trimStart(), text));
      return baseColumn(context, opener) + (isOutdented ? 0 : context.unit);
    }
    return indent < 0 ? topLevelColumn(context) : layoutColumn(context, indent);
  };
  return indentNodeProp.add(({ id }) => (id >= rootType ? strategy : undefined));
}

/** For `indentOnInput`. One more letter after a keyword makes it a name, and the line goes back. */
export function outdentPattern(pairs: Map<string, Pair>[]): RegExp | undefined {
  const texts = new Set(pairs.flatMap((own) => [...own.values()].flatMap(({ outdents }) => outdents)));
  const choices = [...texts].map(
    (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&") + (/\w$/.test(text) ? "\\w?" : ""),
  );
  return choices.length ? new RegExp(`^\\s*(?:${choices.join("|")})$`, "i") : undefined;
}

function beginsWith(line: string, text: string): boolean {
  const isWhole = !/\w$/.test(text) || !/^\w/.test(line.slice(text.length));
  return isWhole && line.slice(0, text.length).toLowerCase() === text.toLowerCase();
}

/** The indentation of a token's line or, if that begins inside a pair that closes by the token, of that pair's first line. */
function baseColumn(context: TreeIndentContext, token: SyntaxNode): number {
  const { doc } = context.state;
  for (let last = token; ;) {
    const { from } = doc.lineAt(last.from);
    const opener = openerAround(last.resolve(from, 0), from);
    const pair = opener && pairOf(opener);
    const closer = pair && pair.kind !== "layout" && closerOf(opener, pair);
    if (!closer || closer.to > last.to) return context.lineIndent(from, -1);
    last = opener!;
  }
}

/** After a finished child of the root, as that began. Within one, the line stays as it is. */
function topLevelColumn(context: TreeIndentContext): number | null {
  let child = context.node.childBefore(context.pos);
  while (child?.type.isSkipped && child.to <= context.pos) child = child.prevSibling;
  if (!child) return context.continue();
  const isUnfinished = child.type.isError || context.node.enterUnfinishedNodesBefore(context.pos) !== context.node;
  return child.to > context.pos || isUnfinished ? null : context.lineIndent(child.from, -1);
}

function layoutColumn(context: TreeIndentContext, indent: number): number | null {
  const { pos, state } = context;
  if (context.simulatedBreak !== pos) return null;
  // The last token on the line before the break, and whether a block opens after it.
  const line = state.doc.lineAt(pos);
  let last: SyntaxNode | undefined;
  let opensBlock = false;
  context.node.cursor().iterate(({ from, to, type, node }) => {
    if (to < line.from || from > pos) return false;
    if (type.id === indent) opensBlock = true;
    else if (from < to && to <= pos && !type.isSkipped && !node.firstChild) [last, opensBlock] = [node, false];
    return true;
  });
  if (!last) return null;
  const base = baseColumn(context, last);
  if (!opensBlock) {
    // CodeMirror does not enter an unfinished node that the end of a block follows.
    const opener = openerAround(last, pos);
    return opener && opener.type.id !== indent ? baseColumn(context, opener) + context.unit : base;
  }
  // A block that is there already has its own width.
  const next = /\n[ \t]*\S/.exec(state.sliceDoc(line.to, line.to + 1000));
  const inner = next ? context.lineIndent(line.to + next.index + 1) : 0;
  return inner > base ? inner : base + context.unit;
}
