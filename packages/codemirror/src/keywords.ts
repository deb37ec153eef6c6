// Completes the keywords that the grammar allows at the cursor.
import type { CompletionSource } from "@codemirror/autocomplete";
import type { Text } from "@codemirror/state";
import type { Token } from "@gramloom/library/parser-module";

const word = /[\p{ID_Continue}$]*$/u;
const wholeWord = /^[\p{ID_Continue}$]*$/u;

/** For the word that runs from `from` to the cursor at `to`. Null in a comment or a string, where it is only text. */
export function keywordsAt(
  text: string,
  from: number,
  to: number,
  tokens: Token[],
  expectedAfter: (text: string) => string[],
): string[] | null {
  const around = tokens.find(({ start, end }) => start < from && to <= end);
  if (around && (from < to || to < around.end) && text.slice(around.start, from).trim()) return null;
  return expectedAfter(text.slice(0, from))
    .filter((label) => label.startsWith('"'))
    .map((label) => JSON.parse(label) as string)
    .filter((literal) => /^[\p{ID_Start}_$]/u.test(literal));
}

type Finder = (doc: Text, from: number, to: number) => string[] | null | Promise<string[] | null>;

export function keywordSource(find: Finder): CompletionSource {
  return async (context) => {
    const { state, pos, explicit } = context;
    const from = context.matchBefore(word)?.from ?? pos;
    const keywords = from < pos || explicit ? await find(state.doc, from, pos) : null;
    return keywords && { from, options: keywords.map((label) => ({ label, type: "keyword" })), validFor: wholeWord };
  };
}
