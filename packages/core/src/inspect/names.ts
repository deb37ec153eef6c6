import type { Lexicon, Token } from "../grammar/model.ts";

/** The soft keywords that may stand for a word are not written in the grammar, so they are not shown. */
export function tokensShown(ids: number[], { tokens, word }: Lexicon): Token[] {
  const hasWord = !!word && ids.includes(word.id);
  return ids.map((id) => tokens[id]).filter(({ soft }) => !(hasWord && soft));
}
