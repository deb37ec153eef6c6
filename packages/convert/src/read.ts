// Runs the generated readers, and turns their errors into diagnostics.
import { limits, type Place, placeOf, Refusal, series, type SourceFile, type Span } from "@gramloom/core/internals";
import type { Code, Dialect } from "./model.ts";
import lexerReader, * as Lex from "./readers/lexer.generated.js";
import rulesReader, * as Rules from "./readers/rules.generated.js";

const maxDepth = 5 * limits.nesting;

/** `text` may be the file's with some of it blanked. */
export function readRules(file: SourceFile, dialect: Dialect, text = file.text): Rules.Yacc | Rules.Jison {
  const startRule = dialect === "yacc" ? "Yacc" : "Jison";
  return refusing(file, () => rulesReader.parse(text, { startRule, maxDepth }));
}

/** `place` is a whole file, or what lies between `%lex` and `/lex`. */
export function readLexer({ file, start, end }: Place, dialect: Dialect): Lex.Flex | Lex.Jison {
  const text = `${" ".repeat(start)}${file.text.slice(start, end)}\n`;
  return refusing(file, () => lexerReader.parse(text, { startRule: dialect === "yacc" ? "Flex" : "Jison", maxDepth }));
}

function refusing<Tree>(file: SourceFile, read: () => Tree): Tree {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Rules.ParseError || error instanceof Lex.ParseError)) throw error;
    const start = Math.min(error.offset, file.text.length);
    const place = { file, start, end: start + 1 };
    if (error.code === "limit") throw new Refusal("limit", place, "This is nested too deeply.");
    throw new Refusal("syntax", place, describe(error, file.text));
  }
}

const tokenWords: Record<string, string> = {
  Identifier: "a name",
  Directive: "a declaration",
  DirectiveText: "a declaration",
  CQuoted: "a string",
  RawQuoted: "a string",
  Digits: "a number",
  Character: "a pattern",
  '"\\n"': "the end of the line",
};

function describe({ found, expected, offset }: Rules.ParseError | Lex.ParseError, text: string): string {
  const wants = (label: string) => expected.includes(label);
  if (text.startsWith("/*", offset)) return "This comment is not closed.";
  if (text.startsWith("%{", offset) && wants("Percented")) return "This `%{` has no `%}`.";
  if (found === null && wants("CodeText")) return "The file ends in an action, where a `}` is missing.";
  if (found === null && wants('"%%"')) return "The file ends before the `%%` that begins its rules.";
  if (/^["']/.test(text[offset]) && expected.some((label) => label.endsWith("Quoted")))
    return "This string is empty, or not closed on its line.";
  const options = expected.flatMap((label) => tokenWords[label] ?? (/^"([:;|)>{}]|%%)"$/.test(label) ? label : []));
  const what =
    found === null ? "end of file" : text[offset] === "\n" ? "end of line" : JSON.stringify(found.split("\n")[0]);
  return `Unexpected ${what}${options.length ? `; expected ${series(options, "or")}` : ""}.`;
}

type Node = Span & { type: string };

/** The nodes of these types in a reader's tree, in the order of the text. */
export function nodesIn(tree: object, types: string[]): Node[] {
  const found: Node[] = [];
  const pending: unknown[] = [tree];
  for (const value of pending) {
    if (typeof value !== "object" || value === null) continue;
    if ("type" in value && types.includes(String(value.type))) found.push(value as Node);
    else for (const inner of Object.values(value)) pending.push(inner);
  }
  return found.sort((a, b) => a.start - b.start);
}

/** The code inside a node's delimiters. */
export function codeIn(file: SourceFile, node: Node): Code {
  const [before, after] = { Braces: [1, 1], Verbatim: [2, 2], Epilogue: [2, 0], Arrow: [2, 0] }[node.type] ?? [0, 0];
  const place = placeOf(file, { start: node.start + before, end: node.end - after });
  return { text: file.text.slice(place.start, place.end), place };
}

const controls: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** The text that C's escapes stand for. */
export function unescaped(text: string): string {
  return text.replace(/\\([0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|.)/gsu, (_, body: string) => {
    if (/^[0-7]/.test(body)) return String.fromCharCode(parseInt(body, 8));
    return /^[xu]./.test(body) ? String.fromCharCode(parseInt(body.slice(1), 16)) : (controls[body] ?? body);
  });
}
