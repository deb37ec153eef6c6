import { mayBeWord } from "./lexicon.ts";
import type { Place } from "../source.ts";
import { unique } from "../support/collections.ts";
import type { Expr, Lexicon, Sequence } from "./model.ts";

/** `("+" | "-")` is one step of the parser, not a choice. */
export function asTokenChoice(alternatives: Sequence[], place: Place, lexicon: Lexicon): Expr | null {
  const { word, tokens: all } = lexicon;
  const leaves = alternatives.map(({ elements, shape }) =>
    elements.length === 1 && shape?.kind === "single" ? elements[0].expr : null,
  );
  if (!leaves.every((leaf) => leaf?.kind === "token")) return null;
  const tokens = leaves.flatMap((leaf) => leaf.tokens);
  // Whether a soft keyword stands as a keyword or as a word shows in which step takes it.
  const mixesWord = word && tokens.includes(word.id) && tokens.some((id) => mayBeWord(all[id], lexicon));
  return mixesWord || unique(tokens).length < tokens.length ? null : { kind: "token", tokens, place };
}
