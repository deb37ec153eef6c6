// Decides where a mid-rule action may stand: by the graphs of graph.ts, and where those leave doubt, by inserting an
// empty rule and building the automaton again.
import { isItem } from "../grammar/exprs.ts";
import { placeKey } from "../grammar/mid-actions.ts";
import type { Element, Grammar, Restriction } from "../grammar/model.ts";
import { emptyRule, rewriteGrammar } from "../grammar/rewrite.ts";
import { analyzeLookahead, buildLalr, lookaheadNeeded } from "../lr/construct.ts";
import { machineNet } from "../net/machines.ts";
import { type Bits, bitsOf, hasBit } from "../support/bits.ts";
import { getOrAdd, interner } from "../support/collections.ts";
import type { Place } from "../source.ts";
import { findForbiddenPositions } from "./graph.ts";

/** Tells whether the position before an item of an alternative is free. All uses of a template share theirs. */
export type FreeTest = (item: number, alternative: { place: Place }) => boolean;

/** The grammar has no mid-rule actions. `maxLookahead` is null if its conflicts are known, or are resolved. */
export function freeTest(grammar: Grammar, maxLookahead: number | null): FreeTest {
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
  const positions = new Map<Restriction, number>();
  const annotated = inserting((key, place) => {
    const expr: Restriction = { kind: "restriction", forbidden: [], place };
    positions.set(
      expr,
      getOrAdd(numbers, key, () => numbers.size),
    );
    return [{ expr, capture: null }];
  });
  // The positions change no state, so the automaton that has the graphs also tells the lookahead that is needed.
  const search = buildLalr(annotated);
  const analysis = maxLookahead === null ? null : analyzeLookahead(search, maxLookahead, false);
  const lookahead = analysis && !analysis.conflicts.length ? analysis.lookahead : null;
  const { lalr } = search;
  const { selfDeriving, conflicting, undecided } = findForbiddenPositions(lalr.net, bitsIn(positions), lalr);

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
    if (position === undefined || !hasBit(selfDeriving | conflicting | undecided, position)) return true;
    // In a grammar with conflicts, an action on one side of a conflict would change how that comes out (Ouyang, §4).
    if (lookahead === null || hasBit(selfDeriving, position) || (lookahead === 1 && hasBit(conflicting, position)))
      return false;
    return staysFree(key);
  };
}

/** The places of the mid-rule actions that are not free in a grammar whose conflicts are resolved (Ouyang, §4). */
export function actionsInConflicts(grammar: Grammar): string[] {
  const keys = interner<string>((key) => key);
  const positions = new Map<Restriction, number>();
  const annotated = rewriteGrammar(grammar, {
    element(element, { elements, rule }) {
      if (element.expr.kind !== "do") return [element];
      const isAtEnd = elements.indexOf(element) > elements.findLastIndex(isItem) && rule.origin !== "group";
      if (isAtEnd) return [];
      const expr: Restriction = { kind: "restriction", forbidden: [], place: element.expr.place };
      positions.set(expr, keys.add(placeKey(expr)));
      return [{ expr, capture: null }];
    },
  });
  // An action may stand inside a list or a group. Productions share equal ones between alternatives, and machines do not.
  const { selfDeriving, conflicting, undecided } = findForbiddenPositions(machineNet(annotated), bitsIn(positions));
  return keys.values.filter((_, position) => hasBit(selfDeriving | conflicting | undecided, position));
}

function bitsIn(positions: Map<Restriction, number>): (restrictions: Restriction[]) => Bits {
  return (restrictions) => bitsOf(restrictions.flatMap((restriction) => positions.get(restriction) ?? []));
}
