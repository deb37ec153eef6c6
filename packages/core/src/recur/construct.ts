// Builds the RD automaton of a grammar from its LR automaton, and decides its conflict cells. Recur and Return are placed
// only where one token decides them, so the two automata have the same conflicts and need the same lookahead.
import { addLookaheads, type LalrAutomaton } from "../lr/actions.ts";
import { buildAutomaton } from "../lr/automaton.ts";
import { analyzeLookahead, type LrAnalysis } from "../lr/construct.ts";
import { lookaheadSearchOf } from "../lr/decide.ts";
import { firstSets } from "../net/first.ts";
import type { ProductionNet } from "../net/productions.ts";
import { callGraphOf } from "./calls.ts";
import { withRecurAndReturn } from "./net.ts";
import { predictableCalls } from "./placement.ts";
import { mixedKernels, savingCalls } from "./savings.ts";

function analyze(net: ProductionNet, lookahead: number): LrAnalysis {
  const sets = firstSets(net);
  return analyzeLookahead(lookaheadSearchOf(addLookaheads(net, sets, buildAutomaton(net, sets))), lookahead, true);
}

/** Predicts every call that can be. */
export function predictingAll(lalr: LalrAutomaton, lookahead: number): LrAnalysis {
  const graph = callGraphOf(lalr.net);
  return analyze(withRecurAndReturn(lalr.net, graph, predictableCalls(lalr, graph)), lookahead);
}

/** Predicts the calls that save states. If they would save fewer than are `wanted`, it builds nothing and gives null. */
export function predictingToSave(lalr: LalrAutomaton, lookahead: number, wanted: number): LrAnalysis | null {
  const graph = callGraphOf(lalr.net);
  const mixed = mixedKernels(lalr, graph, wanted);
  if (!mixed) return null;
  const { calls, saved } = savingCalls(mixed, predictableCalls(lalr, graph));
  return saved < wanted ? null : analyze(withRecurAndReturn(lalr.net, graph, calls), lookahead);
}
