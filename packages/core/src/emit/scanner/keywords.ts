// The tables behind runtime/src/scanner/keywords.ts, which tells a keyword from a word.
import { keywordHash, noToken } from "@gramloom/runtime";
import type { Lexicon, Token } from "../../grammar/model.ts";
import { rangesOf } from "../../scanner/char-set.ts";
import { listOf, recordOf } from "../code.ts";
import type { Definitions, Linker } from "../link/linker.ts";
import { packNumbers } from "../tables/pack.ts";

type KeywordName = "wordToken" | "keywordTexts" | "keywordTokens" | "firstCaseless" | "caseFolds" | "keywordSlots";

export function keywordTables({ tokens, word, rivals }: Lexicon, linker: Linker): Definitions<"scanner", KeywordName> {
  const inOrder = tokens.filter(({ keyword }) => keyword);
  const isCaseless = ({ literal }: Token) => literal!.caseless;
  const keywords = [...inOrder.filter((token) => !isCaseless(token)), ...inOrder.filter(isCaseless)];

  // Every spelling of a letter folds to its lowest code point that is not an ASCII capital.
  const folds = new Map<number, number>();
  for (const { edges } of keywords.filter(isCaseless).flatMap(({ pattern }) => pattern.dfa.states)) {
    const spellings = edges
      .flatMap(({ set }) => rangesOf(set))
      .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));
    const units = spellings
      .map((codePoint) => String.fromCodePoint(codePoint))
      .map((text) => text.charCodeAt(text.length - 1));
    const folded = units.find((unit) => unit < 65 || unit > 90);
    for (const unit of units) if (unit > 127 && unit !== folded) folds.set(unit, folded!);
  }
  const fold = (text: string) =>
    text.replace(/[^]/g, (unit) =>
      unit < "\x80" ? unit.toLowerCase() : String.fromCharCode(folds.get(unit.charCodeAt(0)) ?? unit.charCodeAt(0)),
    );
  const anyCaseless = keywords.some(isCaseless);

  const slots = Array.from({ length: 2 ** Math.ceil(Math.log2(4 * keywords.length)) }, () => 0);
  for (const token of inOrder) {
    const text = anyCaseless ? fold(token.literal!.text) : token.literal!.text;
    let slot = keywordHash(text.length, text.charCodeAt(0), text.charCodeAt(text.length - 1)) % slots.length;
    while (slots[slot]) slot = (slot + 1) % slots.length;
    slots[slot] = keywords.indexOf(token) + 1;
  }

  linker.enable({
    caselessKeywords: anyCaseless,
    rivalKeywords: keywords.some(({ id }) => rivals[id].some((rival) => tokens[rival].keyword)),
  });
  return {
    wordToken: () => word?.id ?? noToken,
    keywordTexts() {
      const texts = keywords.map((token) => (isCaseless(token) ? fold(token.literal!.text) : token.literal!.text));
      const areLabels = keywords.every(({ label }, index) => label === `"${texts[index]}"`);
      return areLabels
        ? "/* @__PURE__ */ $keywordTokens.map((token) => $tokenLabels[token].slice(1, -1))"
        : listOf(texts);
    },
    keywordTokens: () => listOf(keywords.map(({ id }) => id)),
    firstCaseless: () => keywords.findIndex(isCaseless),
    caseFolds: () => recordOf(folds),
    keywordSlots: () => packNumbers(slots),
  };
}
