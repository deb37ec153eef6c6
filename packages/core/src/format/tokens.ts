// A grammar's tokens, each with all that the layout needs to know: its comments, and whether a space goes before it.
import type { ConcreteFile, SyntaxNode } from "../syntax/concrete.ts";

export interface Comment {
  text: string;
  followsBlankLine: boolean;
}

export interface Token {
  type: string;
  text: string;
  /** The comments on lines of their own above it. */
  above: Comment[];
  /** The comments that follow it on its line. */
  after: string[];
  isSpaced: boolean;
  /** Both as it was written. */
  startsLine: boolean;
  followsBlankLine: boolean;
}

export interface Tokens {
  of(node: SyntaxNode): Token[];
  /** The comments below the last token. */
  last: Comment[];
}

/** Whether nothing can follow the token on its line, because of a comment. */
export function endsLine({ after }: Token): boolean {
  return after.some((text) => text.startsWith("//") || text.includes("\n"));
}

/** Each entry is a sign, or a sign and the only node in which that holds for it. */
const tightBefore = new Set([";", ",", ")", "]", ">", "<", ":", "?", "* Suffixed", "+ Suffixed", "[ Reference"]);
const tightAfter = new Set(["(", "[", "<", "@", "%", "!", "&", "+ Setting", "- Setting", ": Labelled"]);

export function tokensOf(text: string, { declarations, comments }: ConcreteFile): Tokens {
  const all: Token[] = [];
  const ranges = new Map<SyntaxNode, [number, number]>();
  let [offset, nextComment] = [0, 0];
  let above: Comment[] = [];
  let isTight = true;
  let startsLine = false;

  /** Passes the space up to an offset, and gives the number of line ends in it. */
  function skipTo(start: number, end: number): number {
    const count = text.slice(offset, start).split("\n").length - 1;
    offset = end;
    startsLine ||= count > 0;
    return count;
  }

  function takeComments(until: number): void {
    while (comments[nextComment]?.start < until) {
      const { start, end } = comments[nextComment++];
      const [own, lineEnds] = [text.slice(start, end).trimEnd(), skipTo(start, end)];
      startsLine ||= own.includes("\n");
      if (lineEnds || above.length || !all.length) above.push({ text: own, followsBlankLine: lineEnds > 1 });
      else all.at(-1)!.after.push(own);
    }
  }

  function addLeaf({ type, start, end }: SyntaxNode, parent: SyntaxNode, isDropped: boolean): void {
    takeComments(start);
    const followsBlankLine = skipTo(start, end) > 1;
    if (isDropped) return;
    const own = text.slice(start, end);
    const isIn = (signs: Set<string>) => signs.has(own) || signs.has(`${own} ${parent.type}`);
    const previous = all.at(-1);
    const closesEmpty = own === "}" && previous?.text === "{";
    const isSpaced = !isIn(tightBefore) && (!!previous?.after.length || !(isTight || closesEmpty));
    all.push({ type, text: own, above, after: [], isSpaced, startsLine, followsBlankLine });
    [above, isTight, startsLine] = [[], isIn(tightAfter), false];
  }

  function visit(node: SyntaxNode): void {
    const first = node.children.findIndex(({ type }) => type === "Alternative");
    const from = all.length;
    node.children.forEach((child, index) => {
      const own = all.length;
      if (child.children.length) return visit(child);
      addLeaf(child, node, child.type === '"|"' && index < first);
      ranges.set(child, [own, all.length]);
    });
    ranges.set(node, [from, all.length]);
  }

  declarations.forEach(visit);
  takeComments(Infinity);
  all.forEach((token, index) => token.type === '"|"' && leadWithBar(all[index - 1], token, all[index + 1]));
  return { of: (node) => all.slice(...ranges.get(node)!), last: above };
}

/** A `|` that was written at the end of a line goes with the next alternative, and leaves its comment behind. */
function leadWithBar(previous: Token, bar: Token, next: Token): void {
  if (!next.startsLine) return;
  const comments = bar.after.splice(0);
  if (bar.startsLine) bar.above.push(...comments.map((text) => ({ text, followsBlankLine: false })));
  else previous.after.push(...comments);
  bar.above.push(...next.above.splice(0));
  bar.followsBlankLine ||= next.followsBlankLine;
  bar.startsLine = true;
}
