// What the search for variants finds: the summaries with which each point of a skeleton is reached, and the moves between them.
import type { Role } from "../grammar/model.ts";
import { none } from "../support/collections.ts";
import type { Point, Skeleton } from "./model.ts";

/** What merging sorts into blocks. Blocks are numbered within a point or a table. */
export interface Mergeable<Self> {
  block: number;
  /** The first of its block, which stands for it after merging. */
  representative: Self;
}

export class Variant<Label> implements Mergeable<Variant<Label>> {
  block = 0;
  representative: Variant<Label> = this;
  /** Its nonterminal in the net, or -1. */
  symbol = -1;
  readonly table: VariantTable<Label>;
  readonly summary: number;

  constructor(table: VariantTable<Label>, summary: number) {
    this.table = table;
    this.summary = summary;
  }
}

/** A point of a skeleton, with the summary of what was read to reach it. */
export class Visit<Label> implements Mergeable<Visit<Label>> {
  block = 0;
  representative: Visit<Label> = this;
  /** While the net is built: the last nonterminal that it can end in, and its item there or -1. */
  symbol = -1;
  item = -1;
  /** Among the representatives, the visits that lead to it. */
  sources: Visit<Label>[] = none;
  /** For each arc, the visit after each of its reference's summaries; null where that is ruled out. */
  moves: (Visit<Label> | null)[][] = none;
  /** For each exit, the variant that ends there. */
  results: Variant<Label>[] = none;
  readonly at: PointVisits<Label>;
  readonly summary: number;

  constructor(at: PointVisits<Label>, summary: number) {
    this.at = at;
    this.summary = summary;
  }
}

export interface PointVisits<Label> {
  point: Point<Label>;
  table: VariantTable<Label>;
  visits: Visit<Label>[];
  /** Only for a point with many visits. */
  bySummary: Map<number, Visit<Label>> | null;
  /** By arc. */
  references: Reference<Label>[];
  targets: PointVisits<Label>[];
  /** When merging last split its visits, and last looked at them. */
  changedAt: number;
  checkedAt: number;
}

/** What the arcs with the same tokens, or the same callee and role, add to a match. Many variants add the same. */
export interface Reference<Label> {
  callee: VariantTable<Label> | null;
  role: Role | null;
  /** Without repeats. Null for the variants that the role rules out. */
  summaries: (number | null)[];
  /** For each token, or each variant of the callee, its index in `summaries`. */
  indexes: number[];
  /** The arcs from visits that read it, if it has a callee. */
  callers: Caller<Label>[];
}

export interface Caller<Label> {
  visit: Visit<Label>;
  arc: number;
}

/** All that was found for one skeleton. */
export interface VariantTable<Label> {
  skeleton: Skeleton<Label>;
  isWatched: boolean;
  starts: Visit<Label>[];
  points: PointVisits<Label>[];
  variants: Variant<Label>[];
  bySummary: Map<number, Variant<Label>>;
  /** The references to it, by their role. */
  references: Map<string, Reference<Label>>;
  callers: Caller<Label>[];
  /** When merging last split its variants, and last looked at them. */
  changedAt: number;
  checkedAt: number;
}
