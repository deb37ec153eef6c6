export { type Analysis, analyze, compile, type Compiled, freePositions } from "./compile.ts";
export { type Diagnostic, type DiagnosticCode, formatDiagnostic, GrammarError, isError } from "./diagnostics.ts";
export type { SourceMap } from "./emit/source-map.ts";
export { decode, decodeGrammar } from "./encoding.ts";
export type { Conflict } from "./explain/conflicts.ts";
export type { FreePositions } from "./free/list.ts";
export type { Host } from "./host.ts";
export { type Engine, type EngineOptions, engineOptions, engines, type Options } from "./options.ts";
export { didYouMean, plural } from "./support/text.ts";
