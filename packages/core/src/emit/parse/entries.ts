// The module's entry rules, its driver and its exports.
import type { Plan } from "../../plan/model.ts";
import { listOf } from "../code.ts";
import { lexerExports } from "../lexer/lexer.ts";
import type { Linker, NameOf } from "../link/linker.ts";

const drivers: Record<Plan["engine"], NameOf<(entry: number) => unknown>> = {
  descent: "runDescent",
  lr: "runLr",
  compact: "runLr",
  elr: "runElr",
  graph: "runGraph",
  earley: "runEarley",
};

/** Returns the export declarations. */
export function emitEntries({ grammar, engine, descent }: Plan, linker: Linker): string {
  linker.provide("parse", {
    entryNames: () => listOf(grammar.entries.map(({ name }) => name)),
    // In mixed mode the engine is `lr`, and descent starts.
    run: {
      alias: grammar.lexicon.lexer && grammar.yacc?.jison ? "runLikeJison" : drivers[descent ? "descent" : engine],
    },
  });
  const named = [
    "ParseError",
    "parseAt",
    "parseTree",
    "recover",
    "complete",
    "tokenize",
    "walk",
    "locator",
    "parseWithComments",
    "incremental",
  ];
  if (engine === "earley") named.push("parseAll");
  const pairs = grammar.lexicon.lexer ? Object.entries(lexerExports) : named.map((name) => [name, name]);
  return `export default { parse: $parse };\nexport { ${pairs.map(([name, own]) => `$${own} as ${name}`).join(", ")} };`;
}
