// A grammar for tools that need its rules and their types, but no parser.
import type { Report } from "../diagnostics.ts";
import type { Host } from "../host.ts";
import { Refusal, withinLimits } from "../limits.ts";
import type { SourceFile } from "../source.ts";
import { sequencesOf } from "./exprs.ts";
import type { Grammar, Rule } from "./model.ts";
import { collectNodes } from "./nodes.ts";
import { resolveGrammar } from "./resolve.ts";

/**
 * The rules as they are written, with those that no entry leads to among them. Null if a file cannot be read.
 * After other errors it holds placeholders.
 */
export function resolveAlone(file: SourceFile, host: Host, report: Report): Grammar | null {
  const resolved = withinLimits(() => resolveGrammar(file, host, new Set(), report), Refusal);
  if (!resolved) return null;
  const grammar = resolved.written ?? resolved;
  // A template that nothing uses has no arguments, and an unused rule must not change the type of a node that is used.
  const isApart = (rule: Rule) =>
    ![...(rule.parameters?.values() ?? [])].includes(null) &&
    !sequencesOf(rule).some(({ shape }) => shape?.kind === "node" && grammar.nodes.has(shape.type));
  const rules = [...grammar.rules, ...grammar.unusedRules.filter(isApart)];
  return { ...grammar, rules, nodes: collectNodes(rules) };
}
