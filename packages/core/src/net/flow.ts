// An alternative as a flow graph of steps and choices. The branches taken through it say how its value is built.
import type { Expr, Leaf, MidAction, Restriction, Sequence } from "../grammar/model.ts";

export type FlowNode = { kind: "end" } | FlowStep | FlowChoice;

export interface FlowStep {
  kind: "step";
  expr: Leaf | Restriction | MidAction;
  next: FlowNode;
}

/** For a group, a branch for each alternative. Otherwise branch 0 leaves, and branch 1 enters or goes round again. */
export interface FlowChoice {
  kind: "choice";
  branches: FlowNode[];
}

export interface Flow {
  start: FlowNode;
  /** The choices of each option, group and repetition: before it, after an element, and after a trailing separator. */
  choices: Map<Expr, { enter?: FlowChoice; again?: FlowChoice; afterSeparator?: FlowChoice }>;
}

export function flowOf(alternative: Sequence): Flow {
  const choices: Flow["choices"] = new Map();
  const choice = (...branches: FlowNode[]): FlowChoice => ({ kind: "choice", branches });
  const sequence = ({ elements }: Sequence, next: FlowNode) =>
    elements.reduceRight((rest, { expr }) => build(expr, rest), next);

  function build(expr: Expr, next: FlowNode): FlowNode {
    switch (expr.kind) {
      case "nothing":
        return next;
      case "optional":
      case "group": {
        const branches =
          expr.kind === "group"
            ? expr.alternatives.map((inner) => sequence(inner, next))
            : [next, build(expr.body, next)];
        if (branches.length === 1) return branches[0];
        const enter: FlowChoice = { kind: "choice", branches };
        choices.set(expr, { enter });
        return enter;
      }
      case "repeat": {
        const again = choice(next);
        const body = build(expr.body, again);
        const afterSeparator = expr.trailing ? choice(next, body) : undefined;
        again.branches.push(expr.separator ? build(expr.separator, afterSeparator ?? body) : body);
        const enter = expr.min ? undefined : choice(next, body);
        choices.set(expr, { enter, again, afterSeparator });
        return enter ?? body;
      }
      default:
        return { kind: "step", expr, next };
    }
  }

  return { start: sequence(alternative, { kind: "end" }), choices };
}

export function successors(node: FlowNode): FlowNode[] {
  return node.kind === "choice" ? node.branches : node.kind === "step" ? [node.next] : [];
}

export function isMidAction(node: FlowNode): node is FlowStep & { expr: { kind: "do" } } {
  return node.kind === "step" && node.expr.kind === "do";
}
