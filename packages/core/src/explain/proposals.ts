// Lists the small edits that rule out one reading of an example and keep the other.
import { exprsIn, hasPath, leastSet, sequenceHasPath } from "../grammar/exprs.ts";
import { referencesOf } from "../grammar/filters.ts";
import { referencesIn } from "../grammar/precedence.ts";
import { ruleLeaf } from "../grammar/references.ts";
import { type Alternative, endOfInput, type Expr, type Rule, type RuleLeaf } from "../grammar/model.ts";
import { alternativeOf, type LookaheadSearch } from "../lr/decide.ts";
import { type Place, textAt } from "../source.ts";
import { bitsOf, hasBit } from "../support/bits.ts";
import { getOrAdd, once, range, unique } from "../support/collections.ts";
import type { Derivation, NestedMatch, Site } from "./derivations.ts";
import type { GrammarFacts } from "./diagnose.ts";
import { boundaryAt, isInside, isSameBoundary } from "./divergence.ts";
import { contains } from "./edits.ts";
import { type Filter, type Proposal, restriction } from "./filters.ts";
import type { Finding } from "./findings.ts";
import { argumentIn } from "./mark-filters.ts";
import { isSameExtent } from "./matches.ts";

export interface Proposer {
  /** Restrictions where one reading ends an item and the other goes on. The nearest to that choice comes first. */
  atEnds(finding: Finding): Proposal[];
  /** Restrictions on the token at which the readings diverge. The outermost comes first. */
  atStarts(finding: Finding): Proposal[];
  /** Bounds, and narrower `has` clauses. Those in inner matches come first. */
  byMarks(finding: Finding): Proposal[];
}

/** Whether the filters together rule out exactly one of the readings. */
export function settles(filters: Filter[], finding: Finding): boolean {
  const readings = finding.derived()?.readings ?? [];
  return readings.filter((reading) => filters.some((filter) => filter.rulesOut(reading))).length === 1;
}

/** The references that lead down to a match, outermost first. */
function referencesTo(outer: NestedMatch, match: NestedMatch): RuleLeaf[] {
  for (const { leaf, match: inner, from, to } of outer === match ? [] : outer.parts) {
    if (leaf.kind === "token" || from > match.from || to < match.to) continue;
    const rest = referencesTo(inner!, match);
    if (inner === match || rest.length) return [leaf, ...rest];
  }
  return [];
}

function hasTwoEmptyPaths(expr: Expr): boolean {
  if (expr.kind === "group") return expr.alternatives.filter((own) => sequenceHasPath(own, () => false)).length > 1;
  return expr.kind === "optional" && hasPath(expr.body, () => false);
}

const maxMatches = 30;

