// All that runtime/src/lexer needs of a grammar with its own lexer.
import { noToken } from "@gramloom/runtime";
import type { Plan } from "../../plan/model.ts";
import { indent, quote, wrapped } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { packNumbers } from "../tables/pack.ts";

/** The module's exports, and the runtime's name for each. The others need the scanner. */
export const lexerExports = {
  ParseError: "ParseError",
  parseTree: "parseLexedTree",
  tokenize: "tokenizeLexed",
  walk: "walk",
  locator: "locator",
  parseWithComments: "parseLexedWithComments",
};

export function emitLexer({ grammar, defaultTokens }: Plan, { linker, values }: Emitter): void {
  const { lexer, tokens } = grammar.lexicon;
  if (!lexer) return;
  const origin = () => "0";
  const types = [...lexer.types].map(([type, { id, role }]) => `[${quote(type)}, ${role === "skip" ? -id : id}],`);
  linker.enable({ ownLexer: true, jisonDriver: !!defaultTokens });
  linker.provide("lexer", {
    ownLexer: {
      code: () => `function $ownLexer() {\n  return ${values.actions.call(lexer.source, [], origin, origin)};\n}`,
    },
    tokensByType: () => `/* @__PURE__ */ new Map([\n${indent(wrapped(types)).join("\n")}\n])`,
    tokenCount: () => tokens.length,
    errorToken: () => lexer.types.get("error")?.id ?? noToken,
    defaultTokens: () => packNumbers(defaultTokens!.map((token) => token + 1)),
  });
}
