import { autocompletion } from "@codemirror/autocomplete";
import { defaultHighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { linter } from "@codemirror/lint";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import type { Token } from "@gramloom/library/parser-module";
import { highlighting } from "./highlight.ts";
import { keywordsAt, keywordSource } from "./keywords.ts";
import type { EditorModule, SupportOptions } from "./options.ts";
import { squiggleOf } from "./squiggles.ts";

export type { SupportOptions } from "./options.ts";

/** Highlighting, error squiggles and keyword completion from a generated module. None of its actions run. */
export function grammarSupport(module: EditorModule, { tags, startRule, context }: SupportOptions = {}): Extension {
  if (typeof module?.tokenize !== "function")
    throw new TypeError('grammarSupport takes the whole module: import * as lang from "./lang.grammar".');
  if (!("recover" in module)) throw new TypeError("grammarSupport does not take a grammar with its own lexer.");
  const options = { startRule, context };
  // An unknown entry is refused here, where the caller sees it. CodeMirror would only log it.
  module.complete("", options);

  let last: { doc: Text; tokens: Token[] } | undefined;
  const tokensOf = (doc: Text) => {
    if (last?.doc !== doc) last = { doc, tokens: module.tokenize(doc.toString(), options) };
    return last.tokens;
  };
  const expectedAfter = (text: string) => module.complete(text, { ...options, recover: true });
  const autocomplete = keywordSource((doc, from, to) =>
    keywordsAt(doc.toString(), from, to, tokensOf(doc), expectedAfter),
  );
  return [
    syntaxHighlighting(defaultHighlightStyle, { fallback: true }),
    highlighting(tokensOf, tags),
    linter(({ state }) => module.recover(state.doc.toString(), options).errors.map(squiggleOf), { delay: 250 }),
    autocompletion(),
    EditorState.languageData.of(() => [{ autocomplete }]),
  ];
}
