// A lexer file → its macros, and those of its rules that apply in the initial state.
import { type Place, placeOf, type Span } from "@gramloom/core/internals";
import type { Code, Dialect, Note } from "../model.ts";
import { codeIn, nodesIn, readLexer } from "../read.ts";
import type * as Syntax from "../readers/lexer.generated.js";

export interface Lexer {
  dialect: Dialect;
  macros: Map<string, { pattern: Syntax.Choice; place: Place }>;
  rules: LexerRule[];
  isCaseless: boolean;
  /** Flex takes the longest match. Jison takes the first rule that matches, unless it is told to do as Flex does. */
  takesLongest: boolean;
  /** Jison's `%{ … %}` and epilogue. */
  prologues: Code[];
  comments: Place[];
}

export interface LexerRule {
  pattern: Syntax.Rule["pattern"];
  action: Code;
  place: Place;
}

export function readLexerRules(source: Place, dialect: Dialect, note: Note): Lexer {
  const { file } = source;
  const tree = readLexer(source, dialect);
  // Without its line end, so that a comment on the next line is not taken for its own.
  const lineOf = ({ start, end }: Span) => ({ file, start, end: end - 1 });
  const options = tree.definitions.flatMap((node) =>
    node.type === "Directive" && node.text.startsWith("%option") ? node.text.split(/[\s,]+/) : [],
  );
  const lexer: Lexer = {
    dialect,
    macros: new Map(),
    rules: [],
    isCaseless: options.includes("case-insensitive") || options.includes("caseless"),
    takesLongest: dialect === "yacc" || options.includes("flex"),
    prologues: [],
    comments: nodesIn(tree, ["Comment"]).map((node) => placeOf(file, node)),
  };
  for (const node of tree.definitions)
    if (node.type === "Macro") lexer.macros.set(node.name, { pattern: node.pattern, place: lineOf(node) });

  const codeOf = (action: Syntax.Action | null, line: Span): Code => {
    const pieces = action?.pieces.filter((piece) =>
      typeof piece === "string" ? piece.trim() : piece.type !== "Comment",
    );
    if (pieces?.length === 1 && typeof pieces[0] !== "string") return codeIn(file, pieces[0]);
    return action ? codeIn(file, action) : { text: "", place: lineOf(line) };
  };
  const appliesAtFirst = (conditions: string | null) => !conditions || /[<, ](INITIAL|\*)[>, ]/.test(conditions);
  const add = (lines: (Syntax.Rule | Syntax.Scope | Syntax.CodeLine)[]) => {
    lines.forEach((line, index) => {
      if (line.type === "CodeLine") return;
      const next = lines[index + 1];
      if (!appliesAtFirst(line.conditions)) {
        const what = line.type === "Scope" ? "These rules are" : "This rule is";
        note(lineOf(line), `${what} dropped, for want of start conditions such as ${line.conditions}.`);
      } else if (line.type === "Scope") {
        add(line.lines);
      } else {
        // Jison lets an action begin on the next line.
        const below = dialect === "jison" && next?.type === "CodeLine" ? next.action : null;
        lexer.rules.push({ pattern: line.pattern, action: codeOf(line.action ?? below, line), place: lineOf(line) });
      }
    });
  };
  add(tree.lines);
  for (let index = lexer.rules.length - 1; index--;) {
    const rule = lexer.rules[index];
    if (/^\|(\s|$)/.test(rule.action.text)) rule.action = lexer.rules[index + 1].action;
  }

  if (dialect === "jison") {
    const blocks = [...nodesIn(tree.definitions, ["Verbatim"]), ...(tree.epilogue ? [tree.epilogue] : [])];
    lexer.prologues = blocks.map((node) => codeIn(file, node));
    tree.lines.forEach((line, index) => {
      const before = tree.lines[index - 1];
      if (line.type !== "CodeLine" || (line.action && before?.type === "Rule" && !before.action)) return;
      const hasCode = line.action?.pieces.some((piece) => typeof piece === "string" && piece.trim());
      if (hasCode || nodesIn(line, ["Verbatim", "Braces"]).length)
        note(lineOf(line), "This code belongs to no rule, and is dropped. A rule's pattern must begin its line.");
    });
  }
  return lexer;
}
