// The parts of the passes that other packages of this repository build on. None of it is public API.
export { check } from "./compile.ts";
export { createReporter, type Diagnostic, diagnostic, GrammarError } from "./diagnostics.ts";
export { type ActionModule, actionModules } from "./emit/types/action-modules.ts";
export { resolveAlone } from "./grammar/alone.ts";
export type { ConflictCounts, Grammar } from "./grammar/model.ts";
export type { Host } from "./host.ts";
export { limits, Refusal } from "./limits.ts";
export type { LalrAutomaton } from "./lr/actions.ts";
export { resolveCells } from "./lr/resolve.ts";
export { between, difference, union } from "./scanner/char-set.ts";
export { searchProduct } from "./scanner/overlap.ts";
export { compilePattern, matchLength, type Pattern } from "./scanner/pattern.ts";
export { readRegex, type Regex } from "./scanner/regex.ts";
export { lineAndColumn, type Place, placeOf, type SourceFile, sourceFile, type Span, textAt } from "./source.ts";
export { addTo, getOrAdd, groupBy, minBy, reachable, unique } from "./support/collections.ts";
export { plural, series } from "./support/text.ts";
export { isBindable } from "./syntax/typescript.ts";
