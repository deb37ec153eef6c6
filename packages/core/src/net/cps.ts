// Turns an alternative into productions in continuation-passing style. Each choice becomes a helper for "a branch, and
// all the rest", so nothing is reduced, and nothing decided, until the alternative ends:
//   A = "a" "b"? "c"   gives   A → "a" K,   K → "c" | "b" "c"
// The reductions record the branches taken on a second stack, from which the value is then built.
// The transformation is that of Zimmerman, "Practical LR Parser Generation", §3.2, made for a whole alternative at a time.
import type { Alternative } from "../grammar/model.ts";
import { getOrAdd, reachable } from "../support/collections.ts";
import type { Nonterminal, Production } from "./bnf.ts";
import { type FlowChoice, type FlowNode, flowOf, isMidAction, successors } from "./flow.ts";

/** A mid-rule action cuts the alternative: all that comes before it is reduced to a helper of its own. */
export function continuationPassing(alternative: Alternative): Production[] {
  const { start } = flowOf(alternative);
  const nodes = [...reachable([start], successors)];
  const helper = (): Nonterminal => ({ rule: null, owners: [alternative], productions: [] });
  const prefixes = new Map(nodes.filter(isMidAction).map((node) => [node, helper()]));

  /** The productions that lead from the start, or from a mid-rule action, to `target`. Dead ends drop out later. */
  function productionsTo(target: FlowNode): Production[] {
    const continuations = new Map<FlowChoice, Nonterminal>();
    const run = (from: FlowNode): { body: Production["body"]; continues: boolean }[] => {
      const body: Production["body"] = [];
      let node = from;
      for (; node.kind === "step" && node.expr.kind !== "do"; node = node.next) body.push(node.expr);
      if (node.kind !== "choice") return node === target ? [{ body, continues: false }] : [];
      return [{ body: [...body, { kind: "helper", helper: getOrAdd(continuations, node, helper) }], continues: true }];
    };
    const until = isMidAction(target) ? target.expr : null;
    const productions = [null, ...prefixes.keys()].flatMap((after) =>
      run(after?.next ?? start).map(({ body, continues }): Production => {
        if (after) body.unshift({ kind: "helper", helper: prefixes.get(after)! });
        return { alternative, body, reduction: { kind: "build", continues, resumes: after !== null, until } };
      }),
    );
    for (const [choice, continuation] of continuations) {
      continuation.productions = choice.branches.flatMap((next, branch) =>
        run(next).map(({ body, continues }): Production => ({
          alternative,
          body,
          reduction: { kind: "record", branch, continues },
        })),
      );
    }
    return productions;
  }

  for (const [node, prefix] of prefixes) prefix.productions = productionsTo(node);
  return productionsTo(nodes.find(({ kind }) => kind === "end")!);
}
