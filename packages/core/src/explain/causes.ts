// Chooses the likeliest cause of a conflict: the proposal that settles the most other conflicts too, and among those
// the one that does the least harm.
import { groupBy, minBy } from "../support/collections.ts";
import { boundaryAt } from "./divergence.ts";
import { contains } from "./edits.ts";
import type { Proposal } from "./filters.ts";
import type { Finding } from "./findings.ts";
import { settles } from "./proposals.ts";
import type { Tools } from "./tools.ts";

/** How many conflicts a proposal must settle, if nothing else shows that the author meant it. */
export const minReach = 3;

export function causeOf(shown: Finding, others: Finding[], { proposer, tryFix }: Tools): Proposal | undefined {
  const [reading] = shown.derived()?.readings ?? [];
  if (!reading) return undefined;
  const { ambiguous, point } = shown.example!;
  // Without an ambiguity every filter loses the example, so only the author's own attributes are considered. One must
  // then settle many conflicts, or bear on the item whose end is unclear.
  const proposals = ambiguous
    ? [proposer.atEnds, proposer.atStarts, proposer.byMarks].flatMap((propose) => propose(shown))
    : proposer.byMarks(shown).filter(({ attribute, weight = 1 }) => attribute && weight >= 1);
  const unclear = boundaryAt(reading, point).before?.leaf;
  const bearsOnUnclear = ({ place, attribute }: Proposal) =>
    unclear?.kind === "rule" && (contains(unclear.place, place) || unclear.role.requires & attribute!);
  const scores = proposals.map((proposal) => {
    const reach = 1 + others.filter((other) => settles([proposal], other)).length;
    return ambiguous || reach >= minReach || bearsOnUnclear(proposal) ? reach * (proposal.weight ?? 1) : 0;
  });
  const top = Math.max(...scores);
  const best = proposals.filter((_, index) => top > 0 && scores[index] === top);

  // Of the restrictions at the starts, or the ends, of one reading, all but the first forbid more for no gain.
  const kindOf = (proposal: Proposal) =>
    proposal.forbids ? `${proposal.forbids.site.kind === "before"} ${proposal.rulesOut(reading)}` : proposal;
  const distinct = [...groupBy(best, kindOf).values()].map(([first]) => first);
  if (distinct.length < 2) return distinct[0];
  // The shorter a lost text, the more of the language goes with it.
  const harm = (proposal: Proposal) =>
    tryFix([proposal], [shown]).lost.reduce((sum, { length }) => sum + 2 ** -length, 0);
  return distinct.find((proposal) => !harm(proposal)) ?? minBy(distinct, harm);
}
