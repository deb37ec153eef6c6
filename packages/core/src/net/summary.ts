// Summarizes a match by all that levels, attributes and restrictions can ask of it. The summary of a sequence follows
// from those of its items, so the finitely many summaries of each rule can be found bottom-up.
// Zimmerman, "Practical LR Parser Generation", §3.5.
import { allExprs } from "../grammar/exprs.ts";
import { type Alternative, endOfInput, type Grammar, type Restriction, type Role } from "../grammar/model.ts";
import { getOrAdd, interner } from "../support/collections.ts";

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
  /** The class of the first token, or `none`. Tokens of one class are alike to every restriction. */
  first: number;
  /** The classes that may not come next. */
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
  const blank: Summary = { left: none, right: none, attributes: 0, failed: 0, first: none, forbidden: 0n };
  const restrictions = allExprs(grammar).filter((expr) => expr.kind === "restriction");
  const forbids = ({ forbidden }: Restriction, token: number) => forbidden?.includes(token) ?? token !== endOfInput;
  const classes = interner<number>((token) => restrictions.map((restriction) => +forbids(restriction, token)).join(""));
  const classOf = grammar.lexicon.tokens.map(({ id }) => (restrictions.length ? classes.add(id) : none));
  const ofToken = classOf.map((first) => all.add({ ...blank, left: tightest, right: tightest, first }));
  const concatenations = new Map<number, number | null>();
  const unwatched: number[] = [];

  function concat(a: Summary, b: Summary): number | null {
    if (b.first !== none && (a.forbidden >> BigInt(b.first)) & 1n) return null;
    return all.add({
      left: a.left === none ? b.left : a.left,
      right: b.right === none ? a.right : b.right,
      attributes: a.attributes | b.attributes,
      failed: a.failed | b.failed,
      first: a.first === none ? b.first : a.first,
      forbidden: b.first === none ? a.forbidden | b.forbidden : b.forbidden,
    });
  }

  return {
    empty: all.add(blank),
    ofToken: (token) => ofToken[token],
    ofRestriction(restriction) {
      const forbidden = classes.values.reduce(
        (bits, token, i) => (forbids(restriction, token) ? bits | (1n << BigInt(i)) : bits),
        0n,
      );
      return all.add({ ...blank, forbidden });
    },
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
      (unwatched[index] ??= all.values[index].first > 0 ? all.add({ ...all.values[index], first: 0 }) : index),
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
