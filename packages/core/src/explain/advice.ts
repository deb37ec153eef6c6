// Chooses the fixes to show. Each is first tried on generated texts: the least harmful comes first, and one that loses
// a text says so.
import { groupBy, unique } from "../support/collections.ts";
import type { Diagnosis } from "./diagnose.ts";
import type { Fix } from "./edits.ts";
import { type Filter, type Proposal, restriction, sequenceRestriction } from "./filters.ts";
import type { Finding } from "./findings.ts";
import type { Effect } from "./losses.ts";
import type { Mistake } from "./mistakes.ts";
import { settles } from "./proposals.ts";
import type { Tools } from "./tools.ts";

interface TriedFix {
  advice: string;
  filters: Filter[];
  effect: Effect;
}

/** Up to this many edits near the choice are better than one further out, which is likelier to do unseen harm. */
const fewEdits = 3;
/** How many restrictions, from the nearest outwards, are compared. */
const maxDistance = 6;

/** Adds to a restriction, for each conflict that it leaves, the nearest one that settles that. */
function completed(first: Proposal, findings: Finding[], { grammar, proposer }: Tools): Proposal[] {
  const chosen = [first];
  for (const finding of findings) {
    const own = proposer.atEnds(finding);
    const atChosenSite = own.find(({ forbids }) =>
      chosen.some((other) => other.forbids!.site.key === forbids!.site.key),
    );
    const nearest = atChosenSite ?? (settles(chosen, finding) ? undefined : own.at(0));
    if (!nearest) continue;
    chosen.push(nearest);
    // A token that a later option of the alternative reads is forbidden where that one is left out.
    const forbidden = new Set(nearest.forbids!.tokens);
    for (const { forbids } of own.slice(own.indexOf(nearest) + 1)) {
      const more = forbids!.tokens.filter((token) => !forbidden.has(token));
      if (forbids!.site.alternative !== nearest.forbids!.site.alternative || !more.length) continue;
      chosen.push(restriction(grammar, forbids!.site, more));
      for (const token of more) forbidden.add(token);
    }
  }
  return [...groupBy(chosen, ({ forbids }) => forbids!.site.key).values()].map((same) =>
    restriction(grammar, same[0].forbids!.site, unique(same.flatMap(({ forbids }) => forbids!.tokens))),
  );
}

/** The restrictions nearest the choice, unless some further out lose less, or as little with far fewer edits. */
function bestRestrictions(findings: Finding[], word: (tokens: number[]) => string, tools: Tools): TriedFix | undefined {
  let best: TriedFix | undefined;
  for (const first of tools.proposer.atEnds(findings[0]).slice(0, maxDistance)) {
    const filters = completed(first, findings, tools);
    const effect = tools.tryFix(filters, findings);
    const saved = best ? best.effect.lost.length - effect.lost.length : 0;
    const isShorter = best && best.filters.length > Math.max(fewEdits, filters.length);
    // One further out may lose less only because it leaves the ambiguity in other contexts.
    if (!best || ((saved > 0 || (saved === 0 && isShorter)) && effect.ambiguous <= best.effect.ambiguous))
      best = { advice: word(filters.flatMap(({ forbids }) => forbids!.tokens)), filters, effect };
    if (!best.effect.lost.length && best.filters.length <= fewEdits) break;
  }
  return best;
}

/**
 * Where the readings diverge before the choice, as a block and an object do, a restriction there that settles all conflicts.
 * One on the tokens up to the choice, such as `!("let" "[")`, is preferred. One on the first alone is for when it is `needed`.
 */
function restrictionAtStart(findings: Finding[], needed: boolean, tools: Tools): Filter | undefined {
  const [shown] = findings;
  const derived = shown.derived();
  const point = shown.example!.point;
  if (!derived || !shown.example!.ambiguous || derived.divergence.offset >= point) return undefined;
  const settlesAll = (filter: Filter) => findings.every((finding) => settles([filter], finding));
  const single = tools.proposer.atStarts(shown).find(settlesAll);
  const { tokens } = derived.readings[0];
  const sequence = tokens.slice(derived.divergence.offset, point + 1);
  if (single && sequence.length === 2 && point < tokens.length && tools.maxReach > 1) {
    const longer = sequenceRestriction(tools.grammar, single.forbids!.site, sequence);
    const effect = settlesAll(longer) ? tools.tryFix([longer], findings) : null;
    if (effect && !effect.ambiguous && effect.lost.length <= tools.tryFix([single], findings).lost.length)
      return longer;
  }
  return needed ? single : undefined;
}

export function fixesOf(
  { findings, cause }: Mistake,
  { filters = [], restricting, advice, otherwise }: Pick<Diagnosis, "filters" | "restricting" | "advice" | "otherwise">,
  tools: Tools,
): Fix[] {
  const tried = (filter: Filter): TriedFix => ({
    advice: filter.advice,
    filters: [filter],
    effect: tools.tryFix([filter], findings),
  });
  const byLoss = (a: TriedFix, b: TriedFix) => a.effect.lost.length - b.effect.lost.length;
  const nearest = restricting && bestRestrictions(findings, restricting, tools);
  const isAtEnd = cause?.forbids && cause.forbids.site.kind !== "before";
  const other = restricting && cause && (!nearest || (nearest.effect.lost.length && !isAtEnd)) ? [tried(cause)] : [];
  const found = [nearest ?? [], other].flat().sort(byLoss).slice(0, 1);
  // If every fix loses some text, only the author can say which matters less.
  const atStart =
    nearest && found[0] === nearest ? restrictionAtStart(findings, nearest.effect.lost.length > 0, tools) : undefined;
  const fixes = [...found, ...[atStart ?? [], filters].flat().map(tried)].sort(byLoss).map((fix): Fix => ({
    advice: fix.advice,
    edits: fix.filters.flatMap(({ edits }) => edits),
    lost: fix.effect.lost[0],
  }));
  if (advice && fixes.every(({ lost }) => lost)) fixes.push({ advice, edits: [] });
  return otherwise ? [...fixes, { advice: otherwise, edits: [] }] : fixes;
}
