// One report for each mistake, however many pairs of alternatives it sets at odds: an example, its two readings,
// and a fix.
import type { Report } from "../diagnostics.ts";
import type { Alternative } from "../grammar/model.ts";
import { withinLimits } from "../limits.ts";
import type { Cause, LrAnalysis } from "../lr/construct.ts";
import { type Clash, lastingClash } from "../lr/decide.ts";
import type { ProductionNet } from "../net/productions.ts";
import { getOrAdd, minBy } from "../support/collections.ts";
import { completer, waysOutOf } from "./completion.ts";
import { contrast, converges } from "./matches.ts";
import { operatorFinder } from "./operators.ts";
import { type Finding, reportConflicts } from "./reports.ts";
import { speller, type Word } from "./samples.ts";
import { shortened } from "./shorten.ts";
import { type Example, trace } from "./trace.ts";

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

const clashesPerCause = 3;
const manyCauses = 10;

/** Those that are ambiguous come first. */
function sizeOf(example: Example | null): number {
  if (!example) return Infinity;
  return (example.ambiguous ? 0 : 1e6) + example.readings[0].tokens.length + example.readings[1].tokens.length;
}

/**
 * `limit` names what keeps the parser from looking further, if more than an option does. A conflict that no report
 * shows is traced only when its fields are read.
 */
export function explainConflicts(analysis: LrAnalysis, lookahead: number, report: Report, limit?: string): Conflict[] {
  const { judge, causes } = analysis;
  const { net } = judge.core;
  const waysOut = waysOutOf(judge);
  const complete = completer(judge, waysOut);
  const spell = speller(net.grammar.lexicon);

  const traceClash = (cause: Cause, { actions: [a, b], ...rest }: Clash, effort: number): Finding => {
    // The reading that ends goes first.
    const clash: Clash = { ...rest, actions: a > 0 ? [b, a] : [a, b] };
    const example = withinLimits(() => trace(judge, complete, clash, effort));
    return { cause, clash, example: example && { ...example, ...contrast(net, example) } };
  };
  const findings = new Map<Cause, Finding>();
  const investigate = (cause: Cause) =>
    getOrAdd(findings, cause, () => {
      const effort = Math.max(100, Math.floor(1500 / causes.length));
      const nearest = traceClash(cause, cause.clash, effort);
      // Another cell may give a shorter example, but among many conflicts that is not worth the wait.
      if (nearest.example?.ambiguous && causes.length > manyCauses) return nearest;
      const others = cause.cells.slice(1, clashesPerCause).flatMap(({ state, token, actions }) => {
        const clash = withinLimits(() => lastingClash(judge, state, [token], actions, lookahead));
        return clash ? traceClash(cause, clash, effort) : [];
      });
      const traced = [nearest, ...others];
      const shorter = traced.flatMap(({ clash, example }) => {
        const clashes = example && withinLimits(() => shortened(judge, waysOut, clash));
        return clashes?.map((other) => traceClash(cause, other, effort)) ?? [];
      });
      return minBy([...traced, ...shorter], ({ example }) => sizeOf(example))!;
    });

  // An operator without a level upsets many pairs. Any example of such a pair shows it, with no search.
  const tables: { findings: Finding[]; operators: Set<Alternative> }[] = [];
  const tableOf = (operators: Alternative[]) =>
    tables.find((table) => operators.some((own) => [...table.operators].some(({ rule }) => rule === own.rule)));
  const { lacksLevel, unrankedOperators } = operatorFinder();
  const suspects = ({ example }: Finding) => (example ? unrankedOperators(example) : []);
  const others: Finding[] = [];
  const unranked = new Map(causes.map((cause) => [cause, cause.alternatives.filter(lacksLevel).length]));
  for (const cause of causes.toSorted((a, b) => unranked.get(b)! - unranked.get(a)!)) {
    const sketch = tables.length ? traceClash(cause, cause.clash, 0) : null;
    const finding = sketch && tableOf(suspects(sketch)) ? sketch : investigate(cause);
    const operators = suspects(finding);
    let table = tableOf(operators);
    if (!table && operators.length && finding.example?.ambiguous)
      tables.push((table = { findings: [], operators: new Set() }));
    (table?.findings ?? others).push(finding);
    for (const operator of operators) table?.operators.add(operator);
  }
  const unexplained = others.filter((finding) => !tableOf(suspects(finding))?.findings.push(finding));
  unexplained.sort((a, b) => sizeOf(a.example) - sizeOf(b.example));
  reportConflicts({ judge, lookahead, limit, spell, report }, tables, unexplained);

  const textOf = (cause: Cause, side: number) =>
    spell(investigate(cause).example?.readings[side].tokens ?? [])
      .map(({ gap, text }) => gap + text)
      .join("");
  return causes.map((cause): TracedConflict => ({
    traced() {
      const { example } = investigate(cause);
      return example && { net, example, spell };
    },
    get kind() {
      const { clash, example } = investigate(cause);
      return clash.actions[1] > 0 ? "shift/reduce" : example && converges(example) ? "convergence" : "reduce/reduce";
    },
    get inputs(): [string, string] {
      return [textOf(cause, 0), textOf(cause, 1)];
    },
    get ambiguous() {
      return investigate(cause).example?.ambiguous ?? false;
    },
  }));
}
