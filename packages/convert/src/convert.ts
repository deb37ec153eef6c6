// A yacc, Bison or Jison file and its lexer → a grammar in our notation. The passes, in order.
import {
  check,
  type Diagnostic,
  diagnostic,
  GrammarError,
  type Host,
  lineAndColumn,
  type Place,
  Refusal,
  type SourceFile,
  sourceFile,
} from "@gramloom/core/internals";
import { commentsAround, printComments, printWithComments } from "./comments.ts";
import { readDeclarations } from "./declarations.ts";
import { type Setting, tokenAction } from "./jison/actions.ts";
import { findHelpers } from "./jison/helpers.ts";
import { addEntry, valuationsOf } from "./jison/values.ts";
import { readLexerRules } from "./lexer/rules.ts";
import type { Dialect, Note } from "./model.ts";
import { printContextHint, printIgnored, printLevels, printOptions, printRule, printRules } from "./print.ts";
import { addProductions } from "./productions.ts";
import { prune } from "./prune.ts";
import { readRules } from "./read.ts";
import { noteReordered } from "./reordered.ts";
import { namer } from "./symbols.ts";
import { declareTokens } from "./tokens.ts";

export interface ConvertOptions {
  filename?: string;
  /** A Flex or Jison lexer that is in a file of its own. */
  lexer?: { source: string; filename?: string };
  /** `yacc` takes in Bison. By default the files' names and text decide. */
  from?: Dialect;
}

export interface Conversion {
  grammar: string;
  /** What is not carried over, at its place in the original. The grammar ends with the same list. */
  omissions: { message: string; file: string; line: number; column: number }[];
  /** What the compiler says of the new grammar. */
  diagnostics: Diagnostic[];
}

export function convert(source: string, options: ConvertOptions, host: Host): Conversion {
  const { filename = "grammar.y", lexer, from } = options;
  if (typeof source !== "string" || (lexer && typeof lexer.source !== "string"))
    throw new TypeError("The grammar and its lexer must be strings.");
  if (from !== undefined && from !== "yacc" && from !== "jison")
    throw new TypeError(`The option from must be yacc or jison, not ${JSON.stringify(from)}.`);
  const file = sourceFile(filename, source);
  const lexerFile = lexer ? sourceFile(lexer.filename ?? "lexer.l", lexer.source) : null;
  const notes = new Map<string, { place: Place; message: string }>();
  const note: Note = (place, message) =>
    notes.set(`${place.file === file} ${place.start} ${message}`, { place, message });
  try {
    const { text, spec, names } = translate(file, lexerFile, from ?? dialectOf(file, lexerFile), note);
    const { verdict, diagnostics } = check(text, { filename: `${filename.replace(/\.\w*$/, "")}.grammar` }, host);
    if (verdict?.plan) noteReordered(verdict.analyses.search().lalr, spec, names, note);
    const omissions = [...notes.values()]
      .sort((a, b) => +(a.place.file !== file) - +(b.place.file !== file) || a.place.start - b.place.start)
      .map(({ place, message }) => ({
        message,
        file: place.file.name,
        ...lineAndColumn(place.file.text, place.start),
      }));
    return { grammar: text + printOmissions(omissions), omissions, diagnostics };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new GrammarError([diagnostic(error.code, error.place, error.message)]);
  }
}

function dialectOf(file: SourceFile, lexerFile: SourceFile | null): Dialect {
  const isJison =
    /\.jison$/i.test(file.name) ||
    /^[ \t]*%(lex|ebnf)\s/m.test(file.text) ||
    (lexerFile && (/\.jisonlex$/i.test(lexerFile.name) || /\breturn +(['"])[A-Z_]{2,}\1/.test(lexerFile.text)));
  return isJison ? "jison" : "yacc";
}

function translate(file: SourceFile, lexerFile: SourceFile | null, dialect: Dialect, note: Note) {
  const tree = readRules(file, dialect);
  const spec = readDeclarations(tree, file, dialect, note);
  addProductions(tree, spec, note);
  prune(spec, note);
  if (dialect === "jison") addEntry(spec);

  if (lexerFile && spec.lexerBlock) note(spec.lexerBlock, `This lexer is dropped for the one in ${lexerFile.name}.`);
  const lexerSource = lexerFile ? { file: lexerFile, start: 0, end: lexerFile.text.length } : spec.lexerBlock;
  const lexer = lexerSource && readLexerRules(lexerSource, dialect, note);
  const claim = namer();
  // The names that the author chose come before those that are made up.
  const rules = new Set([...spec.symbols.values(), ...spec.productions.map(({ rule }) => rule)]);
  const names = new Map([...rules].flatMap((symbol) => (symbol.isRule ? [[symbol, claim(symbol.name)] as const] : [])));
  const tokens = declareTokens(spec, lexer, claim, note);

  const actions = [...spec.productions, ...(lexer?.rules ?? [])].flatMap(
    ({ action }) => (dialect === "jison" && action) || [],
  );
  const helpers = findHelpers([...spec.prologues, ...(lexer?.prologues ?? [])], actions, note);
  const setting: Setting = { helpers, parameters: spec.parameters, note };
  const valuations = dialect === "jison" ? valuationsOf(spec, setting) : new Map();
  const wrappers = tokens.wrappers.map(({ name, options }) =>
    printRule(
      name,
      null,
      options.map(({ spelling, rewrite }) => ({
        items: spelling,
        level: "",
        action: rewrite && tokenAction(rewrite, setting),
        anchors: [],
      })),
    ),
  );
  helpers.noteTheRest();

  const comments = [...commentsAround(tree, file), ...(lexer?.comments ?? [])];
  const isHeading = (comment: Place) => comment.file === file && comment.end <= tree.start;
  const blocks = [
    printOptions(spec),
    printContextHint(actions),
    ...tokens.blocks,
    printLevels(spec, tokens),
    ...printRules(spec, names, tokens, valuations),
    ...wrappers,
    printIgnored(spec),
  ];
  const parts = [
    printComments(comments.filter(isHeading)),
    printWithComments(
      blocks,
      comments.filter((comment) => !isHeading(comment)),
    ),
  ];
  return { text: `${parts.filter(Boolean).join("\n\n")}\n`, spec, names };
}

function printOmissions(omissions: Conversion["omissions"]): string {
  const lines = omissions.map(({ file, line, message }) =>
    `//   ${file.replace(/^.*[/\\]/, "")}:${line}: ${message}`.replace(/\s/g, " "),
  );
  return lines.length ? `\n// Not carried over:\n${[...new Set(lines)].join("\n")}\n` : "";
}
