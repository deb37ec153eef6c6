// A grammar's LR analysis, from the compiler's sources.
import { readFileSync } from "node:fs";
import type { Host } from "@gramloom/core";
import {
  addTwins,
  analyzeLookahead,
  buildLalr,
  createReporter,
  type LrAnalysis,
  resolveGrammar,
  sourceFile,
} from "@gramloom/core/automata";

const host: Host = { read: (path) => readFileSync(path), realPath: (path) => path, resolvePackage: () => null };

/** The grammar must be valid, but for conflicts, and have no mid-rule action or general rule. */
export function grammarOf(source: string, filename = "grammar"): NonNullable<ReturnType<typeof resolveGrammar>> {
  const grammar = resolveGrammar(sourceFile(filename, source), host, new Set(), createReporter().report)!;
  addTwins(grammar);
  return grammar;
}

export function lrAnalysisOf(source: string, lookahead = 3, filename?: string): LrAnalysis {
  return analyzeLookahead(buildLalr(grammarOf(source, filename)), lookahead, true);
}
