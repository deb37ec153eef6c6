// A line folds up to the closer of the last pair that opens on it. A node can have several pairs, as `if … {} else {}`
// has, so this is a service and not a prop.
import { foldNodeProp, foldService, syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import type { NodePropSource, SyntaxNode } from "@lezer/common";
import { closerOf, pairsProp } from "./pairs.ts";

export const pairFolding = foldService.of((state, lineStart, lineEnd) => {
  const tree = syntaxTree(state);
  // Where a parse was stopped, blocks only seem to end.
  const limit = tree.length < state.doc.length ? tree.length : Infinity;
  for (let node: SyntaxNode | null = tree.resolveInner(lineEnd, 1); node; node = node.parent) {
    if (node.type.prop(foldNodeProp)) {
      if (node.from >= lineStart && node.type.prop(foldNodeProp)!(node, state)) return null;
      continue;
    }
    const pairs = node.type.prop(pairsProp);
    for (
      let child = pairs && node.childBefore(lineEnd + 1);
      child && child.to >= lineStart;
      child = child.prevSibling
    ) {
      const pair = child.from >= lineStart && pairs!.get(child.name);
      const closer = pair && closerOf(child, pair);
      if (closer && closer.from > lineEnd && closer.from < limit)
        return { from: pair.kind === "bracket" ? child.to : lineEnd, to: closer.from };
    }
  }
  return null;
});

function foldAfterFirstLine({ from, to }: SyntaxNode, { doc }: EditorState): { from: number; to: number } | null {
  const first = doc.lineAt(from).to;
  // A line comment may hold its line end.
  return to > first + 1 ? { from: first, to } : null;
}

/** A comment or a string of several lines. */
export function tokenFolding(rootType: number): NodePropSource {
  return foldNodeProp.add(({ id, isError }) => (id < rootType && !isError ? foldAfterFirstLine : undefined));
}
