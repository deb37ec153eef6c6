// The tables behind the exports for editors (runtime/src/editing). A bundle that imports none of them has none of these.
// Those that depend on the engine, recovery's among them, are written by that engine's tables.ts.
import { TokenKind, unknownToken } from "@gramloom/runtime";
import type { Token } from "../../grammar/model.ts";
import type { Plan } from "../../plan/model.ts";
import { originalOf } from "../../scanner/gaps.ts";
import { listOf, quote, recordOf, tokenCode } from "../code.ts";
import { suitsCharacters } from "../descent/by-character.ts";
import type { Emitter } from "../emitter.ts";
import { packNumbers } from "../tables/pack.ts";

function kindOf({ role, keyword }: Token, isWord: boolean): number {
  if (role === "unknown") return TokenKind.Unknown;
  if (role === "skip") return TokenKind.Skip;
  if (role === "literal") return keyword ? TokenKind.Keyword : TokenKind.Literal;
  return isWord ? TokenKind.Word : TokenKind.Token;
}

export function emitEditing({ grammar, descent, graph, earley }: Plan, nodeTypes: string[], emitter: Emitter): void {
  const { linker, matcher } = emitter;
  const { tokens, word } = grammar.lexicon;
  const skips = tokens.filter(({ role }) => role === "skip");
  const long = tokens.filter(({ role, literal, pattern }) => role !== "immediate" && !literal && pattern.first.length);
  const scanning = descent && suitsCharacters(descent, emitter) ? "shiftTo" : "scanText";

  linker.enable({ typeKey: grammar.typeKey !== "type" });
  linker.provide("editing", {
    valueTypeKey: () => quote(grammar.typeKey),
    newTreeBuilder: { alias: earley ? "earleyTreeBuilder" : graph ? "graphTreeBuilder" : "lrTreeBuilder" },
    setScanText: {
      code: () => `function $setScanText(replacement) {\n  ${linker.resolve(scanning)} = replacement;\n}`,
    },
    nodeTypes: () => listOf(nodeTypes),
    leafTypes() {
      const unlisted = new Map([[unknownToken, quote("$Text")]]);
      for (const { id, label, role, fallback, twinOf } of tokens)
        if (role === "skip" || fallback || twinOf) unlisted.set(id, quote(label));
      return `/* @__PURE__ */ Object.assign([], $tokenLabels, ${recordOf(unlisted)})`;
    },
    leafKinds: () =>
      packNumbers(tokens.map(({ id }) => originalOf(id, tokens)).map((token) => kindOf(token, token === word))),
    longMatchers: () => `[${long.map(matcher).join(", ")}]`,
    skips: () =>
      `[${skips.flatMap((skip) => (skip.external ? [] : `[${tokenCode(skip)}, ${matcher(skip)}]`)).join(", ")}]`,
  });
}
