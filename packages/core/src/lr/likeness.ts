// Numbers the states, columns and reductions of an LR table by what they are in the grammar as it is written. Copies that
// differ only in a flag or a variant get the same number, and minimize.ts merges those of them that act alike.
import { isBlankLeaf } from "../grammar/exprs.ts";
import type { Alternative } from "../grammar/model.ts";
import { type Production, type Step, stepsOf } from "../net/bnf.ts";
import type { Place } from "../source.ts";
import { ascending, getOrAdd, numbering, range, unique } from "../support/collections.ts";
import type { LrTables } from "./tables.ts";

function numberingOfAlternatives(): (alternative: Alternative) => string {
  const idOf = numbering<Place>();
  return ({ place, rule }) => `${idOf(place)} ${rule.name}`;
}

/** States are alike if their kernels hold the same points of the same alternatives. */
export function stateLikeness({ net, kernels, wordStates, returns }: LrTables): number[] {
  const written = numberingOfAlternatives();
  const itemNumber = numbering<string | number>();
  const itemNumbers: number[] = [];
  const numberOf = (item: number) => {
    const { nonterminal, production, position } = net.items[item].point.label;
    if (!nonterminal) return itemNumber(item);
    const last = stepsOf(production)[position - 1];
    return itemNumber(`${written(production.alternative)} ${!nonterminal.rule} ${position} ${last?.kind}`);
  };
  const readsWord = new Set(wordStates);
  return kernels
    .map((kernel, state) => {
      const items = unique(kernel.map((item) => (itemNumbers[item] ??= numberOf(item)))).sort(ascending);
      return `${items.join()} ${readsWord.has(state)} ${returns.has(state)}`;
    })
    .map(numbering<string>());
}

/** A terminal's column keeps its own number. */
export function columnLikeness({ net, columns, width }: LrTables): number[] {
  const written = numberingOfAlternatives();
  const numberOf = numbering<string>();
  const numbers = range(width);
  net.nonterminals.forEach(({ skeleton: { rule }, starts }, index) => {
    const { alternative } = net.items[starts[0]].point.label.production;
    numbers[columns[net.terminals + index]] = net.terminals + numberOf(rule?.name ?? written(alternative));
  });
  return numbers;
}

/** Reductions are alike in all that their code and their nodes in a concrete tree depend on, but for their column. */
export function reductionLikeness({ net, reductions }: LrTables): number[] {
  const { word } = net.grammar.lexicon;
  const written = numberingOfAlternatives();
  const idOf = numbering<object>();
  const kindOf = (step: Step) =>
    step.kind === "helper"
      ? step.kind
      : `${step.kind} ${isBlankLeaf(step)} ${step.kind === "token" && !!word && step.tokens.includes(word.id)}`;
  const keys = new Map<Production, string>();
  const keyOf = (production: Production) => {
    const { alternative, reduction } = production;
    // Each copy of an alternative has a builder of its own.
    const owner = reduction.kind === "build" ? idOf(alternative) : written(alternative);
    const value = JSON.stringify(reduction, (name, part: object | null) =>
      part && (name === "action" || name === "until") ? idOf(part) : part,
    );
    return `${owner} ${stepsOf(production).map(kindOf).join()} ${value}`;
  };
  return reductions
    .map(({ production, runs, isRule }) => `${runs} ${isRule} ${getOrAdd(keys, production, () => keyOf(production))}`)
    .map(numbering<string>());
}
