// TypeScript → JavaScript, with every line keeping its number. What would need more than that is refused by its name.
import { parse, tokenizer, tokTypes } from "acorn";
import { transform } from "sucrase";
import { lineAndColumn } from "../source.ts";

export const language = { ecmaVersion: "latest", sourceType: "module" } as const;

/** Valid TypeScript that Gramloom does not compile. */
export class UnsupportedTypeScript extends Error {
  /** In the text that was given. */
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** A syntax error is thrown as Sucrase gives it. With `filePath`, every message has the place. */
export function stripTypes(source: string, filePath?: string): string {
  const javascript = erase(source, filePath);
  const fault = findDecorator(source, javascript) ?? findNamespace(source, javascript);
  if (!fault) return javascript;
  const { line, column } = lineAndColumn(source, fault.offset);
  if (filePath) fault.message = `${filePath}:${line}:${column}: ${fault.message}`;
  throw fault;
}

function erase(source: string, filePath?: string): string {
  return transform(source, { transforms: ["typescript"], disableESTransforms: true, filePath }).code;
}

/** Sucrase passes decorators and `accessor` fields on, and no engine reads them. */
function findDecorator(source: string, javascript: string): UnsupportedTypeScript | null {
  if (!/@|\baccessor\b/.test(javascript)) return null;
  try {
    parse(javascript, language);
    return null;
  } catch (error) {
    const { pos = 0 } = error as { pos?: number };
    const isAccessor = /\baccessor[ \t]+$/.test(javascript.slice(Math.max(0, pos - 40), pos));
    if (!isAccessor && javascript[pos] !== "@") return null;
    const message = isAccessor
      ? "Gramloom only strips types, and does not compile `accessor` fields. Write a getter and a setter."
      : "Gramloom only strips types, and does not compile decorators. Call the decorator as a function.";
    return new UnsupportedTypeScript(message, offsetIn(source, javascript, pos));
  }
}

/** Sucrase erases every namespace. One holds values if more code is left once it is a plain block. */
function findNamespace(source: string, javascript: string): UnsupportedTypeScript | null {
  const head =
    /(?<![\p{ID_Continue}$.])(declare\s+|export\s+)?(?:namespace|module)[ \t]+[\p{ID_Continue}$.]+(?=(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*\{)/gu;
  const heads = [...source.matchAll(head)].filter(([, before]) => !before?.startsWith("declare"));
  const leavesMore = (count: number) => {
    const opened = heads
      .slice(0, count)
      .reduceRight((text, { 0: own, index }) => `${text.slice(0, index)};${text.slice(index + own.length)}`, source);
    try {
      return tokenCount(erase(opened)) > tokenCount(javascript);
    } catch {
      return false;
    }
  };
  if (!heads.length || !leavesMore(heads.length)) return null;
  return new UnsupportedTypeScript(
    "Gramloom only strips types, and does not compile a `namespace` that holds values. Use an object or a module.",
    heads.find((_, index) => leavesMore(index + 1))!.index,
  );
}

function tokenCount(javascript: string): number {
  const empty = [tokTypes.braceL, tokTypes.braceR, tokTypes.semi];
  return [...tokenizer(javascript, language)].filter(({ type }) => !empty.includes(type)).length;
}

/** Where an offset of the stripped text lies in the original: on the same line, and as far along it as fits. */
export function offsetIn(original: string, stripped: string, offset: number): number {
  const passed = stripped.slice(0, offset).split("\n");
  const lines = original.split("\n", passed.length);
  const lineStart = lines.slice(0, -1).reduce((sum, line) => sum + line.length + 1, 0);
  return lineStart + Math.min(passed[passed.length - 1].length, lines[lines.length - 1].length);
}
