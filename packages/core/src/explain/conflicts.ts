// One report for each mistake, however many pairs of alternatives it sets at odds: an example, its two readings,
// and a fix.
import type { Report } from "../diagnostics.ts";
import type { Alternative } from "../grammar/model.ts";
import { withinLimits } from "../limits.ts";
import type { LrConflict, LrAnalysis } from "../lr/construct.ts";
import { type Witness, lastingWitness } from "../lr/decide.ts";
import type { ProductionNet } from "../net/productions.ts";
import { getOrAdd, minBy } from "../support/collections.ts";
import { completer, callerPathsOf } from "./completion.ts";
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

const maxWitnesses = 3;
const manyConflicts = 10;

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
  const { search, conflicts } = analysis;
  const { net } = search.lalr;
  const callerPaths = callerPathsOf(search);
  const complete = completer(search, callerPaths);
  const spell = speller(net.grammar.lexicon);

  const traceWitness = (conflict: LrConflict, { actions: [a, b], ...rest }: Witness, effort: number): Finding => {
    // The reading that ends goes first.
    const witness: Witness = { ...rest, actions: a > 0 ? [b, a] : [a, b] };
    const example = withinLimits(() => trace(search, complete, witness, effort));
    return { conflict, witness, example: example && { ...example, ...contrast(net, example) } };
  };
  const findings = new Map<LrConflict, Finding>();
  const investigate = (conflict: LrConflict) =>
    getOrAdd(findings, conflict, () => {
      const effort = Math.max(100, Math.floor(1500 / conflicts.length));
      const nearest = traceWitness(conflict, conflict.witness, effort);
      // Another cell may give a shorter example, but among many conflicts that is not worth the wait.
      if (nearest.example?.ambiguous && conflicts.length > manyConflicts) return nearest;
      const others = conflict.cells.slice(1, maxWitnesses).flatMap(({ state, token, actions }) => {
        const witness = withinLimits(() => lastingWitness(search, state, [token], actions, lookahead));
        return witness ? traceWitness(conflict, witness, effort) : [];
      });
      const traced = [nearest, ...others];
      const shorter = traced.flatMap(({ witness, example }) => {
        const witnesses = example && withinLimits(() => shortened(search, callerPaths, witness));
        return witnesses?.map((other) => traceWitness(conflict, other, effort)) ?? [];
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
  const unranked = new Map(conflicts.map((conflict) => [conflict, conflict.alternatives.filter(lacksLevel).length]));
  for (const conflict of conflicts.toSorted((a, b) => unranked.get(b)! - unranked.get(a)!)) {
    const sketch = tables.length ? traceWitness(conflict, conflict.witness, 0) : null;
    const finding = sketch && tableOf(suspects(sketch)) ? sketch : investigate(conflict);
    const operators = suspects(finding);
    let table = tableOf(operators);
    if (!table && operators.length && finding.example?.ambiguous)
      tables.push((table = { findings: [], operators: new Set() }));
    (table?.findings ?? others).push(finding);
    for (const operator of operators) table?.operators.add(operator);
  }
  const unexplained = others.filter((finding) => !tableOf(suspects(finding))?.findings.push(finding));
  unexplained.sort((a, b) => sizeOf(a.example) - sizeOf(b.example));
  reportConflicts({ search, lookahead, limit, spell, report }, tables, unexplained);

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
