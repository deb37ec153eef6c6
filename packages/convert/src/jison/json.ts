// Jison's JSON format. Its rules are written out in the usual format and read as that; its lexer is taken as it is.
import { type Place, placeOf, Refusal, type SourceFile, sourceFile } from "@gramloom/core/internals";
import { type AnyNode, parseExpressionAt } from "acorn";
import type { Code, Note, ParserType } from "../model.ts";
import { emptyLexer, type JisonLexer } from "./read-lexer.ts";

export interface JsonGrammar {
  /** The declarations and rules in the usual format. */
  rules: SourceFile;
  lexer: JisonLexer | null;
  parserType?: ParserType;
  /** The place in the JSON for one in `rules`. */
  placeIn(place: Place): Place;
}

export function isJson({ text }: SourceFile): boolean {
  return /^(\s|\/\/.*\n|\/\*([^*]|\*(?!\/))*\*\/)*\{\s*["/]/.test(text);
}

export function readJson(file: SourceFile, note: Note): JsonGrammar {
  const refuse = (node: AnyNode, what: string) => new Refusal("syntax", placeOf(file, node), `Expected ${what} here.`);
  const isText = (node: AnyNode | undefined) => node?.type === "Literal" && typeof node.value === "string";
  const textOf = (node: AnyNode): string => {
    if (node.type !== "Literal" || typeof node.value !== "string") throw refuse(node, "a string");
    return node.value;
  };
  const itemsOf = (node: AnyNode | undefined, least = 0): AnyNode[] => {
    if (node && (node.type !== "ArrayExpression" || node.elements.length < least))
      throw refuse(node, least ? `an array of at least ${least}` : "an array");
    return node?.elements.filter((element) => element !== null) ?? [];
  };
  const fieldsOf = (node: AnyNode | undefined): Map<string, AnyNode> => {
    if (node && node.type !== "ObjectExpression") throw refuse(node, "an object");
    return new Map(
      node?.properties.map((field) => {
        if (field.type !== "Property") throw refuse(field, "a field");
        return [textOf(field.key), field.value];
      }),
    );
  };
  const isOn = (node: AnyNode) => node.type !== "Literal" || !!node.value;
  const codeOf = (node: AnyNode): Code => ({ text: textOf(node), place: placeOf(file, node) });

  function lexerOf(fields: Map<string, AnyNode>): JisonLexer {
    const lexer = emptyLexer();
    for (const [name, value] of fieldsOf(fields.get("options"))) if (isOn(value)) lexer.options.add(name);
    for (const [name, value] of fieldsOf(fields.get("startConditions"))) lexer.conditions.set(name, isOn(value));
    for (const [name, value] of fieldsOf(fields.get("macros"))) lexer.macros.set(name, textOf(value));
    for (const rule of itemsOf(fields.get("rules"))) {
      const parts = itemsOf(rule, isText(itemsOf(rule, 2)[0]) ? 2 : 3);
      const conditions = isText(parts[0]) ? null : itemsOf(parts.shift()).map(textOf);
      const place = placeOf(file, rule);
      lexer.rules.push({ conditions, pattern: textOf(parts[0]), action: codeOf(parts[1]), place, comments: [] });
    }
    const [prologue, epilogue] = [fields.get("actionInclude"), fields.get("moduleInclude")];
    return { ...lexer, prologues: prologue ? [codeOf(prologue)] : [], epilogue: epilogue ? codeOf(epilogue) : null };
  }

  const root = expressionIn(file);
  const fields = fieldsOf(root);
  const isEbnf = !fields.has("bnf");
  const rules = fields.get(isEbnf ? "ebnf" : "bnf");
  if (!rules) throw refuse(root, "a field bnf or ebnf");

  let text = "";
  const origins: { start: number; node: AnyNode }[] = [];
  const write = (node: AnyNode, line: string) => {
    origins.push({ start: text.length, node });
    text += `${line}\n`;
  };
  const quote = (symbol: string) => (symbol.includes("'") ? `"${symbol}"` : `'${symbol}'`);
  const symbolOf = (symbol: string) => (/^[a-zA-Z_][\w-]*(\[[\w-]+\])?$/.test(symbol) ? symbol : quote(symbol));
  const block = (code: string) =>
    code.includes("%}") ? `{{${code}\n}}` : `%{${code}${code.includes("//") ? "\n" : ""}%}`;
  const field = (name: string, print: (node: AnyNode) => string) => {
    if (fields.has(name)) write(fields.get(name)!, print(fields.get(name)!));
  };

  write(root, isEbnf ? "%ebnf" : "");
  field("moduleInclude", (node) => block(textOf(node)));
  field(fields.has("start") ? "start" : "startSymbol", (node) => `%start ${textOf(node)}`);
  field("parseParams", (node) => `%parse-param ${itemsOf(node).map(textOf).join(" ")}`);
  for (const level of itemsOf(fields.get("operators"))) {
    const [kind, ...symbols] = itemsOf(level, 1).map(textOf);
    write(level, `%${kind} ${symbols.map(quote).join(" ")}`);
  }
  const type = fieldsOf(fields.get("options")).get("type");
  const parserType = (["lalr", "slr"] as const).find((own) => type && textOf(type) === own);
  if (type && !parserType) note(placeOf(file, type), "The parser is LALR(1), as Jison's is by default.");
  const shared = fields.has("actionInclude") ? `${textOf(fields.get("actionInclude")!)}\n;` : "";
  write(rules, "%%");
  for (const [name, body] of fieldsOf(rules)) {
    const alternatives = isText(body)
      ? textOf(body)
          .split(/\s*\|\s*/)
          .map((handle) => ({ node: body, handle, rest: [] }))
      : itemsOf(body).map((node) => {
          const [handle, ...rest] = isText(node) ? [node] : itemsOf(node, 1);
          return { node, handle: isText(handle) ? textOf(handle) : itemsOf(handle).map(textOf).join(" "), rest };
        });
    alternatives.forEach(({ node, handle, rest }, index) => {
      const items = isEbnf ? handle : handle.split(" ").filter(Boolean).map(symbolOf).join(" ");
      const action = rest.find(isText);
      const level = fieldsOf(rest.find((part) => !isText(part))).get("prec");
      const parts = [items, level && `%prec ${quote(textOf(level))}`, action && block(shared + textOf(action))];
      write(node, `${index ? "|" : `${name}:`} ${parts.filter(Boolean).join(" ")}`);
    });
    if (alternatives.length) write(body, ";");
  }

  const made = sourceFile(file.name, text);
  return {
    rules: made,
    parserType,
    lexer: fields.has("lex") ? lexerOf(fieldsOf(fields.get("lex"))) : null,
    placeIn: (place) =>
      place.file === made ? placeOf(file, origins.findLast(({ start }) => start <= place.start)!.node) : place,
  };
}

/** Jison allows comments in it, and so does a reader of JavaScript. */
function expressionIn(file: SourceFile): AnyNode {
  try {
    return parseExpressionAt(file.text, 0, { ecmaVersion: "latest" });
  } catch (error) {
    const { message, pos: start = 0 } = error as Error & { pos?: number };
    const reason = error instanceof RangeError ? "It is nested too deeply" : message.replace(/ \(\d+:\d+\)$/, "");
    throw new Refusal("syntax", { file, start, end: start + 1 }, `This is not valid JSON: ${reason}.`);
  }
}
