// The grammar's parser as the playground uses it. Actions have a worker of their own, so they never hold up the tree.
import type { Language } from "@codemirror/language";
import { grammarLanguage } from "@gramloom/codemirror/language";
import type { ParserModule } from "@gramloom/library/parser-module";
import type { TestParser } from "../protocol.ts";
import { createRunner } from "./runner.ts";

export function createParser({ forTrees, forValues, recipe, entries, tokens, typeKey }: TestParser, startRule: string) {
  const trees = createRunner(forTrees, "The scanner");
  const values = createRunner(forValues, "An action");
  return {
    read: (text: string, signal: AbortSignal) => trees.run("read", [text, startRule, tokens], signal),
    evaluate: (text: string, signal: AbortSignal) => values.run("evaluate", [text, startRule, typeKey], signal),
    complete: (text: string, typed: string, to: number) =>
      trees.run("complete", [text, startRule, typed, to]).catch(() => null),
    /** For the editor, unless the parser must stay in its worker. */
    async language(): Promise<Language | null> {
      if (!("url" in forTrees) || !(await trees.run("suitsPage", []))) return null;
      return grammarLanguage((await import(forTrees.url)) as ParserModule, { startRule });
    },
    /** A text that the actions accept too, if one can be found. */
    async random(): Promise<string | null> {
      const text = await values.run("random", [recipe, entries, startRule, true]).catch(() => null);
      return text ?? trees.run("random", [recipe, entries, startRule, false]).catch(() => null);
    },
    stop() {
      trees.stop();
      values.stop();
    },
  };
}

export type Parser = ReturnType<typeof createParser>;