export function proposerOf(search: LookaheadSearch, { grammar, marks, guides }: GrammarFacts): Proposer {
  const { tokens: allTokens, word } = grammar.lexicon;

  /** A template's argument is written elsewhere, and what the compiler made is not written at all. */
  function isEditable({ kind, expr, alternative }: Site): boolean {
    if (alternative.rule.general || !contains(alternative.place, expr.place)) return false;
    // A parse tree does not tell which of two paths that read nothing was taken.
    if (exprsIn(alternative).some((outer) => hasTwoEmptyPaths(outer) && contains(outer.place, expr.place)))
      return false;
    if (expr.kind === "rule") return expr.rule.origin !== "group";
    return kind !== "again" && (expr.kind !== "nothing" || textAt(expr.place) === "()");
  }

  /** Null if the restriction cannot be written there, or nothing could get past it. */
  function restricting(site: Site, tokens: number[]): Proposal | null {
    if (!isEditable(site) || tokens.some((id) => allTokens[id].standIn)) return null;
    const soft = word && tokens.includes(word.id) ? allTokens.filter((token) => token.soft).map(({ id }) => id) : [];
    const possible = guides().guide(site.next, site.alternative.rule);
    return possible & ~bitsOf([...tokens, ...soft]) ? restriction(grammar, site, tokens) : null;
  }

  /** The tokens before which the same match may end or go on, as it may in the example. */
  function shiftedTokens({ conflict, example }: Finding): number[] {
    const isLike = (cell: (typeof conflict.cells)[0]) =>
      cell.actions[0] > 0 && alternativeOf(search.lalr, cell, cell.actions[1]) === example!.conflicting[0].alternative;
    return conflict.cells.filter(isLike).map(({ token }) => token);
  }

  const holders = new Map<number, Set<Rule>>();
  const mayGive = ({ clauses, lone, elements }: Alternative, attribute: number, known: Set<Rule>) =>
    clauses.includes(attribute) ||
    (lone && referencesIn(elements.map(({ expr }) => expr)).some((own) => known.has(own.rule)));
  /** The share of the rule's alternatives whose matches may have the attribute. */
  function shareWith({ alternatives }: Rule, attribute: number): number {
    const known = getOrAdd(holders, attribute, () =>
      leastSet(grammar.rules, (rule, found) => rule.alternatives.some((own) => mayGive(own, attribute, found))),
    );
    return alternatives.filter((own) => mayGive(own, attribute, known)).length / alternatives.length;
  }

  const bounded = once(() => grammar.rules.flatMap(referencesOf).filter(({ role }) => role.requires));
  /**
   * An attribute that nothing asks for was most likely meant for this. One that is only asked of other rules was not,
   * and a bound that refuses most of a rule settles unrelated conflicts too, by leaving little of the language.
   */
  function weightOf(rule: Rule, attribute: number): number {
    const uses = bounded().filter(({ role }) => role.requires & attribute);
    if (!uses.length) return rule.alternatives.some(({ clauses }) => clauses.includes(attribute)) ? 2 : 1.5;
    if (!uses.some((use) => use.rule.declaredName === rule.declaredName)) return 0.4;
    return shareWith(rule, attribute) < 0.5 ? 0.8 : 1;
  }

  function marksFor(
    match: NestedMatch,
    root: NestedMatch,
    isInFocus: (part: NestedMatch["parts"][0]) => boolean,
  ): Proposal[] {
    const { alternative } = match;
    const { clauses, clausePlaces = [], shape, place, rule } = alternative;
    if (rule.general) return [];
    const parts = match.parts.flatMap((part) =>
      part.leaf.kind === "rule" && part.leaf.rule.origin !== "group" && isInFocus(part)
        ? { leaf: part.leaf, inner: part.match! }
        : [],
    );
    const takes = (leaf: RuleLeaf, inner: NestedMatch, limits: object) =>
      marks.takes({ ...ruleLeaf(leaf.rule, leaf.place).role, ...limits }, inner);
    const exemptions = clauses.flatMap((attribute, clause) =>
      contains(place, clausePlaces[clause]) ? [] : marks.exemption(alternative, attribute),
    );
    return parts
      .flatMap(({ leaf, inner }) => {
        const lacking = range(grammar.outline.attributes.length)
          .map((bit) => 1 << bit)
          .filter((requires) => shareWith(leaf.rule, requires) > 0 && !takes(leaf, inner, { requires }));
        const label = shape.captures.find(({ exprs }) =>
          referencesIn(exprs).some(({ role }) => role === leaf.role),
        )?.label;
        const conditions = clauses.flatMap((attribute, clause) =>
          label && lacking.includes(attribute) ? marks.condition(clausePlaces[clause], attribute, label) : [],
        );
        const isArgument = !contains(place, leaf.place);
        const given = isArgument
          ? referencesTo(root, match).reduce<Place | undefined>(
              (outer, own) => argumentIn(own, textAt(leaf.place), outer),
              undefined,
            )
          : undefined;
        const bounds = (isArgument && !given ? [] : lacking).map((attribute) => ({
          ...marks.attributeBound(leaf, attribute, given),
          weight: weightOf(leaf.rule, attribute),
        }));
        const rank = grammar.levels.findIndex((_, least) => !takes(leaf, inner, { minLeft: least, minRight: least }));
        return [...conditions, ...bounds, ...(rank < 0 || isArgument ? [] : [marks.levelBound(leaf, rank)])];
      })
      .concat(exemptions);
  }

  const proposing =
    (propose: (finding: Finding, readings: Derivation[], offset: number) => (Proposal | null)[]) =>
    (finding: Finding) => {
      const derived = finding.derived();
      const all = derived ? propose(finding, derived.readings, derived.divergence.offset) : [];
      return all.filter((proposal): proposal is Proposal => !!proposal && settles([proposal], finding));
    };

  return {
    atEnds: proposing((finding, readings, diverging) => {
      const { point } = finding.example!;
      return unique([point, diverging]).flatMap((offset) => {
        const boundaries = readings.map((reading) => boundaryAt(reading, offset));
        if (isSameBoundary(boundaries[0], boundaries[1])) return [];
        const shifted = offset === point ? shiftedTokens(finding) : [];
        // In `"a"? "b"?`, a "b" must not be forbidden where the "a" is left out.
        const tokensAt = ({ next }: Site) =>
          unique([
            readings[0].tokens[offset] ?? endOfInput,
            ...shifted.filter((token) => !hasBit(guides().ahead(next).first, token)),
          ]);
        return readings.flatMap(({ sites }, side) => {
          const ends = isInside(boundaries[side], boundaries[1 - side])
            ? []
            : sites[offset].filter(({ kind }) => kind !== "before");
          // `X+ !"a"` forbids less than `(X !"a")+`.
          const endsList = ({ kind, expr }: Site, next?: Site) =>
            kind === "after" &&
            next?.kind === "stops" &&
            next.expr.kind === "repeat" &&
            contains(next.expr.place, expr.place);
          return ends
            .filter((site, index) => !endsList(site, ends[index + 1]))
            .map((site) => restricting(site, tokensAt(site)));
        });
      });
    }),

    atStarts: proposing((_, readings, offset) =>
      readings.flatMap(({ sites, tokens }) =>
        sites[offset]
          .filter(({ kind }) => kind === "before")
          .map((site) => restricting(site, [tokens[offset] ?? endOfInput])),
      ),
    ),

    byMarks: proposing(({ example }, readings, offset) => {
      if (!grammar.levels.length && !grammar.outline.attributes.length) return [];
      // With two texts, what begins after the point could be otherwise. Ruling that out would leave the conflict.
      const limit = example!.ambiguous ? Infinity : example!.point;
      const isInFocus = ({ from, to }: { from: number; to: number }) => to >= offset && from <= limit;
      return readings.flatMap(({ matches, root }, side) => {
        const isShared = (match: NestedMatch) =>
          readings[1 - side].matches.some(
            (other) =>
              other.alternative === match.alternative &&
              other.parts.length === match.parts.length &&
              other.parts.every((part, index) => {
                const own = match.parts[index];
                return (
                  isSameExtent(part, own) &&
                  part.leaf === own.leaf &&
                  part.match?.alternative === own.match?.alternative
                );
              }),
          );
        const own = matches.filter((match) => isInFocus(match) && !isShared(match));
        return own
          .slice(0, maxMatches)
          .reverse()
          .flatMap((match) => marksFor(match, root, isInFocus));
      });
    }),
  };
}
