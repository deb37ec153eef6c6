// Summarizes a match by all that levels, attributes and restrictions can ask of it. The summary of a sequence follows
// from those of its items, so the finitely many summaries of each rule can be found bottom-up.
// Zimmerman, "Practical LR Parser Generation", §3.5.
import type { Alternative, Grammar, Restriction, Role } from "../grammar/model.ts";
import { getOrAdd, interner } from "../support/collections.ts";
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
  /** The obligations that its own restrictions leave pending. */
  forbidden: bigint;
}

const none = -1;

/** Summaries are interned, and known by number. An operation gives null for a match that is ruled out. */
export interface Summaries {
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
  const all = interner<Summary>((s) => `${s.left} ${s.right} ${s.attributes} ${s.failed} ${s.first} ${s.forbidden}`);
  const blank: Summary = { left: none, right: none, attributes: 0, failed: 0, first: noEffect, forbidden: 0n };
  const obligations = obligationsOf(grammar);
  const ofToken = grammar.lexicon.tokens.map(({ id }) =>
    all.add({ ...blank, left: tightest, right: tightest, first: obligations.effectOf(id) }),
  );
  const concatenations = new Map<number, number | null>();
  const unwatched: number[] = [];

  function concat(a: Summary, b: Summary): number | null {
    const pending = obligations.after(a.forbidden, b.first);
    if (pending === null) return null;
    return all.add({
      left: a.left === none ? b.left : a.left,
      right: b.right === none ? a.right : b.right,
      attributes: a.attributes | b.attributes,
      failed: a.failed | b.failed,
      first: obligations.compose(a.first, b.first),
      forbidden: pending | b.forbidden,
    });
  }

  return {
    empty: all.add(blank),
    ofToken: (token) => ofToken[token],
    ofRestriction: (restriction) => all.add({ ...blank, forbidden: obligations.ofRestriction(restriction) }),
    ofReference(index, role) {
      const match = all.values[index];
      if (match.left < role.minLeft || match.right < role.minRight || role.requires & ~match.attributes) return null;
      return all.add({
        ...match,
        left: role.showsLeft ? match.left : tightest,
        right: role.showsRight ? match.right : tightest,
        attributes: role.passesAttributes ? match.attributes : 0,
        failed: role.conditions.reduce(
          (bits, { clause, attribute }) => (match.attributes & attribute ? bits : bits | (1 << clause)),
          0,
        ),
      });
    },
    concat: (a, b) => getOrAdd(concatenations, a * 2 ** 26 + b, () => concat(all.values[a], all.values[b])),
    unwatched: (index) =>
      (unwatched[index] ??=
        all.values[index].first === noEffect ? index : all.add({ ...all.values[index], first: dischargesAll })),
    close(index, { level, clauses }) {
      const items = all.values[index];
      const exposed = (inner: number, hidden: boolean) =>
        hidden ? tightest : Math.min(level?.rank ?? tightest, inner === none ? tightest : inner);
      return all.add({
        ...items,
        left: exposed(items.left, level?.kind === "prefix"),
        right: exposed(items.right, level?.kind === "postfix"),
        attributes: clauses.reduce(
          (bits, attribute, clause) => (items.failed & (1 << clause) ? bits : bits | attribute),
          items.attributes,
        ),
        failed: 0,
      });
    },
  };
}
