// The passes from a file and its lexer to the text of a grammar, in order.
import type { Place, SourceFile } from "@gramloom/core/internals";
import { commentsAround, printComments, printWithComments } from "./comments.ts";
import { readDeclarations } from "./declarations.ts";
import { type Setting, tokenAction } from "./jison/actions.ts";
import { findHelpers } from "./jison/helpers.ts";
import { addEntry, valuationsOf } from "./jison/values.ts";
import { type Lexer, readLexerRules } from "./lexer/rules.ts";
import { switchingLexer } from "./lexer/switching.ts";
import type { ConflictStyle, Dialect, Line, Note, Spec, Sym } from "./model.ts";
import { printContextHint, printIgnored, printLevels, printOptions, printRule, printRules } from "./print.ts";
import { addProductions } from "./productions.ts";
import { prune } from "./prune.ts";
import { readRules } from "./read.ts";
import { namer } from "./symbols.ts";
import { declareTokens } from "./tokens.ts";

/** A file's declarations and rules. */
export interface Original {
  spec: Spec;
  comments: Place[];
  /** Where its first declaration starts. */
  start: number;
}

/** A grammar but for its options and the original's comments. */
export interface Draft {
  blocks: Line[][];
  /** Those of a lexer that is carried over line by line. */
  comments: Place[];
}

/** `text` is the file's, or that with some of it blanked. */
export function readOriginal(file: SourceFile, text: string, dialect: Dialect, note: Note): Original {
  const tree = readRules(file, dialect, text);
  const spec = readDeclarations(tree, file, dialect, note);
  addProductions(tree, spec, note);
  return { spec, comments: commentsAround(tree, file), start: tree.start };
}

/** The place of the lexer: all of its own file, or else Jison's `%lex` section. */
export function lexerPlace({ lexerBlock }: Spec, lexerFile: SourceFile | null, note: Note): Place | null {
  if (lexerFile && lexerBlock) note(lexerBlock, `This lexer is dropped for the one in ${lexerFile.name}.`);
  return lexerFile ? { file: lexerFile, start: 0, end: lexerFile.text.length } : lexerBlock;
}

export function translate(
  spec: Spec,
  source: Place | null,
  note: Note,
): Draft & { names: Map<Sym, string>; lexer: Lexer | null } {
  const { dialect } = spec;
  prune(spec, false, note);
  if (dialect === "jison") addEntry(spec);
  const lexer = source && readLexerRules(source, dialect, note);
  const comments = lexer?.comments ?? [];
  if (lexer?.switches) {
    const { tokens, names, lines } = switchingLexer(lexer, spec, note);
    return {
      blocks: [lines, printLevels(spec, tokens), ...printRules(spec, names, tokens, new Map())],
      comments,
      names,
      lexer,
    };
  }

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
  const blocks = [
    printContextHint(actions),
    ...tokens.blocks,
    printLevels(spec, tokens),
    ...printRules(spec, names, tokens, valuations),
    ...wrappers,
  ];
  return { blocks, comments, names, lexer };
}

export function printGrammar({ spec, comments, start }: Original, draft: Draft, style: ConflictStyle): string {
  const all = [...comments, ...draft.comments];
  const isHeading = (comment: Place) => comment.file === spec.file && comment.end <= start;
  const parts = [
    printComments(all.filter(isHeading)),
    printWithComments(
      [printOptions(spec, style), ...draft.blocks, printIgnored(spec)],
      all.filter((comment) => !isHeading(comment)),
    ),
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
