// Compiles restrictions on skipped text into restrictions on tokens. A token that can stand where one asks gets a twin:
// a second terminal, which the scanner gives in its place after such a gap. Rules take either, and the restriction
// forbids one. In `Name !$newline "++"`, only "++" gets a twin.
import { Gap } from "@gramloom/runtime";
import { allExprs } from "../grammar/exprs.ts";
import { type Element, endOfInput, type Grammar, type Restriction, type Rule, type Token } from "../grammar/model.ts";
import { ruleLeaf } from "../grammar/references.ts";
import { anyGap, gapsIn } from "../grammar/restrictions.ts";
import { plainAlternative } from "../grammar/rewrite.ts";
import { captureValue } from "../grammar/shapes.ts";
import { chainPattern } from "../scanner/pattern.ts";
import { type Bits, membersOf, unionOf } from "../support/bits.ts";
import { groupBy, once, unique } from "../support/collections.ts";
import { followersOf, guideSets } from "./guides.ts";

/** Changes the grammar in place, and leaves no restriction with a `written` part. */
export function addTwins(grammar: Grammar): void {
  const exprs = new Set(allExprs(grammar));
  if (![...exprs].some((expr) => expr.kind === "restriction" && expr.written)) return;
  const { tokens, rivals } = grammar.lexicon;
  const twins = groupBy(twinsFor(grammar), ({ twinOf }) => twinOf!);
  for (const twin of [...twins.values()].flat()) {
    tokens.push(twin);
    rivals.push([]);
    const level = grammar.yacc?.tokenLevels.get(twin.twinOf!);
    if (level) grammar.yacc!.tokenLevels.set(twin.id, level);
  }

  const withTwins = (ids: number[]) => [...ids, ...ids.flatMap((id) => twins.get(id) ?? []).map(({ id }) => id)];
  // A token without twins meets no restriction that tells its gaps apart, but for an immediate one, which has no gap.
  const tokensIn = (pairs: Bits) =>
    tokens.flatMap(({ id, twinOf = id, gaps = 1 << Gap.None }) => (gapsIn(pairs, twinOf) & gaps ? id : []));
  const ends = withTwins([endOfInput]);
  for (const expr of exprs) {
    if (expr.kind === "token") expr.tokens = withTwins(expr.tokens);
    if (expr.kind !== "restriction") continue;
    if (expr.written) {
      const [[singles], ...longer] = expr.written;
      expr.forbidden = tokensIn(singles);
      if (longer.length) expr.sequences = longer.map((sequence) => sequence.map(tokensIn));
      delete expr.written;
    } else if (expr.forbidden) {
      expr.forbidden = withTwins(expr.forbidden);
    } else if (ends.length > 1) {
      expr.forbidden = tokens.flatMap(({ id }) => (ends.includes(id) ? [] : id));
    }
  }
  if (ends.length === 1) return;
  grammar.entries = grammar.entries.map((entry) => followedBy(entry, ends.slice(1)));
  grammar.rules.push(...grammar.entries);
}

/** Each token keeps the gaps that no restriction tells from an empty one, and its twins take the others. */
function twinsFor(grammar: Grammar): Token[] {
  const { tokens } = grammar.lexicon;
  const guides = guideSets(grammar);
  const followers = once(() => followersOf(guides));
  const blocks = tokens.map(() => [anyGap]);
  const split = ({ written = [] }: Restriction, next: Bits) => {
    for (const sequence of written) {
      let possible = membersOf(next);
      sequence.forEach((pairs, index) => {
        if (index) possible = membersOf(unionOf(possible.map((token) => followers()[token])));
        possible = possible.filter((token) => gapsIn(pairs, token));
        for (const token of possible) {
          const gaps = gapsIn(pairs, token);
          if (tokens[token].role !== "immediate")
            blocks[token] = unique(blocks[token].flatMap((block) => [block & gaps, block & ~gaps])).filter(Boolean);
        }
      });
    }
  };
  for (const rule of grammar.rules)
    for (const { expr, next } of guides.stepsOf(rule))
      if (expr.kind === "restriction") split(expr, guides.guide(next, rule));

  let id = tokens.length;
  return tokens.flatMap((token) => {
    if (blocks[token.id].length === 1) return [];
    token.gaps = blocks[token.id].find((gaps) => gaps & (1 << Gap.None));
    const { role, label, name, displayName, literal, place } = token;
    const alike = { role, label, name, displayName, literal, place, keyword: false, soft: false };
    return blocks[token.id]
      .filter((gaps) => gaps !== token.gaps)
      .map((gaps) => ({ ...alike, id: id++, pattern: chainPattern([]), twinOf: token.id, gaps }));
  });
}

/** Drivers stop at the end of input itself, so a twin of it comes as an empty token before it, which the entry takes. */
function followedBy(entry: Rule, tokens: number[]): Rule {
  const { place } = entry;
  const rule: Rule = { ...entry, origin: "group", general: false, annotation: null, displayName: undefined };
  const call: Element = { expr: ruleLeaf(entry, place), capture: null };
  const end: Element = { expr: { kind: "optional", body: { kind: "token", tokens, place }, place }, capture: null };
  rule.alternatives = [plainAlternative(rule, [call, end], { kind: "single", captures: [captureValue(call)] })];
  rule.wraps = entry;
  return rule;
}
