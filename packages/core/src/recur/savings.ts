// Estimates which calls are worth predicting, without building the RD automaton. The LR state after a left-recursive rule
// has both its caller's items and those that go on with the rule, so each caller has a state for each way that the rule
// can go on. Return parts the two: one state for each caller, and one for each way, which all callers share.
import type { LalrAutomaton } from "../lr/actions.ts";
import { addTo, groupBy } from "../support/collections.ts";
import { calleeOf, type CallGraph, type Calls, type Position, positionAfter } from "./calls.ts";

/** A kernel that has items of both kinds. The two parts are keys, and `position` is that of one of the callers. */
interface MixedKernel {
  position: Position;
  callers: string;
  continuing: string;
}

/** How many states fewer there are if the kernels give way to their distinct parts. */
function savedByParting(kernels: MixedKernel[], ...parts: ("callers" | "continuing")[]): number {
  return parts.reduce((left, part) => left - new Set(kernels.map((kernel) => kernel[part])).size, kernels.length);
}

/** Null if even parting all of them would save fewer states than are `wanted`. Most grammars end here, at little cost. */
export function mixedKernels({ net, states }: LalrAutomaton, graph: CallGraph, wanted: number): MixedKernel[] | null {
  const continues = (item: number) => graph.continuesMatch(net.items[item].point);
  const found = states.filter(({ kernel }) => kernel.length > 1 && kernel.some(continues) && !kernel.every(continues));
  if (found.length < wanted) return null;
  const mixed = found.map(({ kernel }) => {
    const callers = kernel.filter((item) => !continues(item));
    return {
      position: net.items[callers[0]].point,
      callers: callers.join(),
      continuing: kernel.filter(continues).join(),
    };
  });
  return savedByParting(mixed, "callers", "continuing") < wanted ? null : mixed;
}

/** Each Recur and each Return is a step of the parser, so only the calls that save states are kept. */
export function savingCalls(mixed: MixedKernel[], predictable: Calls[]): { calls: Calls[]; saved: number } {
  const callsBefore = new Map(predictable.flatMap((calls) => calls.map((call) => [positionAfter(call), calls])));
  const kernelsAfter = new Map<Calls, MixedKernel[]>();
  for (const kernel of mixed) {
    const calls = callsBefore.get(kernel.position);
    if (calls) addTo(kernelsAfter, calls, kernel);
  }
  const saving = [...kernelsAfter].filter(([, kernels]) => savedByParting(kernels, "callers") > 0);
  const result = { calls: [] as Calls[], saved: 0 };
  for (const ofRule of groupBy(saving, ([[call]]) => calleeOf(call)).values()) {
    const parted = ofRule.flatMap(([, kernels]) => kernels);
    // The rule's entry state is one more.
    const saved = savedByParting(parted, "callers", "continuing") - 1;
    if (saved <= 0) continue;
    for (const [calls] of ofRule) result.calls.push(calls);
    result.saved += saved;
  }
  return result;
}
