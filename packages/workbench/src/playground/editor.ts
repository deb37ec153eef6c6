// The input box.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { syntaxHighlighting } from "@codemirror/language";
import { Compartment, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

export interface Editor {
  setSupport(support: Extension): void;
  /** As an edit, so that it can be undone. */
  replace(text: string): void;
  mark(span: { start: number; end: number } | null, reveal: boolean): void;
  goTo(offset: number): void;
  destroy(): void;
}

interface Listeners {
  onText(text: string): void;
  onSelect(from: number, to: number): void;
}

const setMark = StateEffect.define<DecorationSet>();
const marked = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) => effects.find((effect) => effect.is(setMark))?.value ?? marks.map(changes),
  provide: (field) => EditorView.outerDecorations.from(field),
});

export function createEditor(parent: HTMLElement, doc: string, { onText, onSelect }: Listeners): Editor {
  const support = new Compartment();
  const view = new EditorView({
    parent,
    doc,
    extensions: [
      lineNumbers(),
      history(),
      // Tab is left to move the focus.
      keymap.of([...defaultKeymap, ...historyKeymap]),
      placeholder("Type a text of your language"),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Input" }),
      EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
        if (docChanged) onText(state.doc.toString());
        if (docChanged || selectionSet) onSelect(state.selection.main.from, state.selection.main.to);
      }),
      support.of([]),
      marked,
    ],
  });
  const within = (offset: number) => Math.min(offset, view.state.doc.length);
  return {
    setSupport: (extension) => view.dispatch({ effects: support.reconfigure(extension) }),
    replace: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    mark(span, reveal) {
      const [from, to] = [within(span?.start ?? 0), within(span?.end ?? 0)];
      const ranges = from < to ? [Decoration.mark({ class: "marked" }).range(from, to)] : [];
      const effects = [setMark.of(Decoration.set(ranges))];
      view.dispatch({ effects: span && reveal ? [...effects, EditorView.scrollIntoView(from)] : effects });
    },
    goTo(offset) {
      view.dispatch({ selection: { anchor: within(offset) }, scrollIntoView: true });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
