// Builds the RD automaton of a grammar from its LR analysis, and decides its conflict cells. Recur and Return are placed
// only where one token decides them, so the two automata have the same conflicts and need the same lookahead.
import { addLookaheads } from "../lr/actions.ts";
import { buildAutomaton } from "../lr/automaton.ts";
import { analyzeLookahead, type LrAnalysis } from "../lr/construct.ts";
import { lookaheadSearchOf } from "../lr/decide.ts";
import { firstSets } from "../net/first.ts";
import type { ProductionNet } from "../net/productions.ts";
import { callGraphOf } from "./calls.ts";
import { withRecurAndReturn } from "./net.ts";
import { predictableCalls } from "./placement.ts";
import { mixedKernels, savingCalls } from "./savings.ts";

export function analyzeRd(net: ProductionNet, lookahead: number, everyCell: boolean): LrAnalysis {
  const sets = firstSets(net);
  return analyzeLookahead(lookaheadSearchOf(addLookaheads(net, sets, buildAutomaton(net, sets))), lookahead, everyCell);
}

/** The net in which every call is predicted that can be. */
export function predictingAll({ search: { lalr } }: LrAnalysis): ProductionNet {
  const graph = callGraphOf(lalr.net);
  return withRecurAndReturn(lalr.net, graph, predictableCalls(lalr, graph));
}

/** The net in which the calls are predicted that save states; null if they would save fewer than `wanted`. */
export function predictingToSave({ search: { lalr } }: LrAnalysis, wanted: number): ProductionNet | null {
  const graph = callGraphOf(lalr.net);
  const mixed = mixedKernels(lalr, graph, wanted);
  if (!mixed) return null;
  const { calls, saved } = savingCalls(mixed, predictableCalls(lalr, graph));
  return saved < wanted ? null : withRecurAndReturn(lalr.net, graph, calls);
}
