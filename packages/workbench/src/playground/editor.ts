// The input box. Mistakes are found in a worker. So are colours and keywords, for a grammar that cannot be its language.
import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import {
  bracketMatching,
  foldGutter,
  foldKeymap,
  indentOnInput,
  language,
  syntaxHighlighting,
} from "@codemirror/language";
import { nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { keywordSource } from "@gramloom/codemirror/keywords";
import { decorationsOf } from "@gramloom/codemirror/token-colours";
import { classHighlighter } from "@lezer/highlight";
import type { Parser } from "./parser.ts";
import type { Reading } from "./reading.ts";

export interface Span {
  start: number;
  end: number;
}

export interface Editor {
  text(): string;
  /** Colours and underlines the text, if the reading is still of it. */
  show(reading: Reading): void;
  /** Takes the language or the keywords of this parser from now on. */
  use(parser: Parser): Promise<void>;
  /** As an edit, so that it can be undone. */
  replace(text: string): void;
  mark(span: Span | null, reveal: boolean): void;
  goTo(offset: number): void;
  destroy(): void;
}

interface Listeners {
  onText(text: string): void;
  onSelect(span: Span): void;
}

/** Decorations that move with the text until they are set again. */
function layer(facet: typeof EditorView.decorations) {
  const set = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) => effects.find((effect) => effect.is(set))?.value ?? marks.map(changes),
    provide: (own) => facet.from(own),
  });
  return { set, field };
}

const colours = layer(EditorView.decorations);
const marked = layer(EditorView.outerDecorations);

export function createEditor(parent: HTMLElement, doc: string, { onText, onSelect }: Listeners): Editor {
  const grammar = new Compartment();
  let latest: Parser | undefined;
  const view = new EditorView({
    parent,
    doc,
    extensions: [
      lineNumbers(),
      foldGutter(),
      history(),
      indentOnInput(),
      bracketMatching(),
      grammar.of([]),
      // Tab is left to move the focus.
      keymap.of([...defaultKeymap, ...historyKeymap, ...foldKeymap, { key: "F8", run: nextDiagnostic }]),
      placeholder("Type a text of your language"),
      syntaxHighlighting(classHighlighter),
      autocompletion({ icons: false }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Input" }),
      EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
        const { from, to } = state.selection.main;
        if (docChanged) onText(state.doc.toString());
        if (docChanged || selectionSet) onSelect({ start: from, end: to });
      }),
      colours.field,
      marked.field,
    ],
  });
  const within = (offset: number) => Math.min(offset, view.state.doc.length);
  return {
    text: () => view.state.doc.toString(),
    show({ text, tokens, mistakes }) {
      const { state } = view;
      if (text !== state.doc.toString()) return;
      const marks = state.facet(language) ? Decoration.none : decorationsOf(state, tokens);
      view.dispatch(setDiagnostics(state, mistakes), { effects: colours.set.of(marks) });
    },
    async use(parser) {
      latest = parser;
      const own = await parser.language().catch(() => null);
      if (latest !== parser) return;
      const autocomplete = keywordSource(({ state, pos }, typed) => parser.complete(state.doc.toString(), typed, pos));
      const effects = [grammar.reconfigure(own ?? EditorState.languageData.of(() => [{ autocomplete }]))];
      view.dispatch({ effects: own ? [...effects, colours.set.of(Decoration.none)] : effects });
    },
    replace: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    mark(span, reveal) {
      const [from, to] = [within(span?.start ?? -1), within(span?.end ?? -1)];
      const ranges = 0 <= from && from < to ? [Decoration.mark({ class: "marked" }).range(from, to)] : [];
      const effects = [marked.set.of(Decoration.set(ranges))];
      view.dispatch({ effects: from >= 0 && reveal ? [...effects, EditorView.scrollIntoView(from)] : effects });
    },
    goTo(offset) {
      view.dispatch({ selection: { anchor: within(offset) }, scrollIntoView: true });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
