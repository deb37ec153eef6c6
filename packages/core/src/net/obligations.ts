// What restrictions leave pending, and what a match does to it. An obligation is a sequence of sets of tokens that may
// not come next. A token discharges it, violates it, or leaves its tail: after "let", `!("let" "[")` leaves `!"["`.
import { allExprs } from "../grammar/exprs.ts";
import { endOfInput, type Grammar, type Restriction } from "../grammar/model.ts";
import { type Bits, bitsOf, hasBit, membersOf } from "../support/bits.ts";
import { getOrAdd, interner } from "../support/collections.ts";

/** The effect of a match on obligations that are pending before it. All that it does not list are discharged. */
interface Effect {
  violated: Bits;
  /** Those that it is too short to settle, each with what is left of it. */
  tails: [obligation: number, tail: number][];
}

/** Effects are interned, and known by number. That of the empty match leaves all as it is. */
export const noEffect = -1;
export const dischargesAll = 0;

export interface Obligations {
  hasRestrictions: boolean;
  ofRestriction(restriction: Restriction): Bits;
  effectOf(token: number): number;
  /** What is pending after a match with that effect, or null if it violates some. */
  after(pending: Bits, effect: number): Bits | null;
  compose(first: number, second: number): number;
}

export function obligationsOf(grammar: Grammar): Obligations {
  const ids = grammar.lexicon.tokens.map(({ id }) => id);
  const obligations = interner<{ head: Bits; tail: number | null }>(({ head, tail }) => `${head.toString(32)} ${tail}`);
  const add = ([head, ...rest]: number[][]): number =>
    obligations.add({ head: bitsOf(head), tail: rest.length ? add(rest) : null });
  const known = new Map<Restriction, Bits>();
  const ofRestriction = (restriction: Restriction) =>
    getOrAdd(known, restriction, () => {
      const { forbidden, sequences = [] } = restriction;
      const all = [[forbidden ?? ids.filter((id) => id !== endOfInput)], ...sequences];
      return bitsOf(all.filter(([head]) => head.length).map(add));
    });
  for (const expr of allExprs(grammar)) if (expr.kind === "restriction") ofRestriction(expr);

  const effects = interner<Effect>(({ violated, tails }) => `${violated.toString(32)} ${tails.join()}`);
  effects.add({ violated: 0n, tails: [] });
  const ofToken = ids.map((token) => {
    const effect: Effect = { violated: 0n, tails: [] };
    obligations.values.forEach(({ head, tail }, index) => {
      if (!hasBit(head, token)) return;
      if (tail === null) effect.violated |= bitsOf([index]);
      else effect.tails.push([index, tail]);
    });
    return effects.add(effect);
  });

  return {
    hasRestrictions: known.size > 0,
    ofRestriction,
    effectOf: (token) => ofToken[token],
    after(pending, effect) {
      if (effect === noEffect) return pending;
      const { violated, tails } = effects.values[effect];
      if (pending & violated) return null;
      if (!tails.length) return 0n;
      const members = membersOf(pending);
      return bitsOf(tails.flatMap(([own, tail]) => (members.includes(own) ? tail : [])));
    },
    compose(first, second) {
      if (first === noEffect) return second;
      if (second === noEffect || !effects.values[first].tails.length) return first;
      const [a, b] = [effects.values[first], effects.values[second]];
      return effects.add({
        violated: a.violated | bitsOf(a.tails.flatMap(([own, tail]) => (hasBit(b.violated, tail) ? own : []))),
        tails: a.tails.flatMap(([own, tail]) =>
          b.tails.filter(([other]) => other === tail).map(([, rest]): [number, number] => [own, rest]),
        ),
      });
    },
  };
}
