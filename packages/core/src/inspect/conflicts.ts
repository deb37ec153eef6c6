// A conflict's two readings as trees in the grammar's own terms.
import type { Traced, TracedConflict } from "../explain/conflicts.ts";
import { itemsText } from "../explain/diagram.ts";
import type { Tree } from "../explain/simulate.ts";
import type { ConflictView, ReadingView, SampleNode } from "./model.ts";

function viewReading({ net, example, spell }: Traced, side: number): ReadingView {
  const { tokens, tree } = example.readings[side];
  const match = example.conflicting[side];
  const words = spell(tokens).map(({ text, label }) => text || label);

  /** Helpers and groups leave their children in their place. */
  const nodesOf = (node: Tree, from: number): SampleNode[] => {
    let to = from;
    const children = node.children.length
      ? node.children.flatMap((child) => nodesOf(child, (to += child.length) - child.length))
      : words.slice(from, from + node.length).map((label) => ({ label }));
    const rule = net.nonterminals[node.symbol - net.terminals]?.skeleton.rule;
    if (!rule || rule.origin === "group") return children;
    const alternative = net.items[node.item]?.point.label.production.alternative;
    const label = alternative?.shape.kind === "node" ? alternative.shape.type : rule.name;
    const conflicting = alternative === match.alternative && from === match.from && from + node.length === match.to;
    return [{ label, conflicting, children }];
  };
  const rule = match.alternative.rule.name;
  const caption = `${rule} = ${itemsText(match.alternative)}`;
  return { words, point: example.point, caption, rule, tree: nodesOf(tree, 0)[0] };
}

export function viewConflict(conflict: TracedConflict): ConflictView {
  const { kind, inputs, ambiguous } = conflict;
  const traced = conflict.traced?.();
  return { kind, inputs, ambiguous, readings: traced ? [viewReading(traced, 0), viewReading(traced, 1)] : null };
}
