// All that runtime/src/errors needs of a grammar.
import { allExprs, exprsAtEnd } from "../../grammar/exprs.ts";
import type { Grammar, Token } from "../../grammar/model.ts";
import type { Plan } from "../../plan/model.ts";
import { once, range } from "../../support/collections.ts";
import { components } from "../../support/components.ts";
import { listOf, quote, recordOf } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { isUnlisted, watchesGaps } from "../scanner/gaps.ts";
import { packLists, packNumbers } from "../tables/pack.ts";
import { attributeUses } from "./attributes.ts";
import { itemFacts, type RecognizerNet, stateItems } from "./items.ts";
import { leftCorners, matchNames } from "./names.ts";

/** With no more tokens than this, a list of those that are expected is never cut. */
const fewTokens = 16;
/** Lists with no more numbers than this in all are written out. */
const maxPlainNumbers = 400;

/** Whether a list of expected tokens can be long, or mix operators with what closes the construct around them. */
function needsRanking({ lexicon, rules }: Grammar): boolean {
  if (lexicon.tokens.length > fewTokens) return true;
  const alternatives = rules.flatMap((rule) => rule.alternatives);
  const loops = alternatives.filter((own) => leftCorners({ alternatives: [own] }).includes(own.rule));
  const ends = alternatives.flatMap((own) => exprsAtEnd(own, "right", () => false));
  return (
    rules.some(({ displayName }) => displayName !== undefined) ||
    loops.length > 1 ||
    ends.some(({ kind }) => kind === "repeat" || kind === "optional")
  );
}

/** Whether a match can run on for any length and still fail, or ends at a delimiter. */
function isDelimited({ literal, role, pattern: { dfa, native, withLookahead } }: Token): boolean {
  if (literal || (native && !withLookahead) || role === "immediate") return false;
  const { states } = dfa;
  const next = (state: number) => states[state].edges.flatMap(({ to }) => (states[to].accepts ? [] : to));
  const quotes = [0x22, 0x27];
  const isQuoted = states[0].edges.some(
    ({ set }) => set.length === 2 && quotes.includes(set[0]) && set[1] === set[0] + 1,
  );
  return (
    (isQuoted && states.length > 2) ||
    components(
      range(states.length).filter((state) => !states[state].accepts),
      next,
    ).some(([state, other]) => other !== undefined || next(state).includes(state))
  );
}

/** A function that gives the lists, so that a module unpacks none before its first error. */
function listsOf(lists: number[][]): string {
  if (lists.reduce((count, { length }) => count + length, 0) > maxPlainNumbers)
    return `/* @__PURE__ */ $onFirstUse(() => ${packLists(lists)})`;
  return `() => [${lists.map((list) => `[${list.join()}]`).join()}]`;
}

export function emitErrors({ grammar, earley, graph, lr }: Plan, { linker, matcher }: Emitter): void {
  const { tokens, word, rivals } = grammar.lexicon;
  const names = matchNames(grammar);
  const net: RecognizerNet = (earley ?? graph ?? lr!.tables).net;
  const ranking = needsRanking(grammar);
  const attributes = allExprs(grammar).some((expr) => expr.kind === "rule" && expr.role.requires);
  const gaps = watchesGaps(grammar.lexicon);
  const delimited = tokens.filter(isDelimited);
  const rivalTokens = delimited.some(({ id }) => rivals[id].length > 0);
  const displayNames = [
    ...tokens.map(({ id, displayName }) => ({ symbol: id, displayName })),
    ...grammar.rules
      .filter(({ origin }) => origin !== "group")
      .map((rule) => ({ symbol: tokens.length + names.ofRule(rule), displayName: rule.displayName })),
  ].filter(({ displayName }) => displayName !== undefined);

  // The sets are known only when all that refers to them is.
  const tables = once(() => {
    const facts = itemFacts(net, names, ranking);
    const items = (earley ?? graph) ? range(net.items.length) : [];
    return {
      itemNames: items.map(facts.nameOf),
      itemRests: items.map((item) => facts.restOf([item])),
      stateItems: (earley ?? graph) ? [] : stateItems(lr!.tables, facts, names),
      ruleStarts: ranking ? facts.ruleStarts() : [],
      symbolSets: facts.symbolSets,
    };
  });

  linker.enable({
    ranking,
    attributes,
    rivalTokens,
    delimitedTokens: delimited.length > 0,
    looksBack: attributes || rivalTokens || gaps,
    errorContext: attributes || rivalTokens || ranking || gaps,
    rivalMatches: attributes || names.rules.some((rule, name) => rule !== name),
    displayNames: displayNames.length > 0,
    hiddenNames: displayNames.some(({ displayName }) => !displayName),
    reservedWords: tokens.some(({ keyword, soft }) => keyword && !soft),
    sharedStarts:
      !!lr?.tables.conflictCells.length ||
      tokens.some(({ isLayout, external, fallback }) => isLayout ?? external ?? fallback),
    sharedLabels: new Set(tokens.map(({ label }) => label)).size < tokens.length,
  });
  linker.provideOfPlan("errors", {
    tokenLabels: () => listOf(tokens.map((token) => (isUnlisted(token) ? "" : token.label))),
    ruleNames: () => listOf(names.texts),
    ruleOfName: () => packNumbers(names.rules),
    displayNames: () =>
      recordOf([...new Map(displayNames.map(({ symbol, displayName }) => [symbol, quote(displayName!)]))]),
    symbolSets: () => listsOf(tables().symbolSets),
    ruleStarts: () => packNumbers(tables().ruleStarts),
    itemNames: () => packNumbers(tables().itemNames),
    itemRests: () => packNumbers(tables().itemRests),
    stateItems: () => listsOf(tables().stateItems),
    delimitedTokens: () =>
      `[${delimited.map((token) => `[${token.id}, ${matcher(token)}, ${quote(token.displayName || token.label)}]`).join(", ")}]`,
    wordLabel: () => quote(word!.label),
    matchWord: () => matcher(word!),
    attributeUses: () => attributeUses(net, names),
  });
}
