// The positions where a mid-rule action may stand.
import { isItem } from "../grammar/exprs.ts";
import { placeKey } from "../grammar/mid-actions.ts";
import type { Element, Grammar, Restriction } from "../grammar/model.ts";
import { emptyRule, rewriteGrammar } from "../grammar/rewrite.ts";
import { lookaheadNeeded } from "../lr/construct.ts";
import { machineNet } from "../net/machines.ts";
import { bitsOf, hasBit } from "../support/bits.ts";
import { getOrAdd } from "../support/collections.ts";
import type { Place } from "../source.ts";
import { judgePositions } from "./graph.ts";

/** Tells whether the position before an item of an alternative is free. All uses of a template share theirs. */
export type FreeTest = (item: number, alternative: { place: Place }) => boolean;

/** The grammar has no mid-rule actions. `lookahead` is what it needs, or null if it has conflicts at any allowed. */
export function freeTest(grammar: Grammar, lookahead: number | null): FreeTest {
  const keyOf = (index: number, alternative: { place: Place }) => `${placeKey(alternative)} ${index}`;
  const inserting = (inserted: (key: string, place: Place) => Element[]) =>
    rewriteGrammar(grammar, {
      alternatives: ({ alternatives, origin }) =>
        alternatives.map((alternative) => {
          let index = 0;
          const before = (element: Element) =>
            isItem(element) && origin !== "group" ? inserted(keyOf(index++, alternative), element.expr.place) : [];
          return { ...alternative, elements: alternative.elements.flatMap((element) => [...before(element), element]) };
        }),
    });

  const numbers = new Map<string, number>();
  const markers = new Map<Restriction, number>();
  const marked = inserting((key, place) => {
    const expr: Restriction = { kind: "restriction", forbidden: [], place };
    markers.set(
      expr,
      getOrAdd(numbers, key, () => numbers.size),
    );
    return [{ expr, capture: null }];
  });
  const { selfDeriving, contested, doubtful } = judgePositions(machineNet(marked), (restrictions) =>
    bitsOf(restrictions.flatMap((restriction) => markers.get(restriction) ?? [])),
  );

  const rebuilt = new Map<string, boolean>();
  const staysFree = (key: string) =>
    getOrAdd(rebuilt, key, () => {
      const empty = emptyRule(grammar.entries[0], null);
      return (
        lookaheadNeeded(
          inserting((other) => (other === key ? [empty] : [])),
          lookahead!,
        ) !== null
      );
    });
  return (index, alternative) => {
    const key = keyOf(index, alternative);
    const position = numbers.get(key);
    if (position === undefined || !hasBit(selfDeriving | contested | doubtful, position)) return true;
    // In a grammar with conflicts, §4: a position on one side of a conflict would change how that comes out.
    if (lookahead === null || hasBit(selfDeriving, position) || (lookahead === 1 && hasBit(contested, position)))
      return false;
    return staysFree(key);
  };
}
