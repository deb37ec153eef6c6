// A grammar's text → the same tokens and comments in the one layout. Code, types and patterns stay as they are written.
import { createReporter, GrammarError } from "../diagnostics.ts";
import { Refusal } from "../limits.ts";
import { sourceFile, type Span } from "../source.ts";
import { type ConcreteFile, readConcrete, type SyntaxNode } from "../syntax/concrete.ts";
import { readDeclarations } from "../syntax/read.ts";
import { visitElements } from "../syntax/visit.ts";
import { writeRule } from "./rules.ts";
import { type Token, type Tokens, tokensOf } from "./tokens.ts";
import { createWriter, widthOf, type Writer } from "./writer.ts";

/** Keeps the kind of line end that the text has first. Throws a `GrammarError` only if it cannot be read. */
export function format(source: string, filename: string): string {
  if (typeof source !== "string") throw new TypeError("The grammar must be a string.");
  const file = sourceFile(filename, source);
  const { report, diagnostics } = createReporter();
  try {
    for (const node of readDeclarations(file, report) ?? []) {
      const body = node.type === "TokenDeclaration" ? node.value : node;
      // This throws for what is nested too deeply to be laid out.
      if ("alternatives" in body) visitElements(file, body.alternatives, () => {});
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(error.code, error.place, error.message);
  }
  if (diagnostics.length) throw new GrammarError(diagnostics);
  const concrete = readConcrete(file.text);
  const tokens = tokensOf(file.text, concrete);
  const writer = createWriter();
  for (const node of concrete.declarations) {
    writer.startLine(tokens.of(node)[0], 0, true);
    if (node.type === "RuleDeclaration") writeRule(node, tokens, writer);
    else if (node.type === "PrecedenceDeclaration") writePrecedence(node, tokens, writer);
    else writeList(tokens.of(node), 0, writer);
  }
  writer.writeComments(tokens.last, 0, true);

  const text = writer.text();
  // The result replaces the user's file, so it is read back.
  if (contentOf(text, readConcrete(text)) !== contentOf(file.text, concrete))
    throw new Error(`Formatting would have changed the meaning of ${filename}. This is a bug in Gramloom.`);
  return text.replaceAll("\n", /\r\n?|\n/.exec(source)?.[0] ?? "\n");
}

function contentOf(text: string, file: ConcreteFile): string {
  const tokens = file.declarations.flatMap(tokensOf(text, file).of).map((token) => token.text);
  const commentAt = ({ start, end }: Span) => text.slice(start, end).trimEnd();
  return JSON.stringify([file.broken, tokens, file.comments.map(commentAt)]);
}

/** On one line, unless that is too long or the author has begun a line with the first level. */
function writePrecedence(node: SyntaxNode, tokens: Tokens, writer: Writer): void {
  const all = tokens.of(node);
  const levels = node.children.filter(({ type }) => type === "Level").map(tokens.of);
  if (!levels.length || (writer.fits(all) && !levels[0][0].startsLine)) return writer.write(all, 2);
  writer.write(all.slice(0, all.indexOf(levels[0][0])), 2);
  levels.forEach((level, index) => {
    writer.startLine(level[0], 2, index > 0);
    writeList(level, 2, writer);
  });
  const end = all.slice(all.findLastIndex(({ type }) => type === '"}"'));
  writer.writeComments(end[0].above.splice(0), 2, true);
  writer.startLine(end[0], 0);
  writer.write(end, 0);
}

const listWords = ["attribute", "flag", "reserved", "skip", "soft", "start", "token"].map((word) => `"${word}"`);
const clauseWords = ["after", "outside", "except"].map((word) => `"${word}"`);

/** A line that is too long breaks after a comma, or before a clause. Entries with comments get a line each. */
function writeList(tokens: Token[], indent: number, writer: Writer): void {
  if (writer.fits(tokens)) return writer.write(tokens, indent + 2);
  const hasComments = widthOf(tokens) === Infinity && tokens.some(({ type }) => type === '","');
  const entries: Token[][] = [];
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1]?.type;
    const isFirstEntry = previous === '"{"' || (hasComments && index === 1 && listWords.includes(previous));
    const isNext =
      (previous === '","' && token.type !== '";"') || token.type === '"}"' || clauseWords.includes(token.type);
    if (!index || isFirstEntry || isNext) entries.push([]);
    entries.at(-1)!.push(token);
  });
  entries.forEach((entry, index) => {
    if (entry[0].type === '"}"') writer.startLine(entry[0], indent);
    else if (index && (hasComments || !writer.fits(entry) || entries[index - 1].at(-1)!.type === '"{"'))
      writer.startLine(entry[0], indent + 2);
    writer.write(entry, indent + 2);
  });
}
