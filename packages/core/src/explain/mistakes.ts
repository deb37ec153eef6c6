// Groups conflicts into mistakes. Conflicts are one mistake if their readings diverge at the same place of the source,
// if they come of operators that lack a level, or if one small edit settles them all. Grouping needs only sketches, so
// the costly search for a short example is spent on one conflict of each mistake.
import type { Alternative } from "../grammar/model.ts";
import type { LrConflict } from "../lr/construct.ts";
import { addTo, getOrAdd, groupBy, minBy, unique } from "../support/collections.ts";
import { causeOf, minReach } from "./causes.ts";
import { pairKey } from "./divergence.ts";
import type { Filter, Proposal } from "./filters.ts";
import { type Finding, sizeOf } from "./findings.ts";
import { levelsFix, operatorFinder } from "./operators.ts";
import { settles } from "./proposals.ts";
import type { Tools } from "./tools.ts";

export interface Mistake {
  /** One for each conflict. The first is the one to show. */
  findings: Finding[];
  /** The operators that lack a level, if that is the mistake. */
  operators?: Set<Alternative>;
  /** The edit that settles the most of the conflicts, and among those does the least harm. */
  cause?: Proposal;
  /** Whether the readings diverge at several places, so that only `cause` ties them together. */
  isScattered?: boolean;
}

/** How many of a mistake's conflicts are searched for a text with two parses. */
const maxSearches = 3;
/** How many other conflicts each proposal is tried on, to rank it. */
const maxCompared = 40;

/** How many mistakes have their fix tried on all other conflicts. For thousands, that would take quadratic time. */
const maxSpread = 50;

const alternativesKey = ({ alternatives }: LrConflict) => pairKey(alternatives.map(({ place }) => place));

/** A conflict is the peer of those that diverge where it does, and of the same one in other instances of a template. */
function keysOf({ derived, conflict }: Finding): string[] {
  return [derived()?.divergence.key ?? [], alternativesKey(conflict)].flat();
}

export function findMistakes(conflicts: LrConflict[], tools: Tools): Mistake[] {
  const { grammar, marks, finder, proposer } = tools;
  const { lacksLevel, unrankedOperators } = operatorFinder();
  const knownSuspects = new Map<Finding, Alternative[]>();
  const suspects = (finding: Finding) =>
    getOrAdd(knownSuspects, finding, () => (finding.example ? unrankedOperators(finding.example) : []));
  const mistakes: Mistake[] = [];
  // An operator without a level upsets many pairs, so those that have one come first.
  const unranked = new Map(conflicts.map((conflict) => [conflict, conflict.alternatives.filter(lacksLevel).length]));
  const pending = new Set(conflicts.toSorted((a, b) => unranked.get(b)! - unranked.get(a)!));
  const sketches = () => [...pending].map(finder.sketch);

  function add(mistake: Mistake, findings: Finding[]): void {
    for (const finding of findings) if (pending.delete(finding.conflict)) mistake.findings.push(finding);
  }

  const settledBy = (filter: Filter) =>
    mistakes.length < maxSpread ? sketches().filter((sketch) => settles([filter], sketch)) : [];

  const byKey = new Map<string, Finding[]>();
  function peersOf(findings: Finding[]): Finding[] {
    if (!byKey.size) for (const sketch of sketches()) for (const key of keysOf(sketch)) addTo(byKey, key, sketch);
    const peers = unique(findings.flatMap(keysOf)).flatMap((key) => byKey.get(key) ?? []);
    return unique(peers).filter(({ conflict }) => pending.has(conflict));
  }

  /** Whether the operators' rule does without levels, and one attribute would settle most of their conflicts. */
  function lacksBound(finding: Finding): boolean {
    const [{ rule }] = suspects(finding);
    if (!grammar.outline.attributes.length || rule.alternatives.some(({ level }) => level)) return false;
    const all = sketches().filter((sketch) => suspects(sketch).length);
    const settlesMost = (proposal: Proposal) =>
      all.filter((sketch) => settles([proposal], sketch)).length > Math.max(minReach, all.length / 2);
    return proposer.byMarks(finding).some((proposal) => proposal.attribute && settlesMost(proposal));
  }

  /** False if the finding is not about the levels of operators. */
  function addToOperators(finding: Finding): boolean {
    const isOf = ({ operators = new Set() }: Mistake, own: Alternative[]) =>
      own.some(({ rule }) => [...operators].some((other) => other.rule.declaredName === rule.declaredName));
    let mistake = mistakes.find((known) => isOf(known, suspects(finding)));
    if (!mistake && !(suspects(finding).length && finding.example?.ambiguous)) return false;
    if (!mistake && lacksBound(finding)) return false;
    if (!mistake) mistakes.push((mistake = { findings: [], operators: new Set() }));
    for (const other of [finding, ...sketches()]) {
      const own = suspects(other);
      if (other !== finding && !isOf(mistake, own)) continue;
      add(mistake, [other]);
      for (const operator of own) mistake.operators!.add(operator);
    }
    if (pending.size) add(mistake, settledBy(levelsFix(grammar, marks, [...mistake.operators!])));
    return true;
  }

  /** An example is best if it is ambiguous, and the parser must choose soon after the readings diverge. */
  function exampleAmong(peers: Finding[]): Finding {
    const delayOf = ({ example, derived }: Finding) => (example?.point ?? 0) - (derived()?.divergence.offset ?? 0);
    const isAmbiguous = ({ example }: Finding) => +!!example?.ambiguous;
    const ranked = peers.toSorted(
      (a, b) => isAmbiguous(b) - isAmbiguous(a) || delayOf(a) - delayOf(b) || sizeOf(a) - sizeOf(b),
    );
    const distinct = [...groupBy(ranked, ({ conflict }) => alternativesKey(conflict)).values()];
    const searched = distinct.slice(0, maxSearches).map(([first]) => first);
    const found = searched.map(({ conflict }) => finder.investigate(conflict));
    return found.some(isAmbiguous) ? minBy(found, sizeOf)! : found[0];
  }

  for (const conflict of pending) {
    if (unranked.get(conflict) && addToOperators(finder.investigate(conflict))) continue;
    const peers = peersOf([finder.sketch(conflict)]);
    const shown = exampleAmong(peers);
    if (addToOperators(shown)) {
      // Unless this conflict went with them, the loop must come to it again.
      if (pending.delete(conflict)) pending.add(conflict);
      continue;
    }
    const compared = unique([...peers.slice(0, maxCompared / 2), ...(mistakes.length < maxSpread ? sketches() : [])]);
    const cause = causeOf(
      shown,
      compared.filter((other) => other.conflict !== shown.conflict).slice(0, maxCompared),
      tools,
    );
    const settled = cause ? settledBy(cause) : [];
    const mistake: Mistake = { findings: [], cause, isScattered: settled.some((sketch) => !peers.includes(sketch)) };
    add(mistake, [shown, ...peers, ...peersOf([shown, ...settled])]);
    mistakes.push(mistake);
  }
  return mistakes;
}
