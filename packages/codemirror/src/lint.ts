// Underlines mistakes. `recover` explains them best, but reads all of a text at once. So in a long text, and in a
// nested language, the marks are the error nodes in view.
import { language as activeLanguage, type Language, syntaxTree } from "@codemirror/language";
import { type Diagnostic, linter } from "@codemirror/lint";
import type { EditorState, Extension } from "@codemirror/state";
import type { EditorView, ViewUpdate } from "@codemirror/view";
import type { GrammarParser } from "@gramloom/lezer/grammar-parser";
import { surroundingsAt } from "./surroundings.ts";

export const lintDelay = 250;
const longestToExplain = 50_000;
/** Each message about a missing token takes a short reparse. */
const mostExplained = 10;
const mostExpected = 8;

export function linting(
  language: Language & { parser: GrammarParser },
  explain: (state: EditorState) => Diagnostic[],
): Extension {
  const readsAll = (state: EditorState) =>
    state.doc.length <= longestToExplain && state.facet(activeLanguage) === language;
  const needsRefresh = ({ state, startState, viewportChanged }: ViewUpdate) =>
    !readsAll(state) && (viewportChanged || syntaxTree(state) !== syntaxTree(startState));
  return linter((view) => (readsAll(view.state) ? explain(view.state) : errorsInView(view, language.parser)), {
    delay: lintDelay,
    needsRefresh,
  });
}

function errorsInView({ state, visibleRanges }: EditorView, parser: GrammarParser): Diagnostic[] {
  const found: Diagnostic[] = [];
  const missingAt = (at: number) => {
    const mayAsk = parser.isIncremental && found.length < mostExplained;
    const expected = mayAsk ? surroundingsAt(parser, state, at).expectedAt(at) : [];
    const isShort = expected.length && expected.length <= mostExpected;
    return isShort ? `Expected ${expected.join(", ").replace(/, (?=\S+$)/, " or ")}` : "Something is missing here";
  };
  for (const range of visibleRanges) {
    syntaxTree(state).iterate({
      ...range,
      enter({ type, from, to }) {
        if (!type.isError || type !== parser.nodeSet.types[type.id] || found.at(-1)?.to === to) return;
        const text = state.sliceDoc(from, Math.min(to, from + 40));
        const message = text ? `Unexpected ${JSON.stringify(text)}` : missingAt(from);
        found.push({ from, to, severity: "error", message });
      },
    });
  }
  return found;
}
