// Chooses the recognizer, and where the scanner's trials start from.
import type { Plan } from "../../plan/model.ts";
import { needsTrials } from "../../scanner/contexts.ts";
import type { Emitter } from "../emitter.ts";

/** Whether the parser is deterministic but for its `general` rules. */
export function hasGeneralRules({ engine, grammar }: Plan): boolean {
  return engine !== "earley" && grammar.rules.some((rule) => rule.general);
}

export function emitRecognizer(plan: Plan, { linker, candidates }: Emitter): void {
  const { candidacy, engine, lr, descent, graph, earley } = plan;
  const general = hasGeneralRules(plan);
  const runsLr = (engine === "lr" || engine === "compact") && !descent;
  const hasConflictCells = runsLr && lr!.tables.conflictCells.length > 0;
  const scansByTrial =
    candidates.needsTrials() || ((hasConflictCells || engine === "compact") && needsTrials(candidacy.hazardous));
  const trails = general || (scansByTrial && !runsLr);
  linker.enable({
    general,
    trailingRecognizer: trails,
    savesAroundFallbacks: trails || plan.grammar.lexicon.tokens.some(({ isLayout, external }) => isLayout ?? external),
    quickTrials: scansByTrial && !trails && engine === "lr",
    pilotTrials: scansByTrial && !general && engine === "elr",
    stateRows: engine === "lr" && !general,
    readsAhead: hasConflictCells || plan.lookahead > 1,
    trialsOnLrStack: runsLr && (scansByTrial || lr!.forks > 1 || (hasConflictCells && engine === "compact")),
  });
  linker.provide("recognizer", {
    recognizer: { alias: earley ? "earleyRecognizer" : graph ? "graphRecognizer" : "lrRecognizer" },
    currentFrontier: { alias: trails ? "trailingFrontier" : scansByTrial ? "driverFrontier" : "givenFrontier" },
  });
}
