// Puts tokens on lines. Whatever layout is asked for, it breaks a line where a comment needs that.
import { type Comment, endsLine, type Token } from "./tokens.ts";

export const lineWidth = 120;

export interface Writer {
  /** Where the next character would go. */
  column(): number;
  /** Starts a line for the token, below its comments. Between declarations, alternatives and levels a blank line is kept. */
  startLine(token: Token, indent: number, keepsBlankLine?: boolean): void;
  /** `indent` is for a line that a comment forces. */
  write(tokens: Token[], indent: number): void;
  /** Whether a comment keeps the token from the present line. */
  mustBreak(token: Token): boolean;
  /** Whether the tokens can go on the present line. */
  fits(tokens: Token[]): boolean;
  /** The next token goes in this column, if the line has not passed it. */
  padTo(column: number): void;
  writeComments(comments: Comment[], indent: number, keepsBlankLine: boolean): void;
  text(): string;
}

function textOf(token: Token): string {
  return endsLine(token) ? token.text : [token.text, ...token.after].join(" ");
}

/** Up to the first line end in an action, and infinite if a comment breaks the line. */
export function widthOf(tokens: Token[]): number {
  if (tokens.some((token, index) => index && (token.above.length || endsLine(tokens[index - 1])))) return Infinity;
  let width = 0;
  for (const [index, token] of tokens.entries()) {
    const [line, more] = textOf(token).split("\n", 2);
    width += line.length + +(index > 0 && token.isSpaced);
    if (more !== undefined) break;
  }
  return width;
}

export function isOneLine(tokens: Token[]): boolean {
  return widthOf(tokens) < Infinity && !tokens.some(({ text }) => text.includes("\n"));
}

const lastLineLength = (code: string) => code.length - code.lastIndexOf("\n") - 1;

export function createWriter(): Writer {
  /** The code of a line may hold an action of several lines. */
  const lines: { code: string; comment: string }[] = [];
  /** The token that the present line was started for, until it is written. */
  let first: Token | null = null;
  let isPadded = false;

  const column = () => lastLineLength(lines.at(-1)!.code);
  const mustBreak = (token: Token) => token !== first && (token.above.length > 0 || !!lines.at(-1)!.comment);
  const gapBefore = (token: Token) => (token.isSpaced && token !== first && !isPadded ? " " : "");

  function addLine(code: string, followsBlankLine: boolean): void {
    if (followsBlankLine && lines.length) lines.push({ code: "", comment: "" });
    lines.push({ code, comment: "" });
  }

  function writeComments(comments: Comment[], indent: number, keepsBlankLine: boolean): void {
    for (const { text, followsBlankLine } of comments)
      addLine(" ".repeat(indent) + text, keepsBlankLine && followsBlankLine);
  }

  function startLine(token: Token, indent: number, keepsBlankLine = false): void {
    if (token === first) return;
    writeComments(token.above, indent, keepsBlankLine);
    addLine(" ".repeat(indent), keepsBlankLine && token.followsBlankLine);
    first = token;
  }

  return {
    column,
    startLine,
    mustBreak,
    writeComments,
    write(tokens, indent) {
      for (const token of tokens) {
        if (mustBreak(token)) startLine(token, indent);
        const line = lines.at(-1)!;
        line.code += gapBefore(token) + textOf(token);
        if (endsLine(token)) line.comment = token.after.join(" ");
        [first, isPadded] = [null, false];
      }
    },
    fits: (tokens) => !mustBreak(tokens[0]) && column() + gapBefore(tokens[0]).length + widthOf(tokens) <= lineWidth,
    padTo(wanted) {
      if (wanted <= column()) return;
      lines.at(-1)!.code += " ".repeat(wanted - column());
      isPadded = true;
    },
    text() {
      // The comments at the ends of neighbouring lines begin in one column.
      const blocks: (typeof lines)[] = [];
      lines.forEach((line, index) => {
        if (line.comment && lines[index - 1]?.comment && !line.code.includes("\n")) blocks.at(-1)!.push(line);
        else blocks.push([line]);
      });
      return blocks
        .flatMap((block) => {
          const widest = block.reduce((most, { code }) => Math.max(most, lastLineLength(code.trimEnd())), 0);
          return block.map(({ code: padded, comment }) => {
            const code = padded.trimEnd();
            return `${code}${comment && " ".repeat(widest + 1 - lastLineLength(code))}${comment}\n`;
          });
        })
        .join("");
    },
  };
}
