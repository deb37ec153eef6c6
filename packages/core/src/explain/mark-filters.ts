// The filters that work through levels and attributes. To test one, a parse's summaries are computed again, with the
// roles and clauses that the edit would give.
import { exprsIn } from "../grammar/exprs.ts";
import type { Alternative, Grammar, Level, Role, RuleLeaf } from "../grammar/model.ts";
import { limitOperands, referencesIn } from "../grammar/precedence.ts";
import { type Summaries, summariesOf } from "../net/summary.ts";
import { type Place, textAt } from "../source.ts";
import { getOrAdd, groupBy, once } from "../support/collections.ts";
import type { Derivation, NestedMatch } from "./derivations.ts";
import { itemsEnd, nameOf } from "./diagram.ts";
import { contains, insertAt, sourceKey } from "./edits.ts";
import type { Filter, Proposal } from "./filters.ts";

/** Levels and attributes as they would be after an edit. */
interface Marking {
  /** For a new list of levels. Every alternative must then be edited, as results are remembered by role. */
  summaries?: Summaries;
  isEdited(alternative: Alternative): boolean;
  /** The text of a template's argument, if the edit is to one. */
  argument?: string;
  /** `owner` is the alternative that the reference is written in, outside any group. `use` is where `argument` was given. */
  role?(leaf: RuleLeaf, owner: Alternative, use?: Place): Role;
  alternative?(alternative: Alternative): Alternative;
}

/**
 * Where an argument with this text was given, for the match of a reference: in the reference itself, or else at `outer`,
 * from where templates pass it on. Equal uses of a template share one instance, so its own places do not tell.
 */
