// Decides how a sequence's items become its value.
import type { Report } from "../diagnostics.ts";
import type { Place } from "../source.ts";
import { getOrAdd } from "../support/collections.ts";
import { isBindable } from "../syntax/typescript.ts";
import { isItem } from "./exprs.ts";
import type { Action, Capture, ConstantField, Element, Expr, Shape } from "./model.ts";

/** The labels of a sequence, with those of the plain groups in it. */
export interface Frame {
  labels: Map<string, Capture>;
  uses: { label: string; place: Place }[];
  hasAction: boolean;
  /** The enclosing frame, whose labels a mid-rule action sees too. */
  parent: Frame | null;
}

export function newFrame(parent: Frame | null, hasAction: boolean): Frame {
  return { labels: new Map(), uses: [], hasAction, parent };
}

export function useLabel(frame: Frame, label: string, place: Place, expr: Expr): Capture {
  const capture = getOrAdd(frame.labels, label, () => ({ label, many: false, optional: false, exprs: [] }));
  capture.exprs.push(expr);
  frame.uses.push({ label, place });
  return capture;
}

export function visibleLabels(frame: Frame | null): Capture[] {
  if (!frame) return [];
  const outer = visibleLabels(frame.parent).filter(({ label }) => !frame.labels.has(label!));
  return [...outer, ...frame.labels.values()];
}

export function isActionLabel(label: string): boolean {
  return isBindable(label) && !label.startsWith("$");
}

export function captureValue(element: Element): Capture {
  return (element.capture = { label: null, many: false, optional: false, exprs: [element.expr] });
}

export interface Draft {
  elements: Element[];
  picks: Element[];
  /** Null for a plain group without labels, which shares the frame of the sequence around it. */
  frame: Frame | null;
  action: Action | null;
  /** What follows `->`. */
  node: string | null;
  constants: ConstantField[];
  /** Null in a group. */
  ruleName: string | null;
}

export function shapeOf(
  { elements, picks, frame, action, node, constants, ruleName }: Draft,
  typeKey: string,
  report: Report,
): Shape {
  const labels = [...(frame?.labels.values() ?? [])];
  for (const capture of labels) {
    const isPlain = capture.exprs.length === 1 && elements.some((element) => element.capture === capture);
    if (isPlain) continue;
    const [least, most] = countMatches(elements, capture);
    for (const own of [capture, capture.span]) if (own) Object.assign(own, { optional: least === 0, many: most > 1 });
  }
  const refuse = (isReserved: (label: string) => boolean, reason: string) => {
    for (const { label, place } of frame?.uses ?? []) {
      if (isReserved(label))
        report("reserved-label", place, `${label} cannot be a label here: ${reason}. Choose another name.`);
    }
  };
  const asNode = (type: string, captures: Capture[]): Shape => ({
    kind: "node",
    type,
    captures,
    constants,
    nullable: false,
    settles: false,
  });

  if (action) {
    refuse((label) => !isActionLabel(label), "the action could not use it as a variable");
    return { kind: "action", action, captures: labels };
  }
  const type = node ?? (labels.length ? ruleName : null);
  if (type !== null) {
    const isTaken = (name: string) => [typeKey, "start", "end", "__proto__"].includes(name);
    refuse(isTaken, "every node has that property already");
    constants.forEach(({ name, place }, index) => {
      if (isTaken(name))
        report("reserved-label", place, `${name} cannot be a constant: every node has that property already.`);
      else if (frame?.labels.has(name) || constants.findIndex((other) => other.name === name) < index)
        report("duplicate-name", place, `This node has the field ${name} already.`);
    });
    return asNode(type, labels);
  }
  if (labels.length) return { kind: "object", captures: labels };
  const captures = (picks.length ? picks : elements.filter(isItem)).map(captureValue);
  if (captures.length < 2) return { kind: captures.length ? "single" : "null", captures };
  return picks.length || ruleName === null ? { kind: "tuple", captures } : asNode(ruleName, captures);
}

/** The least and the most times that the elements can match a capture. */
function countMatches(elements: Element[], capture: Capture): [number, number] {
  const count = (expr: Expr): [number, number] => {
    if (expr.kind === "optional") return [0, count(expr.body)[1]];
    if (expr.kind === "repeat") {
      const [least, most] = count(expr.body);
      return [least * expr.min, most * 2];
    }
    if (expr.kind !== "group") return [0, 0];
    const counts = expr.alternatives.map((sequence) => countMatches(sequence.elements, capture));
    return counts.reduce(([a, b], [c, d]) => [Math.min(a, c), Math.max(b, d)]);
  };
  const counts = elements.map((element): [number, number] =>
    element.capture === capture ? [1, 1] : count(element.expr),
  );
  return counts.reduce(([a, b], [c, d]) => [a + c, b + d], [0, 0]);
}
