// The parts of the passes that other packages of this repository build on. None of it is public API.
export { actionScope } from "@gramloom/runtime";
export { check } from "./compile.ts";
export {
  createReporter,
  type Diagnostic,
  diagnostic,
  type Edit,
  type Fix,
  GrammarError,
  isError,
  type Subject,
  subjectOf,
} from "./diagnostics.ts";
export { type ActionModule, actionModules } from "./emit/types/action-modules.ts";
export { replaceNames } from "./emit/types/annotations.ts";
export { isBuiltInType } from "./emit/types/type-names.ts";
export { notesOn } from "./explain/notes.ts";
export { resolveAlone } from "./grammar/alone.ts";
export { optionNames } from "./grammar/file-options.ts";
export { includedPath } from "./grammar/load.ts";
export type { ConflictCounts } from "./grammar/model.ts";
export { reportUndefined } from "./grammar/names.ts";
export { lists } from "./grammar/templates.ts";
export type { Host } from "./host.ts";
export { describer, type Description, type Question } from "./inspect/describe.ts";
export { limits, Refusal } from "./limits.ts";
export type { LalrAutomaton } from "./lr/actions.ts";
export { asJisonBuildsIt } from "./lr/jison.ts";
export { resolveCells } from "./lr/resolve.ts";
export { between, type CharSet, difference, union } from "./scanner/char-set.ts";
export { searchProduct } from "./scanner/overlap.ts";
export { compilePattern, matchLength, type Pattern } from "./scanner/pattern.ts";
export { fragmentsIn, readRegex, type Regex } from "./scanner/regex.ts";
export { lineAndColumn, type Place, placeOf, type SourceFile, sourceFile, type Span, textAt } from "./source.ts";
export { addTo, getOrAdd, groupBy, minBy, once, reachable, unique } from "./support/collections.ts";
export { plural, series } from "./support/text.ts";
export { isBindable } from "./syntax/typescript.ts";
