// The code of the reductions, for the LR and graph drivers. Each builds its production's value on the parser's stack,
// where `top` is the slot of the production's first step, and gets the value.
import { hasMidAction, isBlankLeaf } from "../../grammar/exprs.ts";
import { type Production, type Slots, stepsOf } from "../../net/bnf.ts";
import type { Value } from "../../net/value.ts";
import { groupBy, range } from "../../support/collections.ts";
import { block, caseLabels, indent, quote, wrapped } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { printValue, type Sources } from "../values/print.ts";

/**
 * A switch in the driver's loop is the fastest once all its cases have run. But each case that runs for the first time
 * throws the loop's optimized code away, so past this many, each reduction is a function of its own.
 */
const maxSwitchCases = 12;
/** A switch is also smaller. V8 does not optimize a function past some 60 KB of bytecode, which this stays well under. */
const maxSmallSwitchCases = 150;

/** The statements that run the reduction numbered `reduction`. Productions with the same code share it. */
export function reductionDispatch(productions: (Production | null)[], emitter: Emitter): string[] {
  const { linker } = emitter;
  const bodies = productions.map((production) => (production ? reductionCode(production, emitter) : []));
  const groups = groupBy(range(productions.length), (index) => bodies[index].join("\n"));
  groups.delete("");
  const ruleOf = ([index]: number[]) => productions[index]!.alternative.rule.declaredName;

  if (groups.size <= (emitter.favoursSize ? maxSmallSwitchCases : maxSwitchCases)) {
    const cases = [...groups.values()].flatMap((indexes) => [
      ...caseLabels(indexes).map((line, i) => (i ? line : `${line} // ${ruleOf(indexes)}`)),
      ...indent([...bodies[indexes[0]], "break;"]),
    ]);
    return groups.size ? block("switch (reduction)", cases) : [];
  }

  const parameters = "top, values, starts, ends, lastEnd";
  const names = productions.map(() => "null");
  for (const indexes of groups.values()) {
    const name = linker.declare("lr", `reduce_${ruleOf(indexes)}`, (own) =>
      block(`function ${own}(${parameters})`, bodies[indexes[0]]).join("\n"),
    );
    for (const index of indexes) names[index] = name;
  }
  const table = linker.declare(
    "lr",
    "reducers",
    (name) => `const ${name} = [\n${indent(wrapped(names.map((own) => `${own},`))).join("\n")}\n];`,
  );
  return [`${table}[reduction]?.(${parameters});`];
}

function slot(index: number): string {
  return index ? `top + ${index}` : "top";
}

export function reductionCode(production: Production, { grammar, builderOf, values, favoursSize }: Emitter): string[] {
  // The driver for Jison's grammars puts a token's value on the stack.
  const shiftsValues = values.countsTokens && !!grammar.yacc?.jison;
  const { reduction, alternative } = production;
  const steps = stepsOf(production);
  const spanOf = (source: Slots) => (source.kind === "span" ? source : { first: source.slot, limit: source.slot + 1 });
  const sources: Sources<Slots> = {
    value(source) {
      const at = slot(spanOf(source).first);
      // Without their constants, many productions have the same code.
      if (source.kind === "text" && source.constant !== null && !favoursSize) return quote(source.constant);
      if (source.kind === "text" && values.countsTokens)
        return shiftsValues ? `values[${at}]` : `$lexedValues[starts[${at}]]`;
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
    emptyCounts: (source) => [`$emptyCounts[${slot(spanOf(source).first)}]`],
  };
  const print = (value: Value<Slots>) => printValue(value, sources, values);
  const record = (first: number, continues: boolean) => {
    const limit = steps.length - +continues;
    return first < limit
      ? [
          `$record(values, starts, ends, ${slot(first)}, ${slot(limit)}${values.tracksEmptyNodes ? ", $emptyCounts" : ""});`,
        ]
      : [];
  };

  switch (reduction.kind) {
    case "value": {
      const value = print(reduction.value);
      // A token's slot, and that of an empty match, already holds null.
      const isThere =
        value === "values[top]" || (value === "null" && !shiftsValues && (steps[0]?.kind ?? "token") === "token");
      return isThere ? [] : [`values[top] = ${value};`];
    }
    case "append":
      return reduction.lists.flatMap(({ list, parts }) =>
        parts.map(({ value, spread }) =>
          spread
            ? `$appendAll(${print(list)}, ${print(value)});`
            : `${print(list)} = $append(${print(list)}, ${print(value)});`,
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
