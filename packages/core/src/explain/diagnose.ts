// Recognizes the common mistakes in the two parses of an ambiguous text.
import { hasPath, isNullableLeaf } from "../grammar/exprs.ts";
import { endOfInput, type Grammar } from "../grammar/model.ts";
import type { Guides } from "../net/guides.ts";
import { hasLineEnd } from "../scanner/gaps.ts";
import type { Place } from "../source.ts";
import { membersOf } from "../support/bits.ts";
import { type Caption, nameOf } from "./diagram.ts";
import { contains } from "./edits.ts";
import { type Filter, withoutOption, withSeparator } from "./filters.ts";
import { around } from "./fixes.ts";
import { namesApart } from "./flag-copies.ts";
import type { MarkFilters } from "./mark-filters.ts";
import { type Contrast, isSameExtent, itemBoundary, leavesOf, type Match, type Part } from "./matches.ts";
import type { Example } from "./trace.ts";

export interface Diagnosis {
  place: Place;
  /** Completes "The grammar is ambiguous: …". */
  finding: string;
  /** Where the parses part, if that is before the parser has to choose. */
  point?: number;
  /** For each reading, what to show beside its matches. */
  captions?: [Caption[], Caption[]];
  /** The fixes that this kind of mistake calls for. */
  filters?: Filter[];
  /** Words the fix that forbids these tokens where one parse ends. Unset if no further fix should be looked for. */
  restricting?(tokens: number[]): string;
  /** What to do if no edit is found. */
  advice?: string;
  /** A fix that changes the language, and so is only offered in words, after the others. */
  otherwise?: string;
  /** Set if the elements of a list run into each other. */
  isAboutList?: boolean;
  /** Set if no more is known than which alternatives conflict. */
  isVague?: boolean;
}

export interface GrammarFacts {
  grammar: Grammar;
  marks: MarkFilters;
  guides(): Guides;
}

type Diagnoser = (facts: GrammarFacts, example: Example, contrast: Contrast) => Diagnosis | null;

/** Where both readings take one alternative over the same text: what each has from the first item that differs. */
function differingParts({ chains }: Contrast): { root: Match; rests: [Part[], Part[]] } | null {
  const [a, b] = chains.map((chain) => chain.at(-1)!);
  if (a.alternative !== b.alternative || !isSameExtent(a, b)) return null;
  const isAlike = (part: Part, other?: Part) => other && part.leaf === other.leaf && isSameExtent(part, other);
  const found = a.parts.findIndex((part, index) => !isAlike(part, b.parts[index]));
  const index = found < 0 ? a.parts.length : found;
  return { root: a, rests: [a.parts.slice(index), b.parts.slice(index)] };
}

/** The reading in which that item ends earlier, if the readings differ in nothing before. */
function endingEarly(contrast: Contrast): { root: Match; side: number; rest: Part[] } | null {
  const { root, rests = [] } = differingParts(contrast) ?? {};
  const [a, b] = rests.map(([part]) => part);
  if (!root || !a || a.leaf !== b?.leaf) return null;
  const side = a.to < b.to ? 0 : 1;
  return { root, side, rest: rests[side]! };
}

/** `X?` where `X` can be empty. */
const emptyOption: Diagnoser = (_, __, contrast) => {
  const { root, rests = [] } = differingParts(contrast) ?? {};
  for (const [side, [part]] of rests.entries()) {
    if (!root || !part || part.from < part.to || rests[1 - side][0]?.leaf === part.leaf) continue;
    const option = around(root.alternative, part.leaf).at(-1);
    if (option?.kind !== "optional" || !hasPath(option.body, isNullableLeaf)) continue;
    return {
      place: option.place,
      finding: `${nameOf(part)} can match nothing, which looks the same as leaving it out`,
      point: part.from,
      filters: [withoutOption(option)],
    };
  }
  return null;
};

/** Whether the part can begin with none but these tokens. */
function shutsOut({ guides }: GrammarFacts, { leaf }: Part, tokens: number[]): boolean {
  const firsts = leaf.kind === "token" ? leaf.tokens : membersOf(guides().ahead(leaf.rule).first);
  return firsts.every((token) => tokens.includes(token));
}

/** Offers to end each element as a statement of JavaScript ends, if line ends are skipped and nothing yet asks about them. */
function byLineEnds({ lexicon: { tokens, layout } }: Grammar, element: string, next = endOfInput): string | undefined {
  const skipsLineEnds = tokens.some((token) => token.role === "skip" && hasLineEnd(token));
  if (!skipsLineEnds || layout || next === endOfInput || tokens.some(({ fallback }) => fallback)) return undefined;
  return `let line ends decide: declare \`fallback End = $newline | $eof;\` and put End after each ${element}.\nThat also rejects two of them on one line. If ${tokens[next].label} must not go on with the line before, write \`!$newline\` in front of it`;
}

/** One element of a list, or two. */
const splitElement: Diagnoser = (facts, { readings }, contrast) => {
  const early = endingEarly(contrast);
  if (!early || early.rest.length < 2) return null;
  const { root, side, rest } = early;
  const [short, next] = rest;
  const list = around(root.alternative, short.leaf)
    .filter((expr) => expr.kind === "repeat")
    .findLast((expr) =>
      expr.separator ? expr.separator === next.leaf : around(root.alternative, next.leaf).includes(expr),
    );
  const following = list?.separator ? rest[2] : next;
  if (!list || !following) return null;
  const captions: [Caption[], Caption[]] = [[], []];
  captions[side] = [short, following].map((part) => ({ ...part, text: nameOf(part) }));
  return {
    place: list.place,
    finding: `nothing shows where one ${nameOf(short)} ends and the next element begins`,
    point: short.to,
    captions,
    isAboutList: true,
    otherwise: list.separator ? undefined : byLineEnds(facts.grammar, nameOf(short), readings[side].tokens[short.to]),
    filters: withSeparator(facts.grammar, list),
    restricting: (tokens) =>
      `let each ${nameOf(short)} go on as far as it can${shutsOut(facts, next, tokens) ? ", which leaves room for only one" : ""}`,
  };
};

