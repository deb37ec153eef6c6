// Remembers the plans of the grammars that were compiled last. An edit to actions, types or comments leaves a grammar
// that corresponds to the remembered one (compare.ts). That one is then given the new code and places, and its plan,
// which refers to it throughout, serves again.
import type { Report } from "../diagnostics.ts";
import { allExprs } from "../grammar/exprs.ts";
import type { Grammar } from "../grammar/model.ts";
import type { EngineOptions } from "../options.ts";
import { planParser, type Verdict } from "../plan/plan.ts";
import { Recent } from "../support/recent.ts";
import { type Correspondence, correspondence } from "./compare.ts";

interface Remembered {
  grammar: Grammar;
  verdict: Verdict;
  warnings: ((report: Report) => void)[];
  weight: number;
}

/** A plan weighs its states and items, and a little more. The JavaScript example comes to about a quarter of this. */
const capacity = 50_000;
const leastWeight = 1_000;

const plans = new Recent<Remembered>(capacity, ({ weight }) => weight);

/**
 * Gives what `planParser` does, and reports the same. A later call for the same file may change the grammar and the
 * verdict, so a caller must not keep them beyond that.
 */
export function planOrReuse(grammar: Grammar, options: Required<EngineOptions>, report: Report): Verdict {
  const key = JSON.stringify([grammar.file.name, options]);
  const known = plans.get(key);
  const found = known && correspondence(known.grammar, grammar);
  if (found) {
    update(known.grammar, grammar, found);
    for (const warn of known.warnings) warn(report);
    return known.verdict;
  }
  const warnings: Remembered["warnings"] = [];
  const verdict = planParser(grammar, options, report, (warn) => {
    warnings.push(warn);
    warn(report);
  });
  if (verdict.plan)
    plans.set(key, {
      grammar,
      verdict,
      warnings,
      weight: leastWeight + verdict.plan.states + allExprs(grammar).length,
    });
  return verdict;
}

function update(earlier: Grammar, later: Grammar, { files, actions, captures, places }: Correspondence): void {
  for (const [file, { text }] of files) file.text = text;
  places.earlier.forEach((place, index) => {
    place.start = places.later[index].start;
    place.end = places.later[index].end;
  });
  const earlierCaptures = inverted(captures);
  for (const [action, { javascript, mentions, captures: labels }] of actions)
    Object.assign(action, { javascript, mentions, captures: labels.map((own) => earlierCaptures.get(own)!) });
  const earlierFiles = inverted(files);
  const imports = later.imports.map((own) => ({ ...own, file: earlierFiles.get(own.file) ?? own.file }));
  // The plan may hold copies of the grammar, which share this list.
  earlier.imports.splice(0, Infinity, ...imports);
}

function inverted<T>(map: Map<T, T>): Map<T, T> {
  const inverse = new Map<T, T>();
  map.forEach((value, key) => inverse.set(value, key));
  return inverse;
}
