// Summarizes a match by all that levels, attributes and restrictions can ask of it. The summary of a sequence follows
// from those of its items, so the finitely many summaries of each rule can be found bottom-up.
// Levels and attributes follow Zimmerman, "Practical LR Parser Generation", §3.5, where bounds pass top-down instead.
import type { Alternative, Grammar, Restriction, Role } from "../grammar/model.ts";
import type { Bits } from "../support/bits.ts";
import { getOrAdd, interner } from "../support/collections.ts";
import { Sequences } from "../support/sequences.ts";
import { dischargesAll, noEffect, obligationsOf } from "./obligations.ts";

interface Summary {
  /**
   * The rank of the loosest operator exposed at each end, or `none` before the first item. `1 + 2` exposes that of "+"
   * at both ends, `-1` that of "-" at its right only, and `(1 + 2)` the tightest at both.
   */
  left: number;
  right: number;
  attributes: number;
  /** The `has` clauses of the alternative that can no longer hold. */
  failed: number;
  /** The effect of its first tokens on the restrictions before it. */
  first: number;
  /** The set of obligations that its own restrictions leave pending, by number. */
  pending: number;
}

const none = -1;

/** Summaries are interned, and known by number. An operation gives null for a match that is ruled out. */
export interface Summaries {
  hasRestrictions: boolean;
  empty: number;
  ofToken(token: number): number;
  ofRestriction(restriction: Restriction): number;
  /** What a match adds to the alternative that refers to it. */
  ofReference(match: number, role: Role): number | null;
  concat(a: number, b: number): number | null;
  /** The summary without its first token, for a match that never follows a restriction. This saves variants. */
  unwatched(items: number): number;
  /** The summary of a whole match, from that of its items and the alternative's own level and `has` clauses. */
  close(items: number, alternative: Alternative): number;
}

export function summariesOf(grammar: Grammar): Summaries {
  const tightest = grammar.levels.length + 1;
  const obligations = obligationsOf(grammar);
  const pendingSets = interner<Bits>((bits) => bits);
  const keys = new Sequences();
  const all: Summary[] = [];
  /** By summary, what has been computed from it. */
  const concatenations: Map<number, number | null>[] = [];
  const unwatched: number[] = [];
  const ofRestrictions = new Map<Restriction, number>();

  function add(
    left: number,
    right: number,
    attributes: number,
    failed: number,
    first: number,
    pending: number,
  ): number {
    const index = keys.add([left, right, attributes, failed, first, pending]);
    if (index < all.length) return index;
    all.push({ left, right, attributes, failed, first, pending });
    concatenations.push(new Map());
    unwatched.push(-1);
    return index;
  }

  function concat(a: Summary, b: Summary): number | null {
    let { pending } = b;
    if (a.pending !== nothingPending) {
      const left = obligations.after(pendingSets.values[a.pending], b.first);
      if (left === null) return null;
      pending = pendingSets.add(left | pendingSets.values[b.pending]);
    }
    return add(
      a.left === none ? b.left : a.left,
      b.right === none ? a.right : b.right,
      a.attributes | b.attributes,
      a.failed | b.failed,
      obligations.compose(a.first, b.first),
      pending,
    );
  }

  const nothingPending = pendingSets.add(0n);
  const ofToken = grammar.lexicon.tokens.map(({ id }) =>
    add(tightest, tightest, 0, 0, obligations.effectOf(id), nothingPending),
  );
  return {
    hasRestrictions: obligations.hasRestrictions,
    empty: add(none, none, 0, 0, noEffect, nothingPending),
    ofToken: (token) => ofToken[token],
    ofRestriction: (restriction) =>
      getOrAdd(ofRestrictions, restriction, () =>
        add(none, none, 0, 0, noEffect, pendingSets.add(obligations.ofRestriction(restriction))),
      ),
    ofReference(index, role) {
      const { left, right, attributes, first, pending } = all[index];
      if (left < role.minLeft || right < role.minRight || role.requires & ~attributes) return null;
      let failed = 0;
      for (const { clause, attribute } of role.conditions) if (!(attributes & attribute)) failed |= 1 << clause;
      const shownLeft = role.showsLeft ? left : tightest;
      const shownRight = role.showsRight ? right : tightest;
      return add(shownLeft, shownRight, role.passesAttributes ? attributes : 0, failed, first, pending);
    },
    concat(a, b) {
      let result = concatenations[a].get(b);
      if (result === undefined) concatenations[a].set(b, (result = concat(all[a], all[b])));
      return result;
    },
    unwatched(index) {
      if (unwatched[index] >= 0) return unwatched[index];
      const { left, right, attributes, failed, first, pending } = all[index];
      return (unwatched[index] =
        first === noEffect ? index : add(left, right, attributes, failed, dischargesAll, pending));
    },
    close(index, { level, clauses }) {
      const items = all[index];
      const rank = level?.rank ?? tightest;
      const left = level?.kind === "prefix" ? tightest : items.left === none ? rank : Math.min(rank, items.left);
      const right = level?.kind === "postfix" ? tightest : items.right === none ? rank : Math.min(rank, items.right);
      let { attributes } = items;
      for (let clause = 0; clause < clauses.length; clause++)
        if (!(items.failed & (1 << clause))) attributes |= clauses[clause];
      return add(left, right, attributes, 0, items.first, items.pending);
    },
  };
}
