// What several engines need to know of a grammar. Each part is computed when it is first asked for.
import { type Predictability, predict } from "../ell/construct.ts";
import { type ScanContexts, scanContextsOf } from "../ell/contexts.ts";
import { withLoops } from "../ell/loops.ts";
import type { Grammar } from "../grammar/model.ts";
import { analyzePairs, type GraphAnalysis } from "../graph/construct.ts";
import { AutomatonTooLarge } from "../lr/automaton.ts";
import { analyzeLookahead, buildLalr, type LrAnalysis } from "../lr/construct.ts";
import { type LookaheadSearch, lookaheadSearchOf } from "../lr/decide.ts";
import { type Guides, guideSets } from "../net/guides.ts";
import { machineNet, type MachineNet } from "../net/machines.ts";
import { getOrAdd, once } from "../support/collections.ts";

export interface Analyses {
  grammar: Grammar;
  guides(): Guides;
  /** Which rules are ELL(1). */
  predictability(): Predictability;
  /** The same, where left recursion may become a loop. */
  looping(): Predictability;
  machines(): MachineNet;
  scanContexts(): ScanContexts;
  /** Set if the LR automaton has far more states than the grammar has items. Finding that out is quick. */
  explosion(): AutomatonTooLarge | null;
  search(): LookaheadSearch;
  pairs(lookahead: number): GraphAnalysis;
  lr(lookahead: number, everyCell?: boolean): LrAnalysis;
}

export function analysesOf(grammar: Grammar): Analyses {
  const known = new Map<string, LrAnalysis>();
  const knownPairs = new Map<number, GraphAnalysis>();
  const quickAttempt = once(() => {
    try {
      return buildLalr(grammar, { failsFast: true });
    } catch (error) {
      if (error instanceof AutomatonTooLarge) return error;
      throw error;
    }
  });
  const analyses: Analyses = {
    grammar,
    guides: once(() => guideSets(grammar)),
    predictability: once(() => predict(analyses.guides())),
    looping: once(() => withLoops(analyses.predictability())),
    machines: once(() => machineNet(grammar)),
    scanContexts: once(() => scanContextsOf(analyses.machines())),
    explosion: () => (quickAttempt() instanceof AutomatonTooLarge ? (quickAttempt() as AutomatonTooLarge) : null),
    search: once(() => (analyses.explosion() ? buildLalr(grammar) : (quickAttempt() as LookaheadSearch))),
    pairs: (lookahead) => getOrAdd(knownPairs, lookahead, () => analyzePairs(grammar, lookahead)),
    // Each has a search of its own, as one that is interrupted is left with half-made answers.
    lr: (lookahead, everyCell = false) =>
      getOrAdd(known, `${lookahead} ${everyCell}`, () =>
        analyzeLookahead(lookaheadSearchOf(analyses.search().lalr), lookahead, everyCell),
      ),
  };
  return analyses;
}
