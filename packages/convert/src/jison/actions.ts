// Jison's actions → ours, which give the same values.
import { isBindable } from "@gramloom/core/internals";
import type { AnyNode } from "acorn";
import MagicString from "magic-string";
import type { Code, Item, Note, Production } from "../model.ts";
import type { Helper, Helpers } from "./helpers.ts";
import { freeIn, readStatements, reindented, type Script, type Variable } from "./script.ts";

export interface Setting {
  helpers: Helpers;
  parameters: string[];
  note: Note;
  /** Set if module-actions.ts has dealt with all of Jison's variables but `$1` and `$$`. */
  hasModule?: boolean;
}

/** How an alternative gets its value. */
export interface Valuation {
  /** For each item: a label and its colon, `@`, or nothing. */
  marks: string[];
  /** What follows `=>`. */
  action: string | null;
}

/** What is special about the action that is being translated. */
interface Frame {
  /** The variable that holds the value, and what it starts as. */
  result: string;
  initial(): string;
  /** The value where the code returns none, if that is not the variable's. */
  otherwise: string | null;
  /** What stands for one of Jison's variables, if this is one. */
  substitute(variable: Variable, warn: (message: string) => void): string | null;
}

const noCode: Script = { statements: [], variables: [], returns: [], usesThis: false, hasComments: false };

/** `this.$` is another way to write `$$`, and is padded so that offsets stay true. */
function normalized(code: Code): Code {
  return { ...code, text: code.text.replace(/\bthis\.\$(?![\w$])/g, "    $$$$") };
}

export function hasReturn({ action }: Production): boolean {
  const script = action && readStatements(action);
  return !!script && typeof script !== "string" && script.returns.some(({ argument }) => argument);
}

/** `otherwise` replaces `$$` as the value, for the last action of a parse. */
export function valuationOf(production: Production, otherwise: string | null, setting: Setting): Valuation {
  const { items, place } = production;
  const code = normalized(production.action ?? { text: "", place });
  const read = readStatements(code);
  if (typeof read === "string")
    setting.note(code.place, `This action is dropped: it is not valid in a module (${read}).`);
  const script = typeof read === "string" ? noCode : read;
  const helpers = helpersOf(script, setting);
  const fresh = freshNames(script, helpers);

  const labels = new Map<number, string>();
  const stems = items.map(stemOf);
  const labelOf = (index: number) => {
    if (items[index].symbol.isEnd) return '""';
    const alike = stems.flatMap((stem, other) => (stem === stems[index] ? other : []));
    if (!labels.has(index)) labels.set(index, fresh(stems[index] + (alike.length > 1 ? alike.indexOf(index) + 1 : "")));
    return labels.get(index)!;
  };
  const indexes = indexesByName(items);
  const substitute: Frame["substitute"] = ({ name }, warn) => {
    const index = name[0] === "$" ? indexes.get(name.slice(1)) : undefined;
    if (index !== undefined) return labelOf(index);
    if (/^\$\d*$/.test(name)) {
      if (name === "$" && !/\$-\d/.test(code.text)) return null;
      warn("An action cannot reach values outside its alternative, so this is now undefined.");
      return "undefined";
    }
    if (name !== "yytext" && name !== "yyleng") return null;
    const endsInToken = items.length > 0 && !items.at(-1)!.symbol.isRule;
    if (!endsInToken) warn(`${name} was about the last token read, and is now about the alternative's whole text.`);
    return (endsInToken ? labelOf(items.length - 1) : "$text") + (name === "yyleng" ? ".length" : "");
  };
  const initial = () => (items.length ? labelOf(0) : "undefined");
  const action = translate(code, script, helpers, { result: "$$", initial, otherwise, substitute }, fresh, setting);

  const picked = [...labels].find(([, label]) => action === `(${label})`)?.[0];
  if (picked === undefined)
    return { marks: items.map((_, index) => (labels.has(index) ? `${labels.get(index)}:` : "")), action };
  const isAlone = items.filter(({ symbol }) => !symbol.isEnd).length === 1;
  return { marks: items.map((_, index) => (index === picked && !isAlone ? "@" : "")), action: null };
}

/** The action for a token whose rule in the lexer runs `code` before it returns. */
export function tokenAction(code: Code, setting: Setting): string {
  const script = readStatements(code) as Script;
  const helpers = helpersOf(script, setting);
  const substitute: Frame["substitute"] = ({ name }) => (name === "yyleng" ? "$text.length" : null);
  const frame = { result: "yytext", initial: () => "$text", otherwise: null, substitute };
  return translate(code, script, helpers, frame, freshNames(script, helpers), setting);
}

function helpersOf({ variables }: Script, { helpers }: Setting): Helper[] {
  return helpers.neededBy(freeIn(variables).map(({ name }) => name));
}

/** Gives fresh names that shadow none of the code's own. */
function freshNames({ variables }: Script, helpers: Helper[]): (wanted: string) => string {
  const taken = new Set(["undefined", ...variables.map(({ name }) => name), ...helpers.flatMap(({ names }) => names)]);
  return (wanted) => {
    let name = wanted;
    while (taken.has(name) || !isBindable(name)) name += "_";
    taken.add(name);
    return name;
  };
}

function stemOf({ symbol, alias }: Item): string {
  const name = (alias ?? symbol.name).replace(/\W/g, "_");
  if (!/^[a-z]/i.test(name)) return "op";
  return /^.[A-Z]/.test(name) ? name.toLowerCase() : name[0].toLowerCase() + name.slice(1);
}

