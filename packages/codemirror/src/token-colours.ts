// Colours a list of tokens with the editor's own highlight style, where the editor has no syntax tree.
import { highlightingFor } from "@codemirror/language";
import { type EditorState, type Extension, RangeSetBuilder, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { Token } from "@gramloom/library/parser-module";
import type { Tag } from "@lezer/highlight";
import type { SupportOptions } from "./options.ts";
import { guessTag } from "./tags.ts";

/** A longer text is coloured when typing pauses, since each pass reads all of it. */
const longestAtOnce = 20_000;
const pauseMs = 150;

export function decorationsOf(state: EditorState, tokens: Token[], chosen: SupportOptions["tags"] = {}): DecorationSet {
  const text = state.doc.toString();
  const marks = new Map<Tag | readonly Tag[], Decoration | null>();
  const builder = new RangeSetBuilder<Decoration>();
  for (const token of tokens) {
    const { type, start, end } = token;
    const own = text.slice(start, end);
    const tag = Object.hasOwn(chosen, type) ? chosen[type] : own.trim() && guessTag(token, own);
    if (!tag) continue;
    if (!marks.has(tag)) {
      const name = highlightingFor(state, [tag].flat());
      marks.set(tag, name ? Decoration.mark({ class: name }) : null);
    }
    const mark = marks.get(tag);
    if (mark) builder.add(start, end, mark);
  }
  return builder.finish();
}

export function tokenColours(tokensOf: (doc: Text) => Token[], chosen: SupportOptions["tags"]): Extension {
  const decorate = (state: EditorState) => decorationsOf(state, tokensOf(state.doc), chosen);
  const plugin = (view: EditorView) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const own = {
      decorations: decorate(view.state),
      update({ state, docChanged, changes, transactions }: ViewUpdate) {
        // A new configuration may bring another theme.
        if (!docChanged && !transactions.some(({ reconfigured }) => reconfigured)) return;
        clearTimeout(timer);
        if (state.doc.length <= longestAtOnce) {
          own.decorations = decorate(state);
          return;
        }
        own.decorations = own.decorations.map(changes);
        timer = setTimeout(() => {
          own.decorations = decorate(view.state);
          view.dispatch();
        }, pauseMs);
      },
      destroy: () => clearTimeout(timer),
    };
    return own;
  };
  return ViewPlugin.define(plugin, { decorations: ({ decorations }) => decorations });
}
