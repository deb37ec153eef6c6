// Runs Jison's parser and the converted one side by side, and tells all that each did.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { inspect } from "node:util";
import { compileFunction } from "node:vm";
import { gramloom } from "../gramloom.ts";

export interface JisonFile {
  filename: string;
  source: string;
  lexer?: { filename: string; source: string };
  parserType?: "lalr" | "slr";
}

export type Yy = Record<string, unknown>;
export type Parse = (text: string, yy: Yy) => unknown;

interface JisonParser {
  parse(text: string): unknown;
  lexer: { next: (this: unknown) => unknown };
}

const require = createRequire(import.meta.url);
const jison = require("jison") as {
  print(): void;
  Generator: new (grammar: object, options: object) => { generateModule(): string };
};
const requireAsJison = createRequire(require.resolve("jison"));
const readerOf = (name: string) => requireAsJison(name) as { parse(source: string): { lex?: object } };

export function jisonFile(filename: string, lexerName?: string): JisonFile {
  const read = (own: string) => ({ filename: own, source: readFileSync(own, "utf8") });
  return { ...read(filename), lexer: lexerName ? read(lexerName) : undefined };
}

/** The script that Jison's command writes, which declares `parser`. */
export function jisonScript({ filename, source, lexer, parserType }: JisonFile): string {
  // Jison prints its conflicts, and its reader remembers `%ebnf` from one file to the next.
  jison.print = () => {};
  for (const path of Object.keys(require.cache)) if (/[/\\]ebnf-parser[/\\]/.test(path)) delete require.cache[path];
  const grammar = filename.endsWith(".json")
    ? (JSON.parse(source.replace(/^\/\/.*/, "")) as { lex?: object })
    : readerOf("ebnf-parser").parse(source);
  if (lexer) grammar.lex = readerOf("lex-parser").parse(lexer.source);
  return new jison.Generator(grammar, parserType ? { type: parserType } : {}).generateModule();
}

export function jisonParser(file: JisonFile, script = jisonScript(file)): Parse {
  const load = compileFunction(`${script}\nreturn parser;`, ["require"]);
  const parser = load(createRequire(join("/", file.filename))) as JisonParser;
  // With a rule that matches the empty text, Jison's lexer can go round until the memory is full.
  const { next } = parser.lexer;
  let stepsLeft = 0;
  parser.lexer.next = function () {
    if (--stepsLeft < 0) throw new Error("The lexer gets no further.");
    return next.call(this);
  };
  return (text, yy) => {
    stepsLeft = 500 + 4 * text.length;
    return Object.assign(parser, { yy }).parse(text);
  };
}

/** Converts the file into the folder. Gives the grammar's path too. */
export function saveConverted({ source, ...options }: JisonFile, out: string) {
  const conversion = gramloom.convert(source, { ...options, out });
  mkdirSync(out, { recursive: true });
  for (const { name, code } of [{ name: conversion.name, code: conversion.grammar }, ...conversion.modules])
    writeFileSync(join(out, name), code);
  return { conversion, path: join(out, conversion.name) };
}

export async function convertedParser(file: JisonFile, out: string) {
  const { conversion, path } = saveConverted(file, out);
  const { default: parser } = await gramloom.createParser(conversion.grammar, { filename: path });
  const parse: Parse = (text, context) => parser.parse(text, { context });
  return { conversion, parse };
}

/** An object with these fields, whose functions note their calls. Those that are not given return their call's number. */
export function recordingYy(names: Iterable<string>, given: Yy, calls: string[]): Yy {
  const recorder = (name: string, own: unknown) =>
    function (this: unknown, ...args: unknown[]): unknown {
      calls.push(`${name}(${args.map(shown).join(", ")})`);
      if (typeof own !== "function") return { call: calls.length };
      return new.target ? Reflect.construct(own, args) : own.apply(this, args);
    };
  const fields = [...new Set([...names, ...Object.keys(given)])].map((name) => [
    name,
    name in given && typeof given[name] !== "function" ? given[name] : recorder(name, given[name]),
  ]);
  return Object.fromEntries(fields) as Yy;
}

/** The fields of `yy` that the file calls. */
export function calledIn({ source, lexer }: JisonFile): string[] {
  return [...(source + (lexer?.source ?? "")).matchAll(/\byy\.(\w+)\s*\(/g)].map(([, name]) => name);
}

function shown(value: unknown): string {
  // An action may hand on `yy` itself, which holds the lexer and the parser.
  const isYy = (other: unknown) => typeof other === "object" && other && "lexer" in other && "parser" in other;
  if (isYy(value)) return `yy ${Object.keys(value!).join()}`;
  const own = typeof value === "object" && value && "yy" in value ? { ...value, yy: shown(value.yy) } : value;
  return inspect(own, { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity });
}

/** The calls on `yy` in their order, and then the value, or what was thrown: for a syntax error, Jison's `hash`. */
export function traceOf(parse: Parse, text: string, names: string[], given: Yy = {}): string[] {
  const calls: string[] = [];
  try {
    const value = parse(text, recordingYy(names, given, calls));
    return [...calls, `gives ${shown(value)}`];
  } catch (error) {
    const { hash, name, message } = error as Error & { hash?: object };
    if (message.startsWith("The lexer gets no further")) return ["throws at an endless lexer"];
    if (!hash && (name === "ParseError" || /^Pars(ing halted|e error)/.test(message))) return [...calls, "refuses"];
    // The wording of the engine's own errors names variables, which differ.
    return [
      ...calls,
      hash ? `refuses ${shown(hash)}` : `throws ${/^(Type|Reference|Range)Error$/.test(name) ? name : message}`,
    ];
  }
}
