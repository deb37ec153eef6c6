// What holds for a node type across all the alternatives that build it.
import { getOrAdd } from "../support/collections.ts";
import { allSequences, exprsAtEnd, isBlankLeaf, leastSet, sequenceHasPath } from "./exprs.ts";
import type { Capture, Expr, NodeField, Rule, Sequence, Shape } from "./model.ts";

/** Whether the node's captures have no labels, and so make up its `children`. */
export function hasChildren({ captures }: Shape): boolean {
  return captures[0]?.label === null;
}

export function buildsNode(sequence: Sequence): sequence is Sequence & { shape: { kind: "node" } } {
  return sequence.shape?.kind === "node";
}

export function collectNodes(rules: Rule[]): Map<string, NodeField[]> {
  const givesArray = ({ shape }: Sequence, others: Set<Rule>): boolean =>
    shape?.kind === "tuple" || (shape?.kind === "single" && isArray(shape.captures[0].exprs[0], others));
  const isArray = (expr: Expr, others: Set<Rule>): boolean => {
    if (expr.kind === "group") return expr.alternatives.every((sequence) => givesArray(sequence, others));
    return expr.kind === "repeat" || (expr.kind === "rule" && !others.has(expr.rule));
  };
  const notArrays = leastSet(
    rules,
    (rule, known) => !rule.alternatives.every((alternative) => givesArray(alternative, known)),
  );
  const holdsArray = ({ many, optional, exprs }: Capture) =>
    many || (!optional && exprs.every((expr) => isArray(expr, notArrays)));

  const nodes = new Map<string, NodeField[]>();
  for (const { shape } of allSequences({ rules })) {
    if (shape?.kind !== "node") continue;
    const fields = getOrAdd(nodes, shape.type, (): NodeField[] => []);
    const own = hasChildren(shape)
      ? [{ name: "children", alwaysArray: true }]
      : shape.captures.map((capture) => ({ name: capture.label!, alwaysArray: holdsArray(capture) }));
    for (const field of [...own, ...shape.constants.map(({ name }) => ({ name, alwaysArray: false }))]) {
      const known = fields.find(({ name }) => name === field.name);
      if (known) known.alwaysArray &&= field.alwaysArray;
      else fields.push(field);
    }
  }
  return nodes;
}

/** Marks the nodes that can be empty, and those that may have to move an empty node up to their own start. */
export function markEmptyNodes(rules: Rule[]): void {
  const nodes = allSequences({ rules }).filter(buildsNode);
  nodes.forEach((sequence) => (sequence.shape.nullable = sequenceHasPath(sequence, isBlankLeaf)));
  if (!nodes.some(({ shape }) => shape.nullable)) return;

  const isEmptyNode = ({ shape }: Sequence) => shape?.kind === "node" && shape.nullable;
  const leadsWithEmpty = (sequence: Sequence, known: Set<Rule>) =>
    exprsAtEnd(sequence, "left", isBlankLeaf).some(
      (expr) =>
        (expr.kind === "group" && expr.alternatives.some(isEmptyNode)) ||
        (expr.kind === "rule" && known.has(expr.rule)),
    );
  // A node moves the empty nodes at its start into place itself, so only values that are not nodes pass that job on.
  const unsettled = leastSet(rules, (rule, known) =>
    rule.alternatives.some(
      (alternative) =>
        isEmptyNode(alternative) || (alternative.shape.kind !== "node" && leadsWithEmpty(alternative, known)),
    ),
  );
  nodes.forEach((sequence) => (sequence.shape.settles = leadsWithEmpty(sequence, unsettled)));
}