export function argumentIn({ rule, place }: RuleLeaf, text: string, outer?: Place): Place | undefined {
  if (rule.origin === "declared") return undefined;
  const given = rule.origin === "instance" ? [...textAt(place).matchAll(/(?<=[<,]\s*)[^\s<>,"']+(?=\s*[,>])/g)] : [];
  const found = given.find(([argument]) => argument === text);
  return found ? { ...place, start: place.start + found.index, end: place.start + found.index + text.length } : outer;
}

/** A level for an operator: one that is declared, or a new one that comes right after that `rank`. */
export interface LevelChoice extends Level {
  operator: Alternative;
  isNew: boolean;
}

export type MarkFilters = ReturnType<typeof markFilters>;

export function markFilters(grammar: Grammar) {
  const plain = once(() => summariesOf(grammar));
  /** By how many levels are added. */
  const widened = new Map<number, Summaries>();
  const attributeName = (bit: number) => grammar.outline.attributes[31 - Math.clz32(bit)];

  const asWritten: Marking = { isEdited: () => false };
  const written = new WeakMap<NestedMatch, number>();
  // Most roles and alternatives meet the same few summaries again and again.
  const results = new WeakMap<Role | Alternative, (number | null)[]>();
  function remembered(key: Role | Alternative, summary: number, compute: () => number | null): number | null {
    const known = getOrAdd(results, key, () => []);
    return known[summary] === undefined ? (known[summary] = compute()) : known[summary];
  }

  /** The summary of a match, or null if it or one inside it is refused. */
  function summarize(match: NestedMatch, marking: Marking, owner = match.alternative, use?: Place): number | null {
    const { summaries = plain() } = marking;
    const { alternative } = match;
    const isEdited = marking.isEdited(owner);
    let items: number | null = summaries.empty;
    for (const { leaf, match: inner } of match.parts) {
      const isGroup = leaf.kind === "rule" && leaf.rule.origin === "group";
      const own =
        leaf.kind === "token"
          ? summaries.ofToken(leaf.tokens[0])
          : summarize(
              inner!,
              marking,
              isGroup ? owner : undefined,
              marking.argument ? argumentIn(leaf, marking.argument, use) : undefined,
            );
      const role =
        leaf.kind === "token" || isGroup ? null : (isEdited && marking.role?.(leaf, owner, use)) || leaf.role;
      const next = role && own !== null ? remembered(role, own, () => summaries.ofReference(own, role)) : own;
      if (next === null) return null;
      items = summaries.concat(items!, next);
    }
    if (alternative.rule.origin === "group") return items;
    const closing = (isEdited && marking.alternative?.(alternative)) || alternative;
    return remembered(closing, items!, () => summaries.close(items!, closing));
  }

  function refusing(marking: Marking): Filter["rulesOut"] {
    const known = new WeakMap<Derivation, boolean>();
    return (derivation) =>
      getOrAdd(
        known,
        derivation,
        () =>
          derivation.matches.some(({ alternative }) => marking.isEdited(alternative)) &&
          summarize(derivation.root, marking) === null,
      );
  }

  const isAt = (place: Place) => (other: { place: Place }) =>
    contains(place, other.place) && contains(other.place, place);

  /** With `given`, the reference is a template's argument, and is bounded there. */
  function bound(leaf: RuleLeaf, name: string, narrowed: (role: Role) => Role, given?: Place) {
    const place = given ?? leaf.place;
    const text = textAt(place);
    const marking: Marking = given
      ? {
          argument: text,
          isEdited: ({ rule }) => rule.origin === "instance",
          role: (other, owner, use) =>
            use && isAt(given)({ place: use }) && !contains(owner.place, other.place) && textAt(other.place) === text
              ? narrowed(other.role)
              : other.role,
        }
      : {
          isEdited: (alternative) => contains(alternative.place, place),
          role: (other) => (isAt(place)(other) ? narrowed(other.role) : other.role),
        };
    const edit = text.endsWith("]")
      ? insertAt(place, place.end - 1, `, ${name}`)
      : insertAt(place, place.end, `[${name}]`);
    return { place, edits: [edit], rulesOut: refusing(marking) };
  }

  return {
    /** Whether a reference with this role would take the match. */
    takes: (role: Role, match: NestedMatch) =>
      plain().ofReference(
        getOrAdd(written, match, () => summarize(match, asWritten)!),
        role,
      ) !== null,

    levelBound: (leaf: RuleLeaf, rank: number): Proposal => ({
      finding: `this ${nameOf({ leaf })} can hold operators that are looser than ${grammar.levels[rank]}`,
      advice: "allow only tighter operators there",
      ...bound(leaf, grammar.levels[rank], (role) => ({
        ...role,
        minLeft: Math.max(role.minLeft, rank),
        minRight: Math.max(role.minRight, rank),
      })),
    }),

    attributeBound: (leaf: RuleLeaf, attribute: number, given?: Place): Proposal => ({
      attribute,
      finding: `this ${nameOf({ leaf })} also takes matches without the attribute ${attributeName(attribute)}`,
      advice: `take only the matches that have ${attributeName(attribute)}`,
      ...bound(leaf, attributeName(attribute), (role) => ({ ...role, requires: role.requires | attribute }), given),
    }),

    /** Adds a label to the `if` of a `has` clause. */
    condition(place: Place, attribute: number, label: string): Proposal {
      const clausesAt = ({ clausePlaces = [], clauses }: Alternative) =>
        clausePlaces.flatMap((own, clause) =>
          isAt(place)({ place: own }) ? { clause, attribute: clauses[clause] } : [],
        );
      const role = (leaf: RuleLeaf, owner: Alternative): Role => {
        const added = clausesAt(owner);
        const exprs = added.length ? owner.shape.captures.find((capture) => capture.label === label)?.exprs : null;
        const isLabelled = exprs && referencesIn(exprs).some((own) => own.role === leaf.role);
        return isLabelled ? { ...leaf.role, conditions: [...leaf.role.conditions, ...added] } : leaf.role;
      };
      return {
        attribute,
        place,
        finding: `this gives the attribute ${attributeName(attribute)} even where ${label} lacks it`,
        advice: `give it only if ${label} has it`,
        edits: [insertAt(place, place.end, `${/\sif\s/.test(textAt(place)) ? "," : " if"} ${label}`)],
        rulesOut: refusing({
          role,
          isEdited: ({ clausePlaces }) => !!clausePlaces?.some((own) => isAt(place)({ place: own })),
        }),
      };
    },

    /** Keeps the head of the rule from giving an alternative the attribute. */
    exemption(exempted: Alternative, attribute: number): Proposal {
      const { place, rule } = exempted;
      const name = attributeName(attribute);
      const alternative = (own: Alternative) =>
        isAt(place)(own) ? { ...own, clauses: own.clauses.map((given) => (given === attribute ? 0 : given)) } : own;
      return {
        attribute,
        place,
        finding: `the head of ${rule.declaredName} gives this alternative the attribute ${name}`,
        advice: "exempt the alternative",
        edits: [insertAt(place, itemsEnd(exempted), ` has !${name}`)],
        rulesOut: refusing({ alternative, isEdited: isAt(place) }),
      };
    },

    levels(choices: LevelChoice[]): Filter["rulesOut"] {
      const added = choices.filter(({ isNew }) => isNew).sort((a, b) => a.rank - b.rank);
      const moved = (rank: number) => rank + added.filter((choice) => choice.rank < rank).length;
      const chosen = groupBy(choices, ({ operator }) => sourceKey(operator.place));
      const edited = new Map<Alternative, { alternative: Alternative; roles: Map<Role, Role> }>();
      const edit = (owner: Alternative) =>
        getOrAdd(edited, owner, () => {
          const [choice] = chosen.get(sourceKey(owner.place)) ?? [];
          const rank = choice?.isNew ? choice.rank + 1 + added.indexOf(choice) : moved((choice ?? owner.level)?.rank);
          const level = (choice ?? owner.level) && { kind: (choice ?? owner.level).kind, rank };
          // A limit of one more than the alternative's own level comes from that level, and not from a bound.
          const limit = (least: number) => (least - 1 === owner.level?.rank ? rank + 1 : least && moved(least));
          const roles = new Map(
            referencesIn(exprsIn(owner)).map(({ role }) => [
              role,
              { ...role, minLeft: limit(role.minLeft), minRight: limit(role.minRight) },
            ]),
          );
          if (choice) limitOperands(owner, level, ({ role }) => roles.get(role)!);
          return { alternative: { ...owner, level }, roles };
        });
      const marking: Marking = {
        summaries: getOrAdd(widened, added.length, () =>
          summariesOf({ ...grammar, levels: [...grammar.levels, ...added.map(() => "")] }),
        ),
        isEdited: () => true,
        role: ({ role }, owner) => edit(owner).roles.get(role)!,
        alternative: (owner) => edit(owner).alternative,
      };
      return refusing(marking);
    },
  };
}
