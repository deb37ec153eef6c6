// The edits that settle each kind of conflict.
import { childrenOf, exprsIn } from "../grammar/exprs.ts";
import type { Alternative, Expr, Grammar, Leaf, Lexicon, Repeat, Rule, RuleLeaf, Token } from "../grammar/model.ts";
import type { EngineOptions } from "../options.ts";
import { textAt } from "../source.ts";
import { ascending, unique } from "../support/collections.ts";
import { itemsText } from "./diagram.ts";
import { type Edit, type Fix, insertAt } from "./edits.ts";
import { isSameExtent, isSameSymbol, leavesOf, type Match } from "./matches.ts";

export function setOption(
  { outline }: Pick<Grammar, "outline">,
  name: keyof EngineOptions | "expect" | "expectReduceReduce",
  value: string | number,
): Edit[] {
  const place = outline.options.get(name) ?? null;
  return [{ place, text: place ? `${value}` : `option ${name} = ${value};` }];
}

/** Replaces the `?`, `*` or `+`. */
export function replaceSuffix({ place }: Expr, text: string, length = 1): Edit {
  return { place: { ...place, start: place.end - length }, text };
}

function written({ label, literal, role }: Token): string {
  return role === "end" ? "$eof" : label + (role === "literal" && literal!.caseless ? "i" : "");
}

export function sequenceText({ tokens }: Lexicon, sequence: number[]): string {
  return sequence.map((id) => written(tokens[tokens[id].twinOf ?? id])).join(" ");
}

export function restrictions({ tokens, word }: Lexicon, forbidden: number[]): string {
  const ids = unique(forbidden.map((id) => tokens[id].twinOf ?? id)).sort(ascending);
  // Forbidding the word forbids the soft keywords too.
  const needed = ids.map((id) => tokens[id]).filter(({ soft }) => !(soft && ids.includes(word!.id)));
  return needed.map((token) => `!${written(token)}`).join(" ");
}

/** Lets an option be left out only where the restrictions hold. Once it is matched, the token may well follow. */
export function makeGreedy(expr: Expr, forbidden: string): Edit[] {
  const { place } = expr;
  if (/^\(.*\)\?$/s.test(textAt(place))) return [replaceSuffix(expr, ` | ${forbidden})`, 2)];
  return [insertAt(place, place.start, "("), replaceSuffix(expr, ` | ${forbidden})`)];
}

/** The expressions of the alternative that hold the leaf, outermost first. */
export function around({ elements }: Alternative, leaf: Leaf): Expr[] {
  const search = (expr: Expr): Expr[] => {
    const inner = expr === leaf ? [leaf] : childrenOf(expr).flatMap(search);
    return inner.length && expr !== leaf ? [expr, ...inner] : inner;
  };
  return elements.flatMap(({ expr }) => search(expr)).filter((expr) => expr !== leaf);
}

/** The edits that give a list a separator of its own. There are none if no usual one is free. */
export function separatorEdits({ lexicon }: Grammar, list: Repeat): Edit[] {
  const { body, separator, min, place } = list;
  const free = ['";"', '","', '"."', '"|"'].find((label) => !lexicon.tokens.some((token) => token.label === label));
  if (!free || body.kind !== "rule" || (separator && textAt(separator.place).includes("\n"))) return [];
  if (separator) return [{ place: separator.place, text: free }];
  return [insertAt(place, place.start, min ? "list1<" : "list<"), replaceSuffix(list, `, ${free}>`)];
}

function soleLeaf(alternative: Alternative): Leaf | null {
  const [{ expr }, ...others] = alternative.elements;
  return !others.length && (expr.kind === "token" || expr.kind === "rule") ? expr : null;
}

/** Whether the rule of the match takes all that the leaf does. */
function covers({ alternative, parts }: Match, leaf: Leaf): boolean {
  const { rule } = alternative;
  const isRestricted = exprsIn(alternative).some(({ kind }) => kind === "restriction");
  const isBounded = (own: Leaf) => own.kind === "rule" && own.role.requires + own.role.minLeft + own.role.minRight > 0;
  const sole = [
    ...rule.alternatives.flatMap((own) => soleLeaf(own) ?? []),
    ...(parts.length === 1 && !isRestricted ? [parts[0].leaf] : []),
  ].filter((own) => !isBounded(own));
  const isSole = (other: Leaf | null) => other && sole.some((own) => isSameSymbol(own, other));
  const isShared = (other: Alternative) =>
    isSole(soleLeaf(other)) || rule.alternatives.some((own) => itemsText(own) === itemsText(other));
  return isSole(leaf) || (leaf.kind === "rule" && leaf.rule !== rule && leaf.rule.alternatives.every(isShared));
}

/** Replaces the leaf, and the like ones that are repeated, as in `X ("," X)*`. */
function replaceAll({ alternative }: Match, leaf: Leaf, text: string): Edit[] {
  const isRepeated = (other: Leaf) => around(alternative, other).some(({ kind }) => kind === "repeat");
  return leavesOf(alternative)
    .filter(
      (other) =>
        (other === leaf || (isSameSymbol(other, leaf) && isRepeated(other))) && !textAt(other.place).includes("\n"),
    )
    .map(({ place }) => ({ place, text }));
}

/** Where the readings take one piece of text as two different things, lets one rule take it in both. */
export function mergeFix({ outline }: Grammar, chains: [Match[], Match[]], point: number): Fix[] {
  const advice = (name: string) =>
    `put off the choice: use ${name} in both places, and check afterwards what was allowed there`;
  const piece = chains[0][0];
  const takers = chains.map((chain) => {
    const takes = (part: Match["parts"][0]) => isSameExtent(part, piece);
    const parent = chain.find((match) => match.to > point && match.parts.some(takes));
    return parent && { parent, leaf: parent.parts.find(takes)!.leaf };
  });
  const [first, second] = takers;
  if (!first || !second || isSameSymbol(first.leaf, second.leaf)) return [];
  for (const [side, other] of [second, first].entries()) {
    const match = chains[side].findLast((own) => isSameExtent(own, piece));
    const rule = match?.alternative.rule;
    // In front of one of its own alternatives, the rule would make an operator of that alternative.
    const isLeftRecursive = other.parent.alternative.rule === rule && other.parent.parts[0].leaf === other.leaf;
    if (match && rule?.origin === "declared" && !isLeftRecursive && covers(match, other.leaf))
      return [{ advice: advice(rule.name), edits: replaceAll(other.parent, other.leaf, rule.name) }];
  }

  const isTokenChoice = (leaf: Leaf): leaf is RuleLeaf =>
    leaf.kind === "rule" &&
    leaf.rule.origin === "declared" &&
    leaf.rule.alternatives.every((own) => soleLeaf(own)?.kind === "token");
  if (!isTokenChoice(first.leaf) || !isTokenChoice(second.leaf)) return [];
  const rules: Rule[] = [first.leaf.rule, second.leaf.rule];
  const name = rules.map((rule) => rule.name).join("Or");
  if (outline.names.has(name)) return [];
  const choices = unique(rules.flatMap(({ alternatives }) => alternatives.map((own) => textAt(soleLeaf(own)!.place))));
  const edits = [first, second].flatMap(({ parent, leaf }) => replaceAll(parent, leaf, name));
  return [
    { advice: advice("one rule"), edits: [...edits, { place: null, text: `${name} = ${choices.join(" | ")};` }] },
  ];
}
