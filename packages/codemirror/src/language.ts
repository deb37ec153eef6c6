// A generated module as a CodeMirror `Language`.
import { defineLanguageFacet, Language, languageDataProp } from "@codemirror/language";
import { GrammarParser, incrementalOf } from "@gramloom/lezer/grammar-parser";
import { pairFolding, tokenFolding } from "./folding.ts";
import { outdentPattern, pairIndentation } from "./indentation.ts";
import { keywordsAt, keywordSource } from "./keywords.ts";
import type { EditorModule, SupportOptions } from "./options.ts";
import { pairsOf, pairsSource } from "./pairs.ts";
import { surroundingsAt } from "./surroundings.ts";
import { highlightProp, rulesNamedIn } from "./tags.ts";

export function grammarLanguage(module: EditorModule, options: SupportOptions): Language & { parser: GrammarParser } {
  const { tags = {}, languageData, name, props = [], keep = [] } = options;
  const { vocabulary } = incrementalOf(module, options);
  const rootType = vocabulary.tokens.length;
  const pairs = pairsOf(vocabulary);
  const { comments } = vocabulary;
  const defaults = {
    autocomplete: keywordSource(({ state, pos }, typed) => keywordsAt(typed, pos, surroundingsAt(parser, state, pos))),
    commentTokens: (comments.line ?? comments.block) ? comments : undefined,
    indentOnInput: outdentPattern(pairs),
  };
  // CodeMirror takes any field that is there for a value.
  const fields = Object.entries({ ...defaults, ...languageData }).filter(([, value]) => value !== undefined);
  const data = defineLanguageFacet(Object.fromEntries(fields));
  const parser: GrammarParser = new GrammarParser(module, {
    ...options,
    keep: [...keep, ...rulesNamedIn(tags)],
    props: [
      languageDataProp.add(({ isTop }) => (isTop ? data : undefined)),
      highlightProp(vocabulary, tags),
      pairsSource(pairs, rootType),
      pairIndentation(rootType, vocabulary.indent),
      tokenFolding(rootType),
      ...props,
    ],
  });
  return Object.assign(new Language(data, parser, [pairFolding], name), { parser });
}
