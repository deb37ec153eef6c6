// What the page may ask of a grammar's parser.
import { keywordsAt } from "@gramloom/codemirror/keywords";
import { squiggleOf } from "@gramloom/codemirror/squiggles";
import type { Recipe, TokenView } from "@gramloom/core";
import type { ParseError, ParserModule } from "@gramloom/library/parser-module";
import type { Packed } from "../items.ts";
import { randomText } from "./random.ts";
import { packTree } from "./tree.ts";
import { packValue } from "./value.ts";

export type Mistake = ReturnType<typeof squiggleOf> & Pick<ParseError, "line" | "column">;

const mistakeOf = (error: ParseError): Mistake => ({ ...squiggleOf(error), line: error.line, column: error.column });

export function jobsFor(module: ParserModule) {
  function isRefused(text: string, startRule: string): boolean {
    try {
      module.default.parse(text, { startRule });
      return false;
    } catch (error) {
      return error instanceof module.ParseError && error.code === "failed";
    }
  }

  return {
    read(text: string, startRule: string, tokens: TokenView[]): { tree: Packed; mistakes: Mistake[] } {
      const { tree, errors } = module.recover(text, { startRule });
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

    complete(text: string, startRule: string, from: number, to: number): string[] | null {
      const expectedAfter = (before: string) => module.complete(before, { startRule, recover: true });
      return keywordsAt(text, from, to, module.tokenize(text, { startRule }), expectedAfter);
    },

    /** `asksActions` rules out the texts on which one calls `$fail`. */
    random(recipe: Recipe, entries: string[], startRule: string, asksActions: boolean): string | null {
      return randomText(
        recipe,
        entries.indexOf(startRule),
        (text) => !module.recover(text, { startRule }).errors.length && !(asksActions && isRefused(text, startRule)),
      );
    },
  };
}

export type Jobs = ReturnType<typeof jobsFor>;

export type Request = { url: string } | { job: keyof Jobs; args: unknown[] };
export type Reply = { result: unknown } | { thrown: string };