/** An item that may be left out, and a later one that matches the same. */
const overlappingItems: Diagnoser = (_, __, contrast) => {
  const { root, rests = [] } = differingParts(contrast) ?? {};
  const [a, b] = rests.map(([part]) => part);
  if (!root || !a || !b || a.leaf === b.leaf) return null;
  const leaves = leavesOf(root.alternative);
  const early = leaves.indexOf(a.leaf) < leaves.indexOf(b.leaf) ? a : b;
  const captionOf = (part: Part): Caption[] => [{ ...part, text: nameOf(part), place: part.leaf.place, isItem: true }];
  return {
    place: early.leaf.place,
    finding: `two items of ${root.alternative.rule.name} can match the same text`,
    point: early.from,
    captions: [captionOf(a), captionOf(b)],
    restricting: () => "let the first take the text whenever it can",
    advice: "rewrite the alternative so that each text has one way through it",
  };
};

/** `a between b and c`, where `b` may hold an `and` of its own. */
const looseMiddle: Diagnoser = ({ grammar, marks }, _, { chains }) => {
  const nestings = chains.flatMap((chain) =>
    chain.flatMap((inner, depth) => chain.slice(depth + 1).map((outer) => ({ inner, outer }))),
  );
  const tokensOf = (part?: Part) => (part?.leaf.kind === "token" ? part.leaf.tokens : []);
  for (const { inner, outer } of nestings) {
    const index = outer.parts.findIndex(({ from, to }) => from <= inner.from && inner.to <= to);
    const [middle, closing] = outer.parts.slice(index);
    const holdsCloser = inner.parts.flatMap(tokensOf).some((token) => tokensOf(closing).includes(token));
    const isOwnOperand = outer.alternative.level && index === 0;
    const tighter = (inner.alternative.level?.rank ?? Infinity) + 1;
    if (index < 0 || !holdsCloser || isOwnOperand || tighter >= grammar.levels.length) continue;
    if (middle.leaf.kind !== "rule" || middle.leaf.rule !== inner.alternative.rule) continue;
    if (!contains(outer.alternative.place, middle.leaf.place)) continue;
    return {
      place: middle.leaf.place,
      finding: `this ${nameOf(middle)} can hold the ${nameOf(closing)} that is meant to end it`,
      filters: [marks.levelBound(middle.leaf, tighter)],
    };
  }
  return null;
};

/** An item that ends with an expression, and a next one that begins with what could be an operator. */
const unclosedItem: Diagnoser = ({ grammar: { lexicon } }, { readings }, contrast) => {
  // Where the next item takes the operator as a prefix, the parser has read it before it must choose.
  const early = readings[1].action < 0 ? endingEarly(contrast)?.rest : null;
  const [before, after] = itemBoundary(contrast) ?? early ?? [];
  if (before?.leaf.kind !== "rule" || !after || after.from === after.to) return null;
  const { label } = lexicon.tokens[readings[0].tokens[before.to]];
  return {
    place: before.leaf.place,
    finding: `nothing shows where this ${nameOf(before)} ends, as ${label} can continue it or come after it`,
    point: before.to,
    restricting: () => "let it go on as far as it can",
    advice: "put a token after it that cannot continue it",
  };
};

/** A match that may end or go on, as before a dangling `else`. */
const openEnd: Diagnoser = ({ grammar: { lexicon } }, { readings, point }, { conflicting: [ending, continuing] }) => {
  const token = readings[1].tokens[point] ?? endOfInput;
  if (readings[1].action < 0 || token === endOfInput) return null;
  const [a, b] = [ending, continuing].map(({ alternative }) => alternative.rule.name);
  const { label } = lexicon.tokens[token];
  return {
    place: ending.alternative.place,
    finding: `${a} can end before ${label}, or ${a === b ? "" : `${b} can `}go on with it`,
    restricting: () => "choose the parse that goes on, by forbidding what follows where the other one ends",
    advice: "put a token at the end of the alternative that shows where it ends",
  };
};

function overlap({ conflicting: [first, second] }: Contrast): Diagnosis {
  const [a, b] = [first.alternative, second.alternative];
  const [finding, advice] =
    a === b
      ? [
          `there are two ways through ${a.rule.name}`,
          "rewrite the alternative so that each text has one way through it",
        ]
      : [
          `${a.rule === b.rule ? `two alternatives of ${a.rule.name}` : namesApart(a.rule, b.rule).join(" and ")} can match the same text`,
          "let only one of them match it. If the text cannot tell them apart, use one rule for both and decide after parsing",
        ];
  return { place: a.place, finding, restricting: () => "choose the parse that goes on", advice, isVague: true };
}

export function diagnose(facts: GrammarFacts, example: Example, contrast: Contrast): Diagnosis {
  for (const diagnoser of [emptyOption, splitElement, overlappingItems, looseMiddle, unclosedItem, openEnd]) {
    const diagnosis = diagnoser(facts, example, contrast);
    if (diagnosis) return diagnosis;
  }
  return overlap(contrast);
}
