// What the page may ask of a grammar's parser.
import { type Keywords, keywordsAt, surroundingsIn } from "@gramloom/codemirror/keywords";
import { squiggleOf } from "@gramloom/codemirror/squiggles";
import type { Recipe, TokenView } from "@gramloom/core";
import type { IncrementalParser } from "@gramloom/lezer/grammar-parser";
import type { ParseError, ParserModule, Tree } from "@gramloom/library/parser-module";
import type { Packed } from "../items.ts";
import { randomText } from "./random.ts";
import { packTree } from "./tree.ts";
import { packValue } from "./value.ts";

export type Mistake = ReturnType<typeof squiggleOf> & Pick<ParseError, "line" | "column">;

const mistakeOf = (error: ParseError): Mistake => ({ ...squiggleOf(error), line: error.line, column: error.column });

/** What only a grammar without its own lexer exports. */
type NeedsScanner = "recover" | "complete" | "incremental";

export function jobsFor(module: Omit<ParserModule, NeedsScanner> & Partial<Pick<ParserModule, NeedsScanner>>) {
  function isRefused(text: string, startRule: string): boolean {
    try {
      module.default.parse(text, { startRule });
      return false;
    } catch (error) {
      return error instanceof module.ParseError && error.code === "failed";
    }
  }

  /** A grammar with its own lexer has no repairs, so a wrong text gives its first mistake and a flat tree. */
  function recover(text: string, startRule: string): { tree: Tree; errors: ParseError[] } {
    if (module.recover) return module.recover(text, { startRule });
    try {
      return { tree: module.parseTree(text, { startRule }), errors: [] };
    } catch (error) {
      if (!(error instanceof module.ParseError)) throw error;
      const children = module.tokenize(text, { startRule });
      return { tree: { type: "$Error", start: 0, end: text.length, children }, errors: [error] };
    }
  }

  return {
    read(text: string, startRule: string, tokens: TokenView[]): { tree: Packed; mistakes: Mistake[] } {
      const { tree, errors } = recover(text, startRule);
      return { tree: packTree(tree, tokens), mistakes: errors.map(mistakeOf) };
    },

    evaluate(text: string, startRule: string, typeKey: string): { value: Packed } | { mistake: Mistake } {
      try {
        return { value: packValue(module.default.parse(text, { startRule }), typeKey) };
      } catch (error) {
        if (error instanceof module.ParseError) return { mistake: mistakeOf(error) };
        throw error;
      }
    },

    complete(text: string, startRule: string, typed: string, to: number): Keywords | null {
      const { complete, tokenize } = module;
      return complete ? keywordsAt(typed, to, surroundingsIn({ complete, tokenize }, text, to, { startRule })) : null;
    },

    /** Whether the page itself may parse: no code of the grammar's could loop there, and a keystroke costs little. */
    suitsPage(): boolean {
      const own = module.incremental?.() as IncrementalParser | undefined;
      return !!own?.begin && !own.vocabulary.runsOwnCode;
    },

    /** `asksActions` rules out the texts on which one calls `$fail`. */
    random(recipe: Recipe, entries: string[], startRule: string, asksActions: boolean): string | null {
      return randomText(
        recipe,
        entries.indexOf(startRule),
        (text) => !recover(text, startRule).errors.length && !(asksActions && isRefused(text, startRule)),
      );
    },
  };
}

export type Jobs = ReturnType<typeof jobsFor>;

export type Request = { url: string } | { job: keyof Jobs; args: unknown[] };
export type Reply = { result: unknown } | { thrown: string };
