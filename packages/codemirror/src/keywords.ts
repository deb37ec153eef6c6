// Completes the keywords that the grammar allows at the cursor.
import type { CompletionSource } from "@codemirror/autocomplete";
import type { Text } from "@codemirror/state";
import type { Token } from "@gramloom/library/parser-module";

const word = /[\p{ID_Continue}$]*$/u;
const wholeWord = /^[\p{ID_Continue}$]*$/u;

export function keywordSource(tokensOf: (doc: Text) => Token[], expectedAfter: (text: string) => string[]) {
  const source: CompletionSource = (context) => {
    const { state, pos, explicit } = context;
    const from = context.matchBefore(word)?.from ?? pos;
    if (from === pos && !explicit) return null;
    const around = tokensOf(state.doc).find(({ start, end }) => start < from && pos <= end);
    // A word in a comment or a string is only text.
    if (around && (from < pos || pos < around.end) && state.sliceDoc(around.start, from).trim()) return null;

    const options = expectedAfter(state.doc.sliceString(0, from))
      .filter((label) => label.startsWith('"'))
      .map((label) => JSON.parse(label) as string)
      .filter((literal) => /^[\p{ID_Start}_$]/u.test(literal))
      .map((label) => ({ label, type: "keyword" }));
    return { from, options, validFor: wholeWord };
  };
  return source;
}
