// Answers questions about a place in the document by reparsing, so that each costs no more than a keystroke.
import { syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import type { GrammarParser } from "@gramloom/lezer/grammar-parser";
import { type Input, NodeProp, type SyntaxNode, TreeFragment } from "@lezer/common";
import type { Surroundings } from "./keywords.ts";

function inputOf(length: number, read: (from: number, to: number) => string): Input {
  return { length, read, lineChunks: false, chunk: (from) => read(from, Math.min(from + 1024, length)) };
}

/** The parser's part of the document around a position, which in a nested language is not all of it. */
function regionAt(parser: GrammarParser, state: EditorState, position: number) {
  const tree = syntaxTree(state);
  let top: SyntaxNode = tree.resolveInner(position, -1);
  while (top.parent && parser.nodeSet.types[top.type.id] !== top.type) top = top.parent;
  while (top.parent && !top.type.isTop) top = top.parent;
  const { parent } = top;
  const overlay = parent?.tree?.prop(NodeProp.mounted)?.overlay;
  const ranges = overlay?.map(({ from, to }) => ({ from: parent!.from + from, to: parent!.from + to })) ?? [
    { from: top.from, to: parent ? top.to : state.doc.length },
  ];
  return { ranges, fragments: [new TreeFragment(top.from, Math.min(top.to, position), top.tree!, -top.from)] };
}

export function surroundingsAt(parser: GrammarParser, state: EditorState, position: number): Surroundings {
  const { doc } = state;
  const { ranges, fragments } = regionAt(parser, state, position);
  return {
    startOfTyped() {
      const read = (from: number, to: number) =>
        doc.sliceString(Math.min(from, position), Math.min(to, position)) +
        (from <= position && position < to ? "x" : "") +
        doc.sliceString(Math.max(from - 1, position), Math.max(to - 1, position));
      const longer = ranges.map(({ from, to }) => ({ from: from + +(from > position), to: to + +(to >= position) }));
      const parse = parser.startParse(inputOf(doc.length + 1, read), fragments, longer);
      parse.stopAt(position + 1);
      for (const origin = ranges[0].from; ;) {
        const node = parse.advance()?.resolve(position - origin, 1);
        if (node) return node.firstChild ? position : origin + node.from;
      }
    },
    expectedAt(offset) {
      const before = ranges.filter(({ from }, index) => !index || from < offset);
      const cut = before.map(({ from, to }) => ({ from, to: Math.max(from, Math.min(to, offset)) }));
      return parser.expectedAfter(
        inputOf(doc.length, (from, to) => doc.sliceString(from, to)),
        fragments,
        cut,
      );
    },
  };
}
