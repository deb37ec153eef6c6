import type { Report } from "../diagnostics.ts";
import type { LrAnalysis } from "../lr/construct.ts";
import { alternativeOf } from "../lr/decide.ts";
import { forkBounds } from "../lr/forks.ts";
import { setOption } from "./fixes.ts";

export function warnUnprovedForks(analysis: LrAnalysis, forks: number, report: Report): void {
  const { lalr } = analysis.search;
  const warned = new Set<object>();
  const boundOf = forkBounds(analysis);
  for (const [cell, { kind }] of analysis.decisions) {
    if (kind !== "conflict") continue;
    const alternative = alternativeOf(lalr, cell, cell.actions.at(-1)!);
    const bound = warned.has(alternative) ? 0 : boundOf(cell);
    if (bound <= forks) continue;
    warned.add(alternative);
    const where = `The parser forks at the end of this alternative, before ${lalr.net.grammar.lexicon.tokens[cell.token].label}`;
    const [finding, advice] =
      bound < Infinity
        ? [`up to ${bound} parses may then be alive`, `\`option forks = ${bound};\` is always enough.`]
        : [
            "it may fork again before that is settled",
            "Forks are a last resort: remove the conflict, which shows without the option, or use `option engine = earley;`.",
          ];
    const fix =
      bound < Infinity
        ? { advice: `allow ${bound} forks`, edits: setOption(lalr.net.grammar, "forks", bound) }
        : { advice: "use the general engine, which is slower", edits: setOption(lalr.net.grammar, "engine", "earley") };
    report(
      "unproved-forks",
      { ...alternative.place, fixes: [fix] },
      `${where}, and ${finding}.\nText that needs more than ${forks} parses at once is the error \`limit\`.\n${advice}`,
    );
  }
}
