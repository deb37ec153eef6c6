// A rule's labels and their uses, with the scopes that core/src/grammar/rules.ts gives them.
import { lists, type Span } from "@gramloom/core/internals";
import type { SyntaxNode } from "@gramloom/core/syntax";
import { mentionsIn } from "./mentions.ts";
import { has, namesIn, type Occurrence } from "./occurrences.ts";

/** The labels of an alternative, with those of the plain groups in it. A `do` also sees those of the `parent`. */
interface Frame {
  node: SyntaxNode;
  labels: Set<string>;
  parent: Frame | null;
}

export interface Action extends Span {
  /** The labels that it sees, with their scopes. */
  labels: Map<string, string>;
  isReadable: boolean;
}

/** The labels that the `has … if` clauses of a rule's head or of an alternative name. */
export function conditionsOf({ children }: SyntaxNode): SyntaxNode[] {
  return children.flatMap((clause) => {
    const from = clause.type === "HasClause" && clause.children.find(({ type }) => type === '"if"');
    return from ? namesIn(clause).filter(({ start }) => start > from.start) : [];
  });
}

/** A label in `shared` is one thing in all alternatives, as the rule's head names it. Its scope is `labels`. */
export function labelsIn(
  text: string,
  owner: SyntaxNode,
  shared: Set<string>,
): { occurrences: Occurrence[]; actions: Action[] } {
  const occurrences: Occurrence[] = [];
  const actions: Action[] = [];
  const textOf = ({ start, end }: Span) => text.slice(start, end);
  const frameFor = (node: SyntaxNode, parent: Frame | null): Frame => ({ node, labels: new Set(), parent });
  const scopeOf = (name: string, { node }: Frame) =>
    shared.has(name) && owner.children.includes(node) ? "labels" : `labels at ${node.start}`;
  const add = (span: Span, scope: string, parent: SyntaxNode, more: Partial<Occurrence> = {}) =>
    occurrences.push({
      name: textOf(span),
      start: span.start,
      end: span.end,
      scope,
      role: "reference",
      kinds: ["label"],
      parent,
      owner,
      ...more,
    });

  function addAction(code: SyntaxNode, innermost: Frame): void {
    const labels = new Map<string, string>();
    for (let frame: Frame | null = innermost; frame; frame = frame.parent)
      for (const name of frame.labels) if (!labels.has(name)) labels.set(name, scopeOf(name, frame));
    const mentions = mentionsIn(textOf(code), [...labels.keys()]);
    actions.push({ start: code.start, end: code.end, labels, isReadable: mentions !== null });
    for (const { name, offset, use, isShorthand } of mentions ?? []) {
      if (use !== "free" && use !== "span") continue;
      const renamed = (other: string) =>
        !isShorthand ? other : use === "span" ? `${other}: ${name}` : `${name}: ${other}`;
      add({ start: code.start + offset, end: code.start + offset + name.length }, labels.get(name)!, code, { renamed });
    }
  }

  /** `hoists` says whether the labels of an alternative or an item here belong to `outer`. */
  function visit(node: SyntaxNode, outer: Frame | null, hoists: boolean): void {
    const { type, children } = node;
    if (type === "Alternative") {
      const isPlain = outer && hoists && !has(node, "->") && !has(node, "=>");
      const frame = isPlain ? outer : frameFor(node, has(node, "=>") ? null : outer);
      for (const child of children) visit(child, frame, true);
      for (const name of conditionsOf(node)) add(name, scopeOf(textOf(name), frame), node);
    } else if (type === "Labelled" || type === "Picked") {
      const frame = outer && hoists ? outer : frameFor(node, outer);
      for (const child of children) visit(child, frame, false);
      for (const name of namesIn(node)) {
        frame.labels.add(textOf(name));
        add(name, scopeOf(textOf(name), frame), node, { role: "declaration" });
      }
    } else if (type === "Block" || type === "Expression") {
      if (outer) addAction(node, outer);
    } else {
      const isCall = type === "Reference";
      for (const child of children)
        visit(child, isCall && !lists.has(textOf(children[0])) ? null : outer, hoists && !isCall);
    }
  }

  for (const name of conditionsOf(owner)) add(name, "labels", owner);
  for (const child of owner.children) visit(child, null, false);
  return { occurrences, actions };
}
