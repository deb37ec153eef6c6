// The code of the reductions, for the LR and graph drivers: a switch that builds each production's value on the
// parser's stack. `top` is the slot of the production's first step, and gets the value.
import { hasMidAction, isBlankLeaf } from "../../grammar/exprs.ts";
import { type Production, type Slots, stepsOf } from "../../net/bnf.ts";
import type { Value } from "../../net/value.ts";
import { groupBy, range } from "../../support/collections.ts";
import { block, caseLabels, indent, quote } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { printValue, type Sources } from "../values/print.ts";

/** V8 does not optimize a function past some 60 KB of bytecode, which this much source stays well under. */
const maxSwitchLength = 40_000;

export function reductionSwitch(productions: (Production | null)[], emitter: Emitter): string[] {
  const { linker } = emitter;
  const bodies = productions.map((production) => (production ? reductionCode(production, emitter) : []));
  const groups = groupBy(range(productions.length), (index) => bodies[index].join("\n"));
  groups.delete("");
  const parts: string[][] = [[]];
  const partOf: number[] = [];
  let size = 0;
  for (const [code, indexes] of groups) {
    size += code.length;
    if (size > maxSwitchLength) {
      parts.push([]);
      size = code.length;
    }
    for (const index of indexes) partOf[index] = parts.length;
    const comment = ` // ${productions[indexes[0]]!.alternative.rule.declaredName}`;
    parts
      .at(-1)!
      .push(
        ...caseLabels(indexes).map((line, i) => (i ? line : line + comment)),
        ...indent([...bodies[indexes[0]], "break;"]),
      );
  }
  if (parts.length === 1) return groups.size ? block("switch (reduction)", parts[0]) : [];

  const parameters = "reduction, top, values, starts, ends, emptyCounts, lastEnd";
  const names = parts.map((cases) =>
    linker.declare("lr", "reduce", (name) =>
      block(`function ${name}(${parameters})`, block("switch (reduction)", cases)).join("\n"),
    ),
  );
  const table = linker.declare(
    "lr",
    "reducers",
    (name) => `const ${name} = [${productions.map((_, index) => names[partOf[index] - 1] ?? "null").join(", ")}];`,
  );
  return [`${table}[reduction]?.(${parameters});`];
}

function slot(index: number): string {
  return index ? `top + ${index}` : "top";
}

export function reductionCode(production: Production, { builderOf, values, favoursSize }: Emitter): string[] {
  const { reduction, alternative } = production;
  const steps = stepsOf(production);
  const spanOf = (source: Slots) => (source.kind === "span" ? source : { first: source.slot, limit: source.slot + 1 });
  const sources: Sources<Slots> = {
    value(source) {
      const at = slot(spanOf(source).first);
      // Without their constants, many productions have the same code.
      if (source.kind === "text" && source.constant !== null && !favoursSize) return quote(source.constant);
      if (source.kind === "text") return `$input.slice(starts[${at}], ends[${at}])`;
      return source.kind === "part" ? `values[${at}][${source.part}]` : `values[${at}]`;
    },
    start(source) {
      const { first, limit } = spanOf(source);
      if (first === limit) return sources.end(source);
      const mayBeEmpty = steps.slice(first, limit).every((step) => step.kind === "helper" || isBlankLeaf(step));
      return mayBeEmpty ? `Math.min(starts[${slot(first)}], ${sources.end(source)})` : `starts[${slot(first)}]`;
    },
    end: (source) => (spanOf(source).limit === steps.length ? "lastEnd" : `ends[${slot(spanOf(source).limit - 1)}]`),
    emptyCounts: (source) => [`emptyCounts[${slot(spanOf(source).first)}]`],
  };
  const print = (value: Value<Slots>) => printValue(value, sources, values);
  const record = (first: number, continues: boolean) => {
    const limit = steps.length - +continues;
    return first < limit ? [`$record(values, starts, ends, emptyCounts, ${slot(first)}, ${slot(limit)});`] : [];
  };

  switch (reduction.kind) {
    case "value": {
      const value = print(reduction.value);
      // A token's slot, and that of an empty match, already holds null.
      const isThere = value === "values[top]" || (value === "null" && (steps[0]?.kind ?? "token") === "token");
      return isThere ? [] : [`values[top] = ${value};`];
    }
    case "append":
      return reduction.lists.flatMap(({ list, parts }) =>
        parts.map(({ value, spread }) =>
          spread ? `$appendAll(${print(list)}, ${print(value)});` : `${print(list)}.push(${print(value)});`,
        ),
      );
    case "record":
      return [...record(0, reduction.continues), `$branches.push(${reduction.branch});`];
    case "build": {
      const { resumes, continues, until } = reduction;
      const lines = [...record(+resumes, continues), `$takenEnd = ends[${resumes ? "top" : "top - 1"}];`];
      if (!resumes) lines.push(`values[top] = ${builderOf(alternative)}();`);
      if (hasMidAction(alternative))
        lines.push(until ? "values[top].next();" : "values[top] = values[top].next().value;");
      return lines;
    }
  }
}
