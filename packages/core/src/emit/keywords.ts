// The tables behind runtime/src/keywords.ts.
import { keywordHash } from "@gramloom/runtime";
import type { Lexicon, Token } from "../grammar/model.ts";
import { rangesOf } from "../scanner/char-set.ts";
import { listOf } from "./code.ts";
import type { Linker } from "./linker.ts";
import { packNumbers } from "./pack.ts";

/** Tells whether the grammar has any keywords. */
export function emitKeywords({ tokens, word, rivals }: Lexicon, linker: Linker): boolean {
  const inOrder = tokens.filter(({ keyword }) => keyword);
  if (!word || !inOrder.length) return false;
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
  linker.constant("wordToken", () => word.id);
  linker.constant("keywordTexts", () => {
    const texts = keywords.map((token) => (isCaseless(token) ? fold(token.literal!.text) : token.literal!.text));
    const areLabels = keywords.every(({ label }, index) => label === `"${texts[index]}"`);
    return areLabels ? "/* @__PURE__ */ $keywordTokens.map((token) => $labels[token].slice(1, -1))" : listOf(texts);
  });
  linker.constant("keywordTokens", () => listOf(keywords.map(({ id }) => id)));
  linker.constant("firstCaseless", () => keywords.findIndex(isCaseless));
  linker.constant("caseFolds", () => `{ ${[...folds].map(([unit, folded]) => `${unit}: ${folded}`).join(", ")} }`);
  linker.constant("keywordSlots", () => packNumbers(slots));
  return true;
}