/** What may follow `$`: a position, an item's name, or its name and which of that name it is. */
export function indexesByName(items: Item[]): Map<string, number> {
  const indexes = new Map<string, number>();
  const counts = new Map<string, number>();
  items.forEach(({ symbol, alias }, index) => {
    const name = alias ?? symbol.name;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    indexes.set(`${index + 1}`, index);
    if (/^[a-z]/i.test(name))
      for (const key of count > 1 ? [name + count] : [name, `${name}1`]) indexes.set(key, index);
  });
  return indexes;
}

/** The variables that every action of Jison's has. */
function substituteShared(
  { name, role }: Variable,
  warn: (message: string) => void,
  { parameters, helpers }: Setting,
): string | null {
  if (parameters.includes(name)) return `$context.${name}`;
  if (name === "yy") return "$context";
  if (name === "YYABORT") {
    warn("YYABORT made `parse` return false, and now makes it throw.");
    return '$fail("The parse was aborted.")';
  }
  if (name.startsWith("@")) {
    warn("Locations have no lines and columns. This is now the `range` of the whole alternative.");
    return "({ range: [$start, $end] })";
  }
  if (/^yy(lineno|lloc|state)$/.test(name) && role === "read") {
    warn(`${name} is now undefined. An action has the offsets \`$start\` and \`$end\`.`);
    return "undefined";
  }
  if (name === "require" || name === "parser")
    warn(`There is no \`${name}\` in an action. Use \`import\` or \`$context\`.`);
  else if (role === "assigned" && !helpers.declared.has(name))
    warn(`${name} is not declared, which a module does not allow.`);
  return null;
}

function translate(
  code: Code,
  script: Script,
  helpers: Helper[],
  frame: Frame,
  fresh: (wanted: string) => string,
  setting: Setting,
): string {
  const { statements, returns } = script;
  const text = new MagicString(code.text);
  const replace = ({ node, parent, name }: Variable, by: string) =>
    text.update(node.start, node.end, parent.type === "Property" && parent.shorthand ? `${name}: ${by}` : by);
  const free = freeIn(script.variables);
  const results = free.filter(({ name }) => name === frame.result);
  for (const variable of free) {
    if (variable.name === frame.result) continue;
    const start = Math.min(code.place.start + variable.node.start, code.place.end);
    const warn = (message: string) =>
      setting.note({ ...code.place, start, end: start + variable.name.length }, message);
    const by =
      frame.substitute(variable, warn) ?? (setting.hasModule ? null : substituteShared(variable, warn, setting));
    if (by !== null) replace(variable, by);
  }
  if (!setting.hasModule && (script.usesThis || /\byy\s*\.\s*(lexer|parser)\b/.test(code.text)))
    setting.note(code.place, "This action uses Jison's parser or lexer object, which no longer exists.");
  for (const { start, argument } of returns)
    if (code.text.startsWith("YYACCEPT", start)) text.update(start, argument!.end, "return true");

  // Where the last statement gives the value and no other sets it, no variable is needed.
  const last = statements.at(-1);
  const assigned = last && !frame.otherwise && valueStart(last, frame.result, code.text);
  const changesItems = free.some(({ name, role }) => role === "assigned" && name !== frame.result && name[0] === "$");
  const isDirect =
    results.every(({ role, node }) => role === "read" || (assigned && node.start === last.start)) && !changesItems;
  const variable = isDirect ? null : fresh(frame.result === "$$" ? "result" : "text");
  // A first statement that sets the value anew can declare its variable.
  const [first] = statements;
  const declares =
    variable &&
    valueStart(first, frame.result, code.text) &&
    results.filter(({ node }) => node.start < first.end).length === 1;
  if (declares) text.appendLeft(first.start, "let ");
  const current = () => variable ?? frame.initial();
  const becomesReturn = isDirect && assigned;
  for (const result of results) if (result.role === "read" || variable) replace(result, current());
  if (becomesReturn) text.update(last.start, assigned, "return ");
  const fallback = () => frame.otherwise ?? current();
  for (const { start, argument } of returns) if (!argument) text.appendLeft(start + "return".length, ` ${fallback()}`);

  const endsInReturn = becomesReturn || last?.type === "ReturnStatement";
  const body = text.toString();
  if (!last) return `(${fallback()})`;
  if (
    endsInReturn &&
    statements.length === 1 &&
    !variable &&
    !helpers.length &&
    !script.hasComments &&
    !body.trim().includes("\n")
  )
    return `(${body.replace(/^[\s;]*return\s*/, "").replace(/[\s;]*$/, "")})`;
  const parts = [
    ...helpers.map((helper) => helper.text),
    ...(variable && !declares ? [`let ${variable} = ${frame.initial()};`] : []),
    body,
    ...(endsInReturn ? [] : [`return ${fallback()};`]),
  ];
  const isShort = !helpers.length && !script.hasComments && !body.trim().includes("\n") && parts.join(" ").length < 80;
  if (isShort) return `{ ${parts.map((part) => part.trim().replace(/;?$/, ";")).join(" ")} }`;
  return `{\n${parts.map((part) => reindented(part, "      ")).join("\n")}\n    }`;
}

/** For the statement `name = value`, the offset after the sign and the spaces that follow it. */
function valueStart(statement: AnyNode, name: string, text: string): number | null {
  if (statement.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression") return null;
  const [head, target] = /^([\w$]+)\s*=\s*(?!\s|\/[*/])/.exec(text.slice(statement.start)) ?? [];
  return target === name ? statement.start + head!.length : null;
}
