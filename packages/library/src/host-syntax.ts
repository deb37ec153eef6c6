// Actions may use any standard syntax, and are not lowered. So a module can be valid and still too new for this Node.
import { SourceMap } from "node:module";
import { Script } from "node:vm";
import { diagnostic, GrammarError } from "@gramloom/core/diagnostics";
import type { Module } from "./compile-job.ts";
import { importHeader, sourcePaths } from "./relocate.ts";

/** The error for the first action that this Node cannot read, if there is one. */
export function unreadableAction({ code, map }: Module, grammar: string): GrammarError | null {
  const fault = syntaxFault(code);
  const payload = { ...map, file: "", sourceRoot: "", sources: sourcePaths(map, grammar) };
  const found = fault && new SourceMap(payload).findEntry(fault.line, fault.column);
  if (!found || !("originalSource" in found) || !found.originalSource) return null;

  const { originalSource: name, originalLine, originalColumn } = found;
  const text = map.sourcesContent[payload.sources.indexOf(name)];
  const start = text.split("\n", originalLine).reduce((sum, line) => sum + line.length + 1, originalColumn);
  const message =
    `This action has syntax that Node ${process.versions.node} lacks: ${fault.reason}.\n` +
    "Write it another way, run a later Node, or let a bundler lower it.";
  return new GrammarError([diagnostic("syntax", { file: { name, text }, start, end: start + 1 }, message)]);
}

/** Node gives no place for a module's syntax error, so the code is read as a script. Nothing of it runs. */
function syntaxFault(code: string): { line: number; column: number; reason: string } | null {
  const script = code
    .slice(0, code.lastIndexOf("\nexport default "))
    .replace(importHeader, (header) => header.replace(/.+/g, ""))
    .replace(/\bimport(?=\s*\.\s*meta)/g, "IMPORT");
  try {
    new Script(script, { filename: "parser" });
    return null;
  } catch (error) {
    const { stack = "", message } = error as Error;
    const place = /^parser:(\d+)\n.*\n(\s*)/.exec(stack);
    return place && { line: Number(place[1]) - 1, column: place[2].length, reason: message };
  }
}
