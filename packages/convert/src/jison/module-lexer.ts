// A Jison lexer → the code that defines it in the module. runtime/matching.ts says what that means.
import { Refusal } from "@gramloom/core/internals";
import { printComments } from "../comments.ts";
import type { Code, Note } from "../model.ts";
import type { ModuleScope } from "./module-scope.ts";
import { type JisonLexer, type JisonRule, regexOf } from "./read-lexer.ts";
import type { Piece } from "./scopes.ts";
import { realigned } from "./script.ts";

export interface LexerSetting {
  scope: ModuleScope;
  /** Null for code that is not valid. */
  pieceOf(code: Code): Piece | null;
  /** The names of the grammar's tokens. */
  terminals: Set<string>;
  /** What the module calls the runtime. */
  runtime: string;
  note: Note;
}

/** An action's parameters, and how the code around the actions gets each. */
const parameters = ["yy", "yy_", "YY_START"];
const sources = ["this.yy", "this", "this.topState()"];

export function printLexer(lexer: JisonLexer, setting: LexerSetting): string {
  const { scope, pieceOf, terminals, runtime, note } = setting;
  const piecesOf = (codes: (Code | null)[]) => codes.flatMap((code) => (code && pieceOf(code)) ?? []);
  const [prologues, epilogues] = [piecesOf(lexer.prologues), piecesOf([lexer.epilogue])];
  const hoisted = new Set(piecesOf(lexer.rules.map(({ action }) => action)).flatMap((piece) => [...piece.hoisted]));
  const own = new Set([...prologues, ...epilogues].flatMap((piece) => [...piece.declared]));

  /** Gives the parameters that the code needs, and the `var`s that it has from other actions. */
  function rewrite(piece: Piece, isAction: boolean): { needed: string[]; borrowed: Set<string> } {
    const borrowed = new Set<string>();
    let count = 0;
    for (const variable of piece.outer) {
      const { name } = variable;
      if (piece.declared.has(name)) continue;
      const by = /^yy(text|leng|lineno|lloc)$/.test(name) ? `yy_.${name}` : name === "YYSTATE" ? "YY_START" : name;
      const index = isAction ? parameters.indexOf(by.split(".")[0]) : -1;
      count = Math.max(count, index + 1);
      if (index >= 0) piece.replace(variable, by);
      else if (own.has(name)) continue;
      else if (isAction && hoisted.has(name)) borrowed.add(name);
      else if (!scope.declared.has(name)) scope.resolveGlobal(variable, piece);
    }
    for (const { node, parent, isInner, isInLoop } of isAction ? piece.nodes : []) {
      if (node.type === "BreakStatement" && !node.label && !isInner && !isInLoop)
        piece.text.update(node.start, node.end, "return;");
      if (node.type !== "Literal" || typeof node.value !== "string") continue;
      // Jison looks a name up as it is written, before JavaScript reads its escapes.
      const written = node.raw!.slice(1, -1);
      if (parent.type === "ReturnStatement" && node.raw![0] === "'" && terminals.has(written))
        piece.text.update(node.start, node.end, JSON.stringify(written));
      else if (/\byy(text|leng|lineno|lloc)\b/.test(written))
        note(piece.placeOf(node), "Jison put `yy_.` before the variable's name in this text. It now stays as written.");
    }
    return { needed: parameters.slice(0, count), borrowed };
  }

  function printRule(rule: JisonRule): string {
    const { conditions, action, place, comments } = rule;
    const unknown = conditions?.find((name) => !/^(\*|INITIAL)$/.test(name) && !lexer.conditions.has(name));
    if (unknown !== undefined) throw new Refusal("undefined-name", place, `There is no start condition ${unknown}.`);
    const regex = regexOf(rule, lexer);
    const fields = [...(conditions ? [`in: ${list(conditions)}`] : []), `pattern: ${String(regex)}`];
    const piece = pieceOf(action);
    const { needed = [], borrowed = [] } = piece ? rewrite(piece, true) : {};
    const code = [...[...borrowed].map((name) => `var ${name};`), piece?.print() ?? ""].join(" ");
    const [, token] = /^\s*return\s*("[^"\\]+"|"\\.")[\s;]*$/.exec(code) ?? [];
    const above = comments.length ? `${printComments(comments)}\n` : "";
    const macros = rule.pattern.match(/\{[a-zA-Z_][\w-]*\}/g)?.filter((name) => lexer.macros.has(name.slice(1, -1)));
    const head = above + (macros?.length ? `// ${new RegExp(rule.pattern).source}\n` : "");
    // Statements in the prologue must run for every match, which takes an action.
    if ((token || !piece?.statements.length) && !steps.length) {
      const remark = token || !code.trim() || code.trim().includes("\n") ? "" : ` ${code.trim()}`;
      return `${head}{ ${[...fields, ...(token ? [`token: ${token}`] : [])].join(", ")} },${remark}`;
    }
    const lines = [
      ...fields.map((field) => `${field},`),
      `action(${needed.join(", ")}) {`,
      realigned(code, "  "),
      "},",
    ];
    return `${head}{\n${indented(lines.join("\n"))}\n},`;
  }

  const functions: string[] = [];
  const steps: string[] = [];
  let sharedCount = 1;
  for (const piece of prologues) {
    sharedCount = Math.max(sharedCount, rewrite(piece, true).needed.length);
    for (const node of piece.statements) {
      const slice = ({ start, end }: typeof node) => piece.text.slice(start, end);
      if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") {
        functions.push(realigned(slice(node)));
        piece.declared.delete(node.id!.name);
      } else if (node.type === "VariableDeclaration") {
        for (const one of node.declarations) steps.push(assignment(slice(one), !!one.init));
      } else {
        steps.push(slice(node));
      }
    }
  }
  const variables = [
    ...parameters.slice(0, sharedCount),
    ...new Set(prologues.flatMap((piece) => [...piece.declared])),
  ];
  const hasPrologue = functions.length + steps.length > 0;

  const options = ["flex", "ranges", "backtrack_lexer"].filter((name) => lexer.options.has(name));
  const conditionsOf = (isExclusive: boolean) =>
    [...lexer.conditions].flatMap(([name, kind]) => (kind === isExclusive && name !== "INITIAL" ? name : []));
  const rules = lexer.rules.map(printRule);
  if (lexer.options.has("flex"))
    rules.push(
      "// As in Flex, other text is printed.\n{ pattern: /./, action: (yy, yy_) => console.log(yy_.yytext) },",
    );
  const before = [
    ...parameters.slice(0, sharedCount).map((name, index) => `${name} = ${sources[index]};`),
    ...steps,
  ].join("\n");
  const fields = [
    options.length && `options: { ${options.map((name) => `${name}: true`).join(", ")} },`,
    conditionsOf(false).length && `inclusive: ${list(conditionsOf(false))},`,
    conditionsOf(true).length && `exclusive: ${list(conditionsOf(true))},`,
    hasPrologue && `beforeAction() {\n${indented(before)}\n},`,
    `rules: [\n${indented(rules.join("\n"))}\n],`,
  ];
  const definition = `var lexer = new ${runtime}.Lexer({\n${indented(fields.filter(Boolean).join("\n"))}\n});`;
  const epilogue = epilogues.filter(({ statements }) => statements.length);
  if (!hasPrologue && !epilogue.length) return definition;

  for (const piece of epilogue) rewrite(piece, false);
  const body = [
    ...(hasPrologue
      ? [`// Jison sets these anew before each action.\nlet ${variables.join(", ")};`, ...functions]
      : []),
    definition,
    ...epilogue.map((piece) => realigned(piece.print())),
    "return lexer;",
  ];
  return `var lexer = (function () {\n${indented(body.join("\n\n"))}\n})();`;
}

function assignment(declarator: string, hasValue: boolean): string {
  return !hasValue
    ? `${declarator} = undefined;`
    : /^[[{]/.test(declarator)
      ? `void (${declarator});`
      : `${declarator};`;
}

function list(names: string[]): string {
  return `[${names.map((name) => JSON.stringify(name)).join(", ")}]`;
}

function indented(code: string): string {
  return code.replace(/(^|\n)(?=[^\n])/g, "$1  ");
}
