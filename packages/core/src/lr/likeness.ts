// Numbers the states, columns and reductions of an LR table by what they are in the grammar as it is written. Copies that
// differ only in a flag or a variant get the same number, and minimize.ts merges those of them that act alike.
import { isBlankLeaf } from "../grammar/exprs.ts";
import type { Alternative } from "../grammar/model.ts";
import { type Production, readsWord, type Step, stepsOf } from "../net/bnf.ts";
import type { Place } from "../source.ts";
import { ascending, numbering, range, remembering, unique } from "../support/collections.ts";
import { Sequences } from "../support/sequences.ts";
import type { LrTables } from "./tables.ts";

function numberingOfAlternatives(): (alternative: Alternative) => string {
  const idOf = numbering<Place>();
  return ({ place, rule }) => `${idOf(place)} ${rule.name}`;
}

/** States are alike if their kernels hold the same points of the same alternatives. */
export function stateLikeness({ net, kernels, wordStates, returns }: LrTables): number[] {
  const written = numberingOfAlternatives();
  const alternativeNumber = numbering<string>();
  const numberOfAlternative = remembering((alternative: Alternative) => alternativeNumber(written(alternative)));
  const kindNumber = numbering<string | undefined>();
  const [points, likenesses] = [new Sequences(), new Sequences()];
  const itemNumbers = new Int32Array(net.items.length).fill(-1);
  const numberOf = (item: number) => {
    if (itemNumbers[item] >= 0) return itemNumbers[item];
    const { nonterminal, production, position } = net.items[item].point.label;
    const last = kindNumber(position ? stepsOf(production)[position - 1].kind : undefined);
    const point = nonterminal
      ? [numberOfAlternative(production.alternative), +!nonterminal.rule, position, last]
      : [item];
    return (itemNumbers[item] = points.add(point));
  };
  const afterWord = new Set(wordStates);
  return kernels.map((kernel, state) => {
    const items = kernel.length > 1 ? unique(kernel.map(numberOf)).sort(ascending) : kernel.map(numberOf);
    items.push(+afterWord.has(state) + 2 * +returns.has(state));
    return likenesses.add(items);
  });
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
  const written = numberingOfAlternatives();
  const idOf = numbering<object>();
  const kindOf = (step: Step) =>
    step.kind === "helper" ? step.kind : `${step.kind} ${isBlankLeaf(step)} ${readsWord(step, net.grammar.lexicon)}`;
  const keyOf = remembering((production: Production) => {
    const { alternative, reduction } = production;
    // Each copy of an alternative has a builder of its own.
    const owner = reduction.kind === "build" ? idOf(alternative) : written(alternative);
    const value = JSON.stringify(reduction, (name, part: object | null) =>
      part && (name === "action" || name === "until") ? idOf(part) : part,
    );
    return `${owner} ${stepsOf(production).map(kindOf).join()} ${value}`;
  });
  return reductions
    .map(({ production, runs, isRule }) => `${runs} ${isRule} ${keyOf(production)}`)
    .map(numbering<string>());
}
