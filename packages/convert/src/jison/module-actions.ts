// The actions of a Jison grammar that gets a module. What Jison's parser gave them now comes from that module, as
// `jison.yytext` or `jison.at(1)`. Their `$1` and `$$` are left for actions.ts.
import type { AnyNode } from "acorn";
import type { Code, Note, Production } from "../model.ts";
import { indexesByName } from "./actions.ts";
import type { ModuleScope } from "./module-scope.ts";
import type { Piece } from "./scopes.ts";
import { at, type Variable } from "./script.ts";

/** Stands for the sign of `$-1` and `@-1`, so that each is one name. */
const minus = "\u01c0";

/** The action as JavaScript of nearly the same length. The stand-ins are taken out of its strings afterwards. */
export function asJavaScript({ text, place }: Code): Code {
  return {
    place,
    text: text
      .replace(/(?<=[$@])-(?=\d)/g, minus)
      .replace(/@(?=[\w$\u01c0])/g, at)
      .replace(/\bYYACCEPT\b/g, "return true")
      .replace(/\bYYABORT\b/g, "return false"),
  };
}

export interface ActionSetting {
  scope: ModuleScope;
  /** What the grammar calls the parse in progress, and the object that holds the module's variables. */
  names: { jison: string; shared: string };
  /** Jison has all actions in one function, so each sees the `var`s of all. */
  hoisted: Set<string>;
  parameters: string[];
  /** Collects what the actions need of the module: constants, variables, and `yy` and `jison`. */
  used: { constants: Set<string>; variables: Set<string>; runtime: Set<"yy" | "jison">; stack: boolean };
  note: Note;
}

export function withModule({ items }: Production, piece: Piece, setting: ActionSetting): Code {
  const { scope, names, hoisted, parameters, used, note } = setting;
  const { text } = piece;
  const indexes = indexesByName(items);
  const locals = new Set<string>();
  const jison = (member: string) => {
    used.runtime.add("jison");
    used.stack ||= /^(at|location|value)/.test(member);
    return `${names.jison}.${member}`;
  };

  function substitute(variable: Variable): string | null {
    const { name, node } = variable;
    const key = name.slice(1).replace(minus, "-");
    const position = /^-?\d+$/.test(key) ? Number(key) : indexes.has(key) ? indexes.get(key)! + 1 : null;
    if (name[0] === at) return jison(key === "$" || position === 0 ? "location" : `at(${position})`);
    if (name[0] === "$" && position !== null)
      return position < 1 ? jison(`value(${position})`) : position > items.length ? "undefined" : null;
    if (name === "$$" || piece.declared.has(name)) return null;
    if (/^yy(text|leng|lineno)$/.test(name)) {
      if (!piece.outer.some((other) => other.name === name && other.role === "assigned")) return jison(name);
      locals.add(`let ${name} = ${jison(name)};`);
    } else if (name === "yy") {
      used.runtime.add(name);
    } else if (parameters.includes(name)) {
      return `$context.${name}`;
    } else if (/^(yystate|_\$|arguments)$/.test(name)) {
      if (name !== "arguments" || !piece.nodes.find((own) => own.node === node)!.isInner)
        note(piece.placeOf(node), `An action no longer has Jison's ${name}.`);
    } else if (hoisted.has(name)) {
      locals.add(`var ${name};`);
    } else {
      const own = scope.declared.has(name) ? name : scope.resolveGlobal(variable, piece);
      if (own && scope.assigned.has(own)) {
        used.variables.add(own);
        return `${names.shared}.${own}`;
      }
      if (own) used.constants.add(own);
    }
    return null;
  }

  for (const variable of piece.outer) {
    const by = substitute(variable);
    if (by !== null) piece.replace(variable, by);
  }
  for (const { node, parent, isInner, isInLoop } of piece.nodes) {
    if (isMangledString(node))
      note(
        piece.placeOf(node),
        "Jison took the `$` or `@` in this text for a value or a place. It now stays as written.",
      );
    if (isInner) continue;
    if (node.type === "BreakStatement" && !node.label && !isInLoop) text.update(node.start, node.end, "return;");
    if (node.type === "ThisExpression") {
      const field =
        parent.type === "MemberExpression" && !parent.computed && "name" in parent.property && parent.property.name;
      if (field === "$" || field === "_$")
        text.update(parent.start, parent.end, field === "$" ? "$$" : jison("location"));
      else if (field) text.update(node.start, node.end, jison("self"));
      else text.update(node.start, node.end, `Object.assign(${jison("self")}, { $: $$, _$: ${jison("location")} })`);
    }
  }
  // These go around code that has been replaced, so they come last.
  for (const { node, isInner } of piece.nodes) {
    if (isInner || node.type !== "ReturnStatement" || !node.argument) continue;
    const { type, start, end } = node.argument;
    const [open, close] = type === "SequenceExpression" ? ["((", "))"] : ["(", ")"];
    const isDefined = /^(Literal|Object|Array|New|Template|Binary)/.test(type);
    text.appendLeft(start, ` ${jison("finish")}${open}`.slice(text.original[start - 1] === " " ? 1 : 0));
    text.appendRight(end, isDefined ? close : `${close} ?? $$`);
  }
  const code = piece.print().replaceAll(at, "@").replaceAll(minus, "-").replaceAll("\r", "\n");
  return { place: piece.code.place, text: locals.size ? `${[...locals].join(" ")} ${code}` : code };
}

/** Jison replaces `$1` and `@1` in the text of an action, strings and all. */
function isMangledString(node: AnyNode): boolean {
  const text = node.type === "Literal" ? node.raw! : node.type === "TemplateElement" ? node.value.raw : "";
  return /[$\u01c2]\u01c0?\d|[^'"]\$\$|\u01c2\$/.test(text);
}
