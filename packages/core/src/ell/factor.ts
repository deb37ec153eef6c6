// Left-factors a rule, if its alternatives share their first items and after those the next token settles every choice.
// Its code can then keep the shape that it was written in, and its values stay in local variables.
import type { Alternative, Leaf } from "../grammar/model.ts";
import { type FlowNode, type FlowStep, successors } from "../net/flow.ts";
import type { Guides } from "../net/guides.ts";
import { type Bits, unionOf } from "../support/bits.ts";
import { groupBy, reachable } from "../support/collections.ts";

export type Factored =
  /** What is left of one alternative. */
  | { kind: "rest"; alternative: Alternative; from: FlowNode }
  /** One leaf of each of several alternatives. */
  | { kind: "shared"; steps: FlowStep[]; next: Factored }
  | { kind: "choice"; cases: { guide: Bits; body: Factored }[] };

interface Rest {
  alternative: Alternative;
  from: FlowNode;
  read: number;
}

/** Past this many shared leaves the machine's code is as good, and needs no deep recursion to write. */
const maxShared = 64;

function areDisjoint(sets: Bits[]): boolean {
  let taken = 0n;
  return sets.every((set) => !(taken & set) && ((taken |= set), true));
}

/** For alternatives of one rule, after their first item if that has been `taken`. Null if they have no such shape. */
export function factor(
  alternatives: Alternative[],
  taken: 0 | 1,
  guides: Guides,
  symbolOf: (call: FlowStep) => unknown,
): Factored | null {
  const [{ rule }] = alternatives;
  const guide = (node: FlowNode) => guides.guide(node, rule);
  const isSettled = (node: FlowNode) => node.kind !== "choice" || areDisjoint(node.branches.map(guide));
  const nextLeaf = ({ alternative, read }: Rest): Leaf | null => {
    const expr = alternative.elements.at(read)?.expr;
    return read < maxShared && (expr?.kind === "token" || expr?.kind === "rule") ? expr : null;
  };
  const keyOf = (rest: Rest) => {
    const leaf = nextLeaf(rest);
    return !leaf ? rest : leaf.kind === "token" ? leaf.tokens.join() : symbolOf(rest.from as FlowStep);
  };

  function build(rests: Rest[]): Factored | null {
    const [{ alternative, from }] = rests;
    if (rests.length === 1)
      return [...reachable([from], successors)].every(isSettled) ? { kind: "rest", alternative, from } : null;
    const groups = [...groupBy(rests, keyOf).values()];
    if (groups.length === 1) {
      const steps = rests.map((rest) => rest.from as FlowStep);
      const next = build(rests.map((rest, index) => ({ ...rest, from: steps[index].next, read: rest.read + 1 })));
      return next && { kind: "shared", steps, next };
    }
    const sets = groups.map((group) => unionOf(group.map((rest) => guide(rest.from))));
    if (!areDisjoint(sets)) return null;
    const bodies = groups.flatMap((group) => build(group) ?? []);
    if (bodies.length < groups.length) return null;
    return { kind: "choice", cases: bodies.map((body, index) => ({ guide: sets[index], body })) };
  }

  return build(
    alternatives.map((alternative) => {
      const { start } = guides.flowOf(alternative);
      return { alternative, from: taken ? (start as FlowStep).next : start, read: taken };
    }),
  );
}
