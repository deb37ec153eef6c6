// A lexer file → its macros, start conditions and rules.
import { type Place, placeOf, type Span } from "@gramloom/core/internals";
import type { Code, Dialect, Note } from "../model.ts";
import { codeIn, nodesIn, readLexer } from "../read.ts";
import type * as Syntax from "../readers/lexer.generated.js";

export interface Lexer {
  dialect: Dialect;
  macros: Map<string, { pattern: Syntax.Choice; place: Place }>;
  /** Those that apply in the initial state, unless `switches` is set. */
  rules: LexerRule[];
  /** Whether it is a Flex lexer that changes its start condition. */
  switches: boolean;
  /** The functions in its epilogue that do so. */
  switchers: Set<string>;
  /** The start conditions, and for each whether it is exclusive. */
  conditions: Map<string, boolean>;
  /** Whether text that no rule matches is passed over. */
  hasDefaultRule: boolean;
  isCaseless: boolean;
  /** Flex takes the longest match. Jison takes the first rule that matches, unless it is told to do as Flex does. */
  takesLongest: boolean;
  /** Jison's `%{ … %}` and epilogue. */
  prologues: Code[];
  comments: Place[];
}

export interface LexerRule {
  pattern: Syntax.Rule["pattern"];
  conditions: string[] | null;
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
  const conditions = new Map(
    tree.definitions.flatMap((node) => {
      const [, kind, names] = (node.type === "Directive" && /^%([sx])[a-z]*\s+(.*)/i.exec(node.text)) || [];
      return names?.match(/[\w-]+/g)?.map((name) => [name, /x/i.test(kind)] as const) ?? [];
    }),
  );
  const lexer: Lexer = {
    dialect,
    macros: new Map(),
    rules: [],
    switches:
      dialect === "yacc" &&
      /\b(BEGIN|yy_push_state)\b/.test(file.text.slice(0, tree.epilogue?.start)) &&
      conditions.size > 0,
    switchers: switchersIn(tree.epilogue ? codeIn(file, tree.epilogue).text : ""),
    conditions,
    hasDefaultRule: !options.includes("nodefault"),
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
  const appliesAtFirst = (written: string | null) => !written || /[<, ](INITIAL|\*)[>, ]/.test(written);
  const add = (lines: (Syntax.Rule | Syntax.Scope | Syntax.CodeLine)[], outer: string[] | null) => {
    lines.forEach((line, index) => {
      if (line.type === "CodeLine") return;
      const next = lines[index + 1];
      const own = line.conditions ? [...(outer ?? []), ...line.conditions.match(/[\w*-]+/g)!] : outer;
      if (!lexer.switches && !appliesAtFirst(line.conditions)) {
        const what = line.type === "Scope" ? "These rules are" : "This rule is";
        note(lineOf(line), `${what} dropped, for want of start conditions such as ${line.conditions}.`);
      } else if (line.type === "Scope") {
        add(line.lines, own);
      } else {
        // Jison lets an action begin on the next line.
        const below = dialect === "jison" && next?.type === "CodeLine" ? next.action : null;
        lexer.rules.push({
          pattern: line.pattern,
          conditions: own,
          action: codeOf(line.action ?? below, line),
          place: lineOf(line),
        });
      }
    });
  };
  add(tree.lines, null);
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

/** A function is taken to end at the first brace that begins a line. */
function switchersIn(code: string): Set<string> {
  const functions = code.split(/^\}/m).filter((own) => /\b(BEGIN|yy_(push|pop)_state)\b/.test(own));
  return new Set(functions.flatMap((own) => /\b(\w+)\s*\([^()]*\)\s*\{/.exec(own)?.[1] ?? []));
}
