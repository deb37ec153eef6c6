// Explains the conflicts of an LR analysis. There is one report for each mistake, however many pairs of alternatives
// conflict because of it: an example, its two readings, and fixes.
import type { Report } from "../diagnostics.ts";
import type { LrAnalysis, LrConflict } from "../lr/construct.ts";
import type { ProductionNet } from "../net/productions.ts";
import type { Finding } from "./findings.ts";
import { converges } from "./matches.ts";
import { findMistakes } from "./mistakes.ts";
import { reportMistakes } from "./reports.ts";
import { speller, type Word } from "./samples.ts";
import { toolsFor } from "./tools.ts";

export interface Conflict {
  kind: "shift/reduce" | "reduce/reduce" | "convergence";
  /** Two whole texts that the parser cannot tell apart where it must choose. Empty if the shortest are very long. */
  inputs: [string, string];
  /** Whether they are one text with two parses. */
  ambiguous: boolean;
}

/** What it takes to draw an example. */
export interface Traced {
  net: ProductionNet;
  example: NonNullable<Finding["example"]>;
  spell: (tokens: number[]) => Word[];
}

export interface TracedConflict extends Conflict {
  traced?(): Traced | null;
}

/**
 * `limit` names what keeps the parser from looking further, if more than an option does. A conflict that no report
 * shows is traced only when its fields are read.
 */
export function explainConflicts(analysis: LrAnalysis, lookahead: number, report: Report, limit?: string): Conflict[] {
  const { search, conflicts } = analysis;
  const { net } = search.lalr;
  const spell = speller(net.grammar.lexicon);
  const tools = toolsFor(analysis, lookahead);
  const { investigate } = tools.finder;
  reportMistakes({ ...tools, search, lookahead, limit, spell, report }, findMistakes(conflicts, tools));

  const textOf = (conflict: LrConflict, side: number) =>
    spell(investigate(conflict).example?.readings[side].tokens ?? [])
      .map(({ gap, text }) => gap + text)
      .join("");
  return conflicts.map((conflict): TracedConflict => ({
    traced() {
      const { example } = investigate(conflict);
      return example && { net, example, spell };
    },
    get kind() {
      const { witness, example } = investigate(conflict);
      return witness.actions[1] > 0 ? "shift/reduce" : example && converges(example) ? "convergence" : "reduce/reduce";
    },
    get inputs(): [string, string] {
      return [textOf(conflict, 0), textOf(conflict, 1)];
    },
    get ambiguous() {
      return investigate(conflict).example?.ambiguous ?? false;
    },
  }));
}
