// yacc lets a rule's alternatives lie apart and we keep them together, which can turn a reduce/reduce conflict.
import { type LalrAutomaton, groupBy, lineAndColumn, minBy, resolveCells } from "@gramloom/core/internals";
import type { Note, Spec, Sym } from "./model.ts";

/** `core` is the automaton of the converted grammar. */
export function noteReordered(
  lalr: LalrAutomaton,
  { productions, file }: Spec,
  names: Map<Sym, string>,
  note: Note,
): void {
  const { grammar, items } = lalr.net;
  const byName = groupBy(
    productions.filter(({ isDropped }) => !isDropped),
    ({ rule }) => names.get(rule),
  );
  for (const { remaining, chosen } of resolveCells(lalr, grammar.yacc!).conflicts) {
    if (chosen >= 0) continue;
    const originals = remaining.flatMap((action) => {
      const { alternative } = items[~action].point.label.production;
      return byName.get(alternative.rule.name)?.[alternative.rule.alternatives.indexOf(alternative)] ?? [];
    });
    const first = minBy(originals, ({ order }) => order);
    if (!first || first === originals[0]) continue;
    const { line } = lineAndColumn(file.text, originals[0].place.start);
    note(
      first.place,
      `This won a reduce/reduce conflict with the alternative on line ${line}, which now comes first and wins.`,
    );
  }
}
