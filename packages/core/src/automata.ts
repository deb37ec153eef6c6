// The LR constructions on their own, for the tests and benchmarks that compare one with another. None of it is public API.
// Unlike internals.ts it does not reach the linker, so it runs without the build.
export { createReporter } from "./diagnostics.ts";
export { everyToken } from "./elr/macro-states.ts";
export { buildPilot } from "./elr/pilot.ts";
export { pilotTables } from "./elr/tables.ts";
export { packedNumbers, packedRows } from "./emit/tables/pack.ts";
export { resolveGrammar } from "./grammar/resolve.ts";
export { viewAutomaton } from "./inspect/states.ts";
export { type Action, addLookaheads, type LalrAutomaton } from "./lr/actions.ts";
export { itemsOf, transition } from "./lr/automaton.ts";
export { analyzeLookahead, buildLalr, type LrAnalysis } from "./lr/construct.ts";
export { conflictCellsOf, lookaheadSearchOf } from "./lr/decide.ts";
export { minimize } from "./lr/minimize.ts";
export { type Choice, type SplitState, splitStates } from "./lr/split.ts";
export { buildTables } from "./lr/tables.ts";
export { machineNet } from "./net/machines.ts";
export { isCall, startsOf } from "./net/model.ts";
export type { ProductionNet } from "./net/productions.ts";
export { addTwins } from "./net/twins.ts";
export { predictingAll, predictingToSave } from "./recur/construct.ts";
export { sourceFile } from "./source.ts";
export { rowOf } from "./support/rows.ts";
export { addTo, ascending, getOrAdd, groupBy, interner, numbering, reachable, unique } from "./support/collections.ts";
