// A yacc, Bison or Jison file and its lexer → a grammar in our notation, and what there is to say of it.
import {
  type Diagnostic,
  diagnostic,
  GrammarError,
  type Host,
  isError,
  lineAndColumn,
  plural,
  Refusal,
  type SourceFile,
  sourceFile,
} from "@gramloom/core/internals";
import { basename, join } from "pathe";
import { type Attempt, checkGrammar, type Job, noteList, translateAlone } from "./attempt.ts";
import { convertJison } from "./jison/convert.ts";
import { isJson } from "./jison/json.ts";
import type { Dialect, Module, ParserType } from "./model.ts";
import { lexerPlace, readOriginal } from "./translate.ts";

export interface ConvertOptions {
  filename?: string;
  /** A Flex or Jison lexer that is in a file of its own. */
  lexer?: { source: string; filename?: string };
  /** `yacc` takes in Bison. By default the files' names and text decide. */
  from?: Dialect;
  /** What Jison was given as `-p`. By default `lalr`, unless only `slr` makes sense of the grammar. */
  parserType?: ParserType;
  /** The folder in which the grammar is to be saved. With it, the result may have `modules`. Nothing is written. */
  out?: string;
}

export interface Conversion {
  grammar: string;
  /** The name to save the grammar under. */
  name: string;
  /** The files that the grammar imports, to be saved beside it. */
  modules: Module[];
  /** A sentence that says how the result falls short of the original, or null if it does not. */
  summary: string | null;
  /** What is not carried over, at its place in the original. The grammar ends with the same list. */
  omissions: { message: string; file: string; line: number; column: number }[];
  /** What the compiler says of the new grammar. */
  diagnostics: Diagnostic[];
}

export function convert(source: string, options: ConvertOptions, host: Host): Conversion {
  const { filename = "grammar.y", lexer, from, out, parserType } = options;
  if (typeof source !== "string" || (lexer && typeof lexer.source !== "string"))
    throw new TypeError("The grammar and its lexer must be strings.");
  if (from !== undefined && from !== "yacc" && from !== "jison")
    throw new TypeError(`The option from must be yacc or jison, not ${JSON.stringify(from)}.`);
  if (parserType !== undefined && parserType !== "lalr" && parserType !== "slr")
    throw new TypeError(`The option parserType must be lalr or slr, not ${JSON.stringify(parserType)}.`);
  if (out !== undefined && typeof out !== "string") throw new TypeError("The option out must be a string.");
  const file = sourceFile(filename, source);
  const lexerFile = lexer ? sourceFile(lexer.filename ?? "lexer.l", lexer.source) : null;
  const beside = `${filename.replace(/\.\w*$/, "")}.grammar`;
  // The name goes into an import, where some characters would not stand for themselves.
  const name = basename(beside)
    .replace(/[<>]/g, "")
    .replace(/[#?%\p{Cc}]/gu, "_");
  const job = { host, target: out === undefined ? beside : join(out, name) };
  try {
    const attempt =
      (from ?? dialectOf(file, lexerFile)) === "jison"
        ? convertJison(file, lexerFile, { allowsModules: out !== undefined, parserType }, job)
        : convertYacc(file, lexerFile, job);
    const omissions = attempt.notes
      .sort((a, b) => +(a.place.file !== file) - +(b.place.file !== file) || a.place.start - b.place.start)
      .map(({ place, message }) => ({
        message,
        file: place.file.name,
        ...lineAndColumn(place.file.text, place.start),
      }));
    const { text, modules, needsModules } = attempt;
    const summary = summaryOf(attempt);
    const head = needsModules ? `// ${summary}\n\n` : "";
    const diagnostics =
      head && attempt.diagnostics.length ? checkGrammar(head + text, job).diagnostics : attempt.diagnostics;
    return { grammar: head + text + printOmissions(omissions), name, modules, summary, omissions, diagnostics };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new GrammarError([diagnostic(error.code, error.place, error.message)]);
  }
}

function dialectOf(file: SourceFile, lexerFile: SourceFile | null): Dialect {
  const isJison =
    /\.jison$/i.test(file.name) ||
    isJson(file) ||
    /^[ \t]*%(lex|ebnf)\s/m.test(file.text) ||
    (lexerFile && (/\.jisonlex$/i.test(lexerFile.name) || /\breturn +(['"])[A-Z_]{2,}\1/.test(lexerFile.text)));
  return isJison ? "jison" : "yacc";
}

function convertYacc(file: SourceFile, lexerFile: SourceFile | null, job: Job): Attempt {
  const { notes, note } = noteList();
  const original = readOriginal(file, file.text, "yacc", note);
  return translateAlone(original, lexerPlace(original.spec, lexerFile, note), job, { notes, note });
}

function summaryOf({ notes, diagnostics, needsModules, lacksLexer }: Attempt): string | null {
  if (needsModules) {
    const verb = notes.length || lacksLexer ? "does" : "may";
    return `This ${verb} not behave as the original. Convert with \`--out <folder>\`, which keeps Jison's lexer and code in a module.`;
  }
  const reasons = [
    diagnostics.some(isError) && "it does not compile",
    lacksLexer && "no lexer was given, so its tokens match only their own names",
    notes.length && `${plural(notes.length, "thing")} ${notes.length > 1 ? "are" : "is"} not carried over`,
  ].filter(Boolean);
  return reasons.length ? `This does not behave as the original: ${reasons.join("; ")}.` : null;
}

function printOmissions(omissions: Conversion["omissions"]): string {
  const lines = omissions.map(({ file, line, message }) =>
    `//   ${file.replace(/^.*[/\\]/, "")}:${line}: ${message}`.replace(/\s/g, " "),
  );
  return lines.length ? `\n// Not carried over:\n${[...new Set(lines)].join("\n")}\n` : "";
}
