// Finds the paths through a flow graph that read nothing. They are the arcs of the alternative's position automaton: in
// `"a" "b"? "c"`, one leads from after "a" to "b", and one to "c".
import { resumeBranch } from "@gramloom/runtime";
import type { Alternative, MidAction, Restriction } from "../grammar/model.ts";
import { LimitExceeded, limits } from "../limits.ts";
import type { FlowNode } from "./flow.ts";

export interface EpsilonPath {
  restrictions: Restriction[];
  /** The branch taken at each choice. */
  branches: number[];
  /** A leaf, a mid-rule action or the end. */
  to: FlowNode;
}

/** How an alternative, or its part before a mid-rule action, ends: by these branches after the last item read. */
export interface Ending {
  alternative: Alternative;
  branches: number[];
  /** Null at the end of the alternative. */
  until: MidAction | null;
}

/**
 * Where an item of a state comes from: the index of an item in the previous state's kernel, or -1 for one of its
 * closure, and the branches between the two. Following sources backwards recovers the path that a match took.
 */
export interface Source {
  itemIndex: number;
  branches: number[];
}

/** Takes the place of the branches on an arc that reads all of an alternative before a mid-rule action. */
export const resuming = [resumeBranch];

/** The searches of one finder share a budget. */
export function epsilonPathFinder(): (from: FlowNode, alternative: Alternative) => EpsilonPath[] {
  let steps = 0;
  return (from, { rule, place }) => {
    const paths: EpsilonPath[] = [];
    const pending: EpsilonPath[] = [{ restrictions: [], branches: [], to: from }];
    for (let path = pending.pop(); path; path = pending.pop()) {
      const { restrictions, branches, to } = path;
      // A path that is found becomes an arc, which costs the later passes far more than the search.
      steps += (to.kind === "choice" ? 1 : 10) + branches.length / 16;
      if (steps > limits.epsilonPathSteps)
        throw new LimitExceeded(
          place,
          `There are too many ways from one item of ${rule.name} to the next.\nMove some of its options or a large group into a rule of their own.`,
        );
      if (to.kind === "choice") {
        for (let branch = to.branches.length - 1; branch >= 0; branch--)
          pending.push({ restrictions, branches: [...branches, branch], to: to.branches[branch] });
      } else if (to.kind === "step" && to.expr.kind === "restriction") {
        pending.push({ restrictions: [...restrictions, to.expr], branches, to: to.next });
      } else {
        paths.push(path);
      }
    }
    return paths;
  };
}
