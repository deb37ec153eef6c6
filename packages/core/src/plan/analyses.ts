// What several engines need to know of a grammar. Each part is computed when it is first asked for.
import { type Predictability, predict } from "../ell/construct.ts";
import { type ScanContexts, scanContextsOf } from "../ell/contexts.ts";
import type { Grammar } from "../grammar/model.ts";
import { analyzeLookahead, buildCore, type LrAnalysis } from "../lr/construct.ts";
import type { Judge } from "../lr/decide.ts";
import { type Guides, guideSets } from "../net/guides.ts";
import { machineNet, type MachineNet } from "../net/machines.ts";
import { getOrAdd, once } from "../support/collections.ts";

export interface Analyses {
  grammar: Grammar;
  guides(): Guides;
  predictability(): Predictability;
  machines(): MachineNet;
  scanContexts(): ScanContexts;
  judge(): Judge;
  lr(lookahead: number, everyCell?: boolean): LrAnalysis;
}

export function analysesOf(grammar: Grammar): Analyses {
  const known = new Map<string, LrAnalysis>();
  const analyses: Analyses = {
    grammar,
    guides: once(() => guideSets(grammar)),
    predictability: once(() => predict(analyses.guides())),
    machines: once(() => machineNet(grammar)),
    scanContexts: once(() => scanContextsOf(analyses.machines())),
    judge: once(() => buildCore(grammar)),
    lr: (lookahead, everyCell = false) =>
      getOrAdd(known, `${lookahead} ${everyCell}`, () => analyzeLookahead(analyses.judge(), lookahead, everyCell)),
  };
  return analyses;
}
