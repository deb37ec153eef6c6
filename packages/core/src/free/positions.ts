// Decides where a mid-rule action may stand: by the graphs of graph.ts, with strings.ts for more than one token, and where
// those leave doubt, by inserting empty rules and building the automaton again.
import { isItem } from "../grammar/exprs.ts";
import { placeKey } from "../grammar/mid-actions.ts";
import type { Element, Grammar, Restriction } from "../grammar/model.ts";
import { emptyRule, rewriteGrammar } from "../grammar/rewrite.ts";
import { analyzeLookahead, buildLalr } from "../lr/construct.ts";
import { machineNet } from "../net/machines.ts";
import { type Bits, bitsOf, hasBit } from "../support/bits.ts";
import { getOrAdd, interner, once } from "../support/collections.ts";
import type { Place } from "../source.ts";
import { findForbiddenPositions } from "./graph.ts";
import { stringSearch } from "./strings.ts";

/** Tells whether the position before an item of an alternative is free. All uses of a template share theirs. */
export type FreeTest = (item: number, alternative: { place: Place }) => boolean;

/** The grammar has no mid-rule actions. `maxLookahead` is null if its conflicts are known, or are resolved. */
export function freeTest(grammar: Grammar, maxLookahead: number | null, asksForAll = false): FreeTest {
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
  const { selfDeriving, conflicting, undecided, firstStates } = findForbiddenPositions(
    lalr.net,
    bitsIn(positions),
    lalr,
  );
  const sharesString = once(() => stringSearch(lalr, lookahead!));

  /** Undefined for a position that is left open. */
  const verdictOn = (position: number): boolean | undefined => {
    if (!hasBit(selfDeriving | conflicting | undecided, position)) return true;
    // In a grammar with conflicts, an action on one side of a conflict would change how that comes out (Ouyang, §4).
    if (lookahead === null || hasBit(selfDeriving, position)) return false;
    if (!hasBit(conflicting, position)) return undefined;
    const passes = (item: number) => {
      const { arcs, exits } = lalr.net.items[item].point;
      return (arcs[0] ?? exits[0]).restrictions.some((restriction) => positions.get(restriction) === position);
    };
    return lookahead === 1 || sharesString()(firstStates.get(position)!, passes) ? false : undefined;
  };
  const verdicts = new Map([...numbers].map(([key, position]) => [key, once(() => verdictOn(position))]));

  // Taking an empty rule out again brings no conflict, so one automaton can show that many positions are free.
  const rebuilt = new Map<string, boolean>();
  const rebuild = (keys: string[]) => {
    // Each empty rule has a place of its own, by which a conflict names it.
    const [entry] = grammar.entries;
    const places = new Map(keys.map((key) => [key, { ...entry.place }]));
    const empties = new Map([...places].map(([key, place]) => [key, [emptyRule({ ...entry, place }, null)]]));
    const { conflicts } = analyzeLookahead(buildLalr(inserting((key) => empties.get(key) ?? [])), lookahead!, false);
    if (!conflicts.length || keys.length === 1) return keys.forEach((key) => rebuilt.set(key, !conflicts.length));
    const blamed = new Set(conflicts.flatMap(({ alternatives }) => alternatives.map(({ place }) => place)));
    const suspects = keys.filter((key) => blamed.has(places.get(key)!));
    const first = suspects.length && suspects.length < keys.length ? suspects : keys.slice(0, keys.length >> 1);
    rebuild(first);
    rebuild(keys.filter((key) => !first.includes(key)));
  };
  return (index, alternative) => {
    const key = keyOf(index, alternative);
    const verdict = verdicts.has(key) ? verdicts.get(key)!() : true;
    if (verdict === undefined && !rebuilt.has(key))
      rebuild(asksForAll ? [...verdicts.keys()].filter((other) => verdicts.get(other)!() === undefined) : [key]);
    return verdict ?? rebuilt.get(key)!;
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
