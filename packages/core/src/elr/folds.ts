// Where a long list can be folded. Its alternative's builder then takes the items read so far, up to a place where the
// list goes round again, and pauses there. The paused builder stands for those items on the stack.
import { pauseBranch } from "@gramloom/runtime";
import { exprsIn } from "../grammar/exprs.ts";
import type { Alternative, Expr } from "../grammar/model.ts";
import type { Ending } from "../net/epsilon-paths.ts";
import { type FlowNode, flowOf, successors } from "../net/flow.ts";
import { getOrAdd, groupBy, reachable } from "../support/collections.ts";
import type { PathArc } from "./paths.ts";

/** An arc's branches, cut where they go round a list. */
export interface Fold {
  ending: Ending;
  rest: number[];
}

/** A group's empty node must be built after the nodes of all the items, as `moveEmptyNodes` relies on that order. */
function buildsEmptyNode(expr: Expr): boolean {
  return expr.kind === "group" && expr.alternatives.some(({ shape }) => shape?.kind === "node" && shape.nullable);
}

export function canFold(alternative: Alternative): boolean {
  const exprs = exprsIn(alternative);
  return exprs.some(({ kind }) => kind === "repeat") && !exprs.some(buildsEmptyNode);
}

function loopsOf(alternative: Alternative) {
  if (!canFold(alternative)) return null;
  const { start, choices } = flowOf(alternative);
  const steps = [...reachable([start], successors)].filter((node) => node.kind === "step");
  return {
    stepsOf: groupBy(steps, ({ expr }) => expr),
    rounds: new Set<FlowNode | undefined>([...choices.values()].map(({ again }) => again)),
  };
}

/** For each arc, null unless it goes round a list. */
export function foldsOf(arcs: PathArc[]): (Fold | null)[] {
  const known = new Map<Alternative, ReturnType<typeof loopsOf>>();
  return arcs.map(({ point: { label }, index }) => {
    const { leaf, alternative } = label;
    if (!leaf || !alternative) return null;
    const loops = getOrAdd(known, alternative, () => loopsOf(alternative));
    const steps = loops?.stepsOf.get(leaf);
    if (!loops || steps?.length !== 1) return null;
    const branches = label.branches[index];
    let node = steps[0].next;
    for (const [at, branch] of branches.entries()) {
      while (node.kind === "step") node = node.next;
      if (branch === 1 && loops.rounds.has(node)) {
        const ending = { alternative, branches: [...branches.slice(0, at + 1), pauseBranch], until: null };
        return { ending, rest: branches.slice(at + 1) };
      }
      node = successors(node)[branch];
    }
    return null;
  });
}
