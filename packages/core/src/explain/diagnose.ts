// Recognizes the common mistakes in the two parses of an ambiguous text.
import { exprsIn, hasPath, isNullableLeaf } from "../grammar/exprs.ts";
import { type Alternative, endOfInput, type Grammar, type Sequence } from "../grammar/model.ts";
import { guideSets } from "../net/guides.ts";
import { membersOf } from "../support/bits.ts";
import { type Place, textAt } from "../source.ts";
import { type Caption, oneLine } from "./diagram.ts";
import { type Edit, type Fix, insertAt } from "./edits.ts";
import { around, forbidAfter, makeGreedy, replaceSuffix, restrictions, separatorFix } from "./fixes.ts";
import { type Contrast, itemBoundary, isSameExtent, leavesOf, type Match, type Part } from "./matches.ts";
import type { Example } from "./trace.ts";

export interface Diagnosis {
  /** Conflicts with the same subject are one mistake, and get one report. */
  subject: object;
  place: Place;
  /** Completes "The grammar is ambiguous: …". */
  finding: string;
  /** Where the parses part, if that is before the parser has to choose. */
  point?: number;
  /** For each reading, what to show beside its matches. */
  captions?: [Caption[], Caption[]];
  /** `tokens` are those after the point, in all the conflicts of the report. */
  fixes(tokens: number[]): Fix[];
}

type Diagnoser = (grammar: Grammar, example: Example, contrast: Contrast) => Diagnosis | null;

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

/** The rule behind a group with an action. */
const groupOf = ({ leaf }: Part) => (leaf.kind === "rule" && leaf.rule.origin === "group" ? leaf.rule : null);
const nameOf = (part: Part) => (groupOf(part) ? "group" : oneLine(textAt(part.leaf.place)));

/** `X?` where `X` can be empty. */
const emptyOption: Diagnoser = (_, __, contrast) => {
  const { root, rests = [] } = differingParts(contrast) ?? {};
  for (const [side, [part]] of rests.entries()) {
    if (!root || !part || part.from < part.to || rests[1 - side][0]?.leaf === part.leaf) continue;
    const option = around(root.alternative, part.leaf).at(-1);
    if (option?.kind !== "optional" || !hasPath(option.body, isNullableLeaf)) continue;
    return {
      subject: option,
      place: option.place,
      finding: `${nameOf(part)} can match nothing, which looks the same as leaving it out`,
      point: part.from,
      fixes: () => [{ advice: "drop the `?`", edits: [replaceSuffix(option, "")] }],
    };
  }
  return null;
};

function forbidAfterPart(part: Part, forbidden: string): Edit[] {
  const last = groupOf(part)?.alternatives[0].elements.at(-1)!.expr.place;
  if (last) return [insertAt(last, last.end, ` ${forbidden}`)];
  const { place } = part.leaf;
  return [insertAt(place, place.start, "("), insertAt(place, place.end, ` ${forbidden})`)];
}

/** Limits a reference to the levels that are tighter than an operator's. */
function boundFix({ levels }: Grammar, { leaf: { place } }: Part, { level }: Alternative): Fix[] {
  const tighter = level && levels[level.rank + 1];
  if (!tighter || !/^[^[\n]+$/.test(textAt(place))) return [];
  return [{ advice: "allow only tighter operators there", edits: [insertAt(place, place.end, `[${tighter}]`)] }];
}

/** Whether the part can begin with none but these tokens. */
function shutsOut(grammar: Grammar, { leaf }: Part, tokens: number[]): boolean {
  const firsts = leaf.kind === "token" ? leaf.tokens : membersOf(guideSets(grammar).ahead(leaf.rule).first);
  return firsts.every((token) => tokens.includes(token));
}

/** One element of a list, or two. */
const splitElement: Diagnoser = (grammar, _, contrast) => {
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
    subject: short.leaf,
    place: list.place,
    finding: `nothing shows where one ${nameOf(short)} ends and the next element begins`,
    point: short.to,
    captions,
    fixes: (tokens) => [
      ...separatorFix(grammar, list),
      {
        advice: `let each ${nameOf(short)} go on as far as it can${shutsOut(grammar, next, tokens) ? ", which leaves room for only one" : ""}`,
        edits: forbidAfterPart(short, restrictions(grammar.lexicon, tokens)),
      },
    ],
  };
};

