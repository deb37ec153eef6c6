// What keeps a `general` rule from running inside a deterministic parser: its start, its end, or what crosses its border.
import type { Report } from "../diagnostics.ts";
import { calledRules } from "../grammar/exprs.ts";
import { filterTest, referencesOf } from "../grammar/filters.ts";
import type { GeneralRules } from "../grammar/general.ts";
import { endOfInput, type Grammar, type Rule, unknownToken } from "../grammar/model.ts";
import { actionsOn, actionTerminals } from "../lr/actions.ts";
import type { LookaheadSearch } from "../lr/decide.ts";
import { followersOf, guideSets } from "../net/guides.ts";
import { type Bits, bitsOf, membersOf, unionOf } from "../support/bits.ts";
import { reachable } from "../support/collections.ts";

const advice = "To fix it, put `general` on a rule around it that stands between brackets or other tokens of its own.";

/** Tokens that may continue a finished match: in some match, they come right after a token that ends some match. */
function continuing(grammar: Grammar, rule: Rule): Bits {
  const beyond = bitsOf([endOfInput, unknownToken]);
  const guides = guideSets({ ...grammar, entries: [rule], rules: [...reachable([rule], calledRules)] }, beyond);
  const { first, pass } = guides.ahead(rule);
  return (unionOf(followersOf(guides).filter((followers) => followers & beyond)) | (pass ? first : 0n)) & ~beyond;
}

/** `follows` are the tokens that can follow each general rule. Tells whether it reported anything. */
export function checkGeneralRules(
  { rules, whole }: GeneralRules,
  follows: number[][],
  search: () => LookaheadSearch,
  report: Report,
): boolean {
  const { tokens } = whole.lexicon;
  const faults = rules.flatMap((rule, index) => {
    const [token] = membersOf(continuing(whole, rule) & bitsOf(follows[index]));
    if (token === undefined) return [];
    const reason = `${tokens[token].label} can follow it, and may also continue it`;
    return [{ rule, message: `The parser cannot tell where the general rule ${rule.name} ends: ${reason}.` }];
  });
  const filtered = filteredFromOutside(rules, whole);
  faults.push(...(filtered.length ? filtered : unclearStarts(rules, search())));
  for (const { rule, message } of faults) report("conflict", rule.place, `${message}\n${advice}`);
  return faults.length > 0;
}

function unclearStarts(rules: Rule[], search: LookaheadSearch) {
  const { lalr } = search;
  const { lexicon, entries } = lalr.net.grammar;
  const attempt = (state: number, token: number) => {
    const run = search.run([token]);
    return { run, outcomes: actionsOn(lalr, state, token).flatMap((action) => run.after(state, action)) };
  };
  const faults = new Map<Rule, string>();
  lalr.states.forEach((_, state) => {
    const possible = new Set(actionTerminals(lalr, state));
    for (const id of possible) {
      const standIn = lexicon.tokens[id]?.standIn;
      const rule = standIn && rules[standIn.goal - entries.length];
      if (!rule || faults.has(rule)) continue;
      if (
        lexicon.rivals[id].some(
          (rival) => possible.has(rival) && search.sharedStack(state, [attempt(state, id), attempt(state, rival)]),
        )
      ) {
        const reason = `something else can begin with ${lexicon.tokens[standIn.first].label} there too`;
        faults.set(rule, `The parser cannot tell where the general rule ${rule.name} begins: ${reason}.`);
      }
    }
  });
  return [...faults].map(([rule, message]) => ({ rule, message }));
}

/** The token that stands in for a match has no level and no attribute. */
function filteredFromOutside(rules: Rule[], grammar: Grammar) {
  const filters = filterTest(grammar);
  const outside = [...reachable(grammar.entries, (rule) => (rule.general ? [] : calledRules(rule)))].filter(
    ({ general }) => !general,
  );
  const passedUp = (rule: Rule) =>
    referencesOf(rule)
      .filter(
        ({ role, rule: { origin } }) =>
          role.showsLeft || role.showsRight || role.passesAttributes || role.conditions.length || origin === "group",
      )
      .map((reference) => reference.rule);
  const filtered = reachable(
    outside
      .flatMap(referencesOf)
      .filter(filters)
      .map(({ rule }) => rule),
    passedUp,
  );
  const isMarked = (rule: Rule) =>
    [...reachable([rule], passedUp)].some(({ alternatives }) =>
      alternatives.some(({ level, clauses }) => level || clauses.length),
    );
  return rules
    .filter((rule) => filtered.has(rule) && isMarked(rule))
    .map((rule) => ({
      rule,
      message: `The levels and attributes of the general rule ${rule.name} cannot be seen from outside it.`,
    }));
}
