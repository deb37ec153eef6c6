// A concrete tree as indented text, or for Graphviz. Neither recurses, since the tree of a long sum is deep.
import type { Tree } from "@gramloom/library/parser-module";

/** Past this the depth is written as a number, or the output would grow with its square. */
const deepestIndent = 100;

interface Visit {
  node: Tree;
  depth: number;
  /** Its index among the visits. */
  parent: number;
}

function inOrder(root: Tree): Visit[] {
  const visits: Visit[] = [];
  for (const pending = [{ node: root, depth: 0, parent: -1 }]; pending.length;) {
    const visit = pending.pop()!;
    const parent = visits.push(visit) - 1;
    for (const node of visit.node.children?.toReversed() ?? []) pending.push({ node, depth: visit.depth + 1, parent });
  }
  return visits;
}

/** A literal's type is its text already. */
function captionOf({ type, start, end, children }: Tree, text: string): string[] {
  const quoted = children ? type : JSON.stringify(text.slice(start, end));
  return quoted === type ? [type] : [type, quoted];
}

export function treeText(root: Tree, text: string): string {
  return inOrder(root)
    .map(({ node, depth }) => {
      const indent = "  ".repeat(Math.min(depth, deepestIndent)) + (depth > deepestIndent ? `(${depth}) ` : "");
      return `${indent}${captionOf(node, text).join(" ")} ${node.start}..${node.end}`;
    })
    .join("\n");
}

export function treeDot(root: Tree, text: string): string {
  // Graphviz reads entities in a label too.
  const escape = (line: string) => line.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
  const lines = inOrder(root).flatMap(({ node, parent }, id) => [
    `  n${id} [label="${captionOf(node, text).map(escape).join("\\n")}"${node.children ? "" : ", shape=box"}];`,
    ...(parent < 0 ? [] : [`  n${parent} -> n${id};`]),
  ]);
  return ["digraph tree {", "  ordering=out;", ...lines, "}"].join("\n");
}
