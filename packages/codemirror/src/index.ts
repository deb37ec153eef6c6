import { autocompletion } from "@codemirror/autocomplete";
import { defaultHighlightStyle, LanguageSupport, syntaxHighlighting } from "@codemirror/language";
import { linter } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { checkModule } from "@gramloom/lezer/grammar-parser";
import { pairFolding } from "./folding.ts";
import { keywordsAt, keywordSource, surroundingsIn } from "./keywords.ts";
import { grammarLanguage } from "./language.ts";
import { lintDelay, linting } from "./lint.ts";
import type { EditorModule, SupportOptions, TokenModule } from "./options.ts";
import { squiggleOf } from "./squiggles.ts";
import { tokenColours } from "./token-colours.ts";

export type { SupportOptions } from "./options.ts";

/** A language with a syntax tree, error squiggles and keyword completion, from a generated module. None of its actions run. */
export function grammarSupport(module: EditorModule, options?: SupportOptions): LanguageSupport;
/** A module that Gramloom 0.1 generated has no incremental parser, and gets colours by token in place of a language. */
export function grammarSupport(module: TokenModule, options?: SupportOptions): Extension;
export function grammarSupport(module: EditorModule | TokenModule, options: SupportOptions = {}): Extension {
  checkModule(module, "grammarSupport");
  const parseOptions = { startRule: options.startRule, context: options.context };
  // An unknown entry is refused here, where the caller sees it. CodeMirror would only log it.
  module.complete("", parseOptions);
  const explain = ({ doc }: EditorState) => module.recover(doc.toString(), parseOptions).errors.map(squiggleOf);
  const common = [syntaxHighlighting(defaultHighlightStyle, { fallback: true }), autocompletion()];
  if ("incremental" in module) {
    const language = grammarLanguage(module, options);
    return new LanguageSupport(language, [common, pairFolding, linting(language, explain)]);
  }

  const autocomplete = keywordSource(({ state, pos }, typed) =>
    keywordsAt(typed, pos, surroundingsIn(module, state.doc.toString(), pos, parseOptions)),
  );
  return [
    common,
    tokenColours((doc) => module.tokenize(doc.toString(), parseOptions), options.tags),
    linter(({ state }) => explain(state), { delay: lintDelay }),
    EditorState.languageData.of(() => [{ autocomplete }]),
  ];
}