/** An item that may be left out, and a later one that matches the same. */
const overlappingItems: Diagnoser = (grammar, _, contrast) => {
  const { root, rests = [] } = differingParts(contrast) ?? {};
  const [a, b] = rests.map(([part]) => part);
  if (!root || !a || !b || a.leaf === b.leaf) return null;
  const leaves = leavesOf(root.alternative);
  const [early, late] = leaves.indexOf(a.leaf) < leaves.indexOf(b.leaf) ? [a, b] : [b, a];
  const beside = around(root.alternative, late.leaf);
  const skipped = around(root.alternative, early.leaf).find((expr) => !beside.includes(expr) && expr.kind !== "group");
  const captionOf = (part: Part): Caption[] => [{ ...part, text: nameOf(part), place: part.leaf.place, isItem: true }];
  const choice = around(root.alternative, early.leaf).findLast((expr) => beside.includes(expr));
  const holdsBoth = (sequence: Sequence) => [early, late].every(({ leaf }) => exprsIn(sequence).includes(leaf));
  const areInARow = choice?.kind !== "group" || choice.alternatives.some(holdsBoth);
  // If the later item had to match, a greedy first one would leave it nothing.
  const isLateOptional = beside.slice(beside.indexOf(choice!) + 1).some((expr) => hasPath(expr, () => false));
  const isGreedy = skipped && areInARow && isLateOptional && early.from < early.to && late.from < late.to;
  return {
    subject: early.leaf,
    place: early.leaf.place,
    finding: `two items of ${root.alternative.rule.name} can match the same text`,
    point: early.from,
    captions: [captionOf(a), captionOf(b)],
    fixes: (tokens) => [
      ...(isGreedy
        ? [
            {
              advice: "let the first take the text whenever it can",
              edits: makeGreedy(skipped, restrictions(grammar.lexicon, tokens)),
            },
          ]
        : []),
      { advice: "rewrite the alternative so that each text has one way through it", edits: [] },
    ],
  };
};

/** `a between b and c`, where `b` may hold an `and` of its own. */
const looseMiddle: Diagnoser = (grammar, _, { chains }) => {
  const nestings = chains.flatMap((chain) =>
    chain.flatMap((inner, depth) => chain.slice(depth + 1).map((outer) => ({ inner, outer }))),
  );
  const tokensOf = (part?: Part) => (part?.leaf.kind === "token" ? part.leaf.tokens : []);
  for (const { inner, outer } of nestings) {
    const index = outer.parts.findIndex(({ from, to }) => from <= inner.from && inner.to <= to);
    const [middle, closing] = outer.parts.slice(index);
    const holdsCloser = inner.parts.flatMap(tokensOf).some((token) => tokensOf(closing).includes(token));
    const isOperand = middle?.leaf.kind === "rule" && middle.leaf.rule === inner.alternative.rule;
    const isOwnOperand = outer.alternative.level && index === 0;
    const fixes =
      index >= 0 && holdsCloser && isOperand && !isOwnOperand ? boundFix(grammar, middle, inner.alternative) : [];
    if (!fixes.length) continue;
    return {
      subject: middle.leaf,
      place: middle.leaf.place,
      finding: `this ${nameOf(middle)} can hold the ${nameOf(closing)} that is meant to end it`,
      fixes: () => fixes,
    };
  }
  return null;
};

/** An item that ends with an expression, and a next one that begins with what could be an operator. */
const unclosedItem: Diagnoser = ({ lexicon }, { readings }, contrast) => {
  // Where the next item takes the operator as a prefix, the parser has read it before it must choose.
  const early = readings[1].action < 0 ? endingEarly(contrast)?.rest : null;
  const [before, after] = itemBoundary(contrast) ?? early ?? [];
  if (before?.leaf.kind !== "rule" || !after || after.from === after.to) return null;
  const { label } = lexicon.tokens[readings[0].tokens[before.to]];
  return {
    subject: before.leaf,
    place: before.leaf.place,
    finding: `nothing shows where this ${nameOf(before)} ends, as ${label} can continue it or come after it`,
    point: before.to,
    fixes: (tokens) => [
      after.leaf.kind === "rule"
        ? { advice: "let it go on as far as it can", edits: forbidAfterPart(before, restrictions(lexicon, tokens)) }
        : { advice: "put a token after it that cannot continue it", edits: [] },
    ],
  };
};

/** A match that may end or go on, as before a dangling `else`. */
const openEnd: Diagnoser = ({ lexicon }, { readings, point }, { conflicting: [ending, continuing] }) => {
  const token = readings[1].tokens[point] ?? endOfInput;
  if (readings[1].action < 0 || token === endOfInput) return null;
  const [a, b] = [ending, continuing].map(({ alternative }) => alternative.rule.name);
  const { label } = lexicon.tokens[token];
  return {
    subject: ending.alternative,
    place: ending.alternative.place,
    finding: `${a} can end before ${label}, or ${a === b ? "" : `${b} can `}go on with it`,
    fixes: (tokens) => [
      {
        advice: "choose the parse that goes on, by forbidding what follows where the other one ends",
        edits: forbidAfter(ending, restrictions(lexicon, tokens)),
      },
    ],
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
          `${a.rule === b.rule ? `two alternatives of ${a.rule.name}` : `${a.rule.name} and ${b.rule.name}`} can match the same text`,
          "let only one of them match it. If the text cannot tell them apart, use one rule for both and decide after parsing",
        ];
  return { subject: a, place: a.place, finding, fixes: () => [{ advice, edits: [] }] };
}

export function diagnose(grammar: Grammar, example: Example, contrast: Contrast): Diagnosis {
  for (const diagnoser of [emptyOption, splitElement, overlappingItems, looseMiddle, unclosedItem, openEnd]) {
    const diagnosis = diagnoser(grammar, example, contrast);
    if (diagnosis) return diagnosis;
  }
  return overlap(contrast);
}
