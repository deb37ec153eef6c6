// Operators that lack a level. One of them upsets every pair in its table, so they are found behind the conflicts.
import { exprsAtEnd, isItem, isNullableLeaf } from "../grammar/exprs.ts";
import type { Alternative, Grammar, Level, Rule } from "../grammar/model.ts";
import { textAt } from "../source.ts";
import { getOrAdd, reachable, unique } from "../support/collections.ts";
import { type Edit, insertAt } from "./edits.ts";
import type { Filter } from "./filters.ts";
import type { LevelChoice, MarkFilters } from "./mark-filters.ts";
import type { Contrast } from "./matches.ts";

function rulesAtEnd(alternative: Alternative, side: "left" | "right"): Rule[] {
  const skippable = side === "left" ? () => false : isNullableLeaf;
  return exprsAtEnd(alternative, side, skippable).flatMap((expr) => (expr.kind === "rule" ? expr.rule : []));
}

/** Whether a match of the alternative can itself be its operand on that side. */
function takesOperand(alternative: Alternative, side: "left" | "right"): boolean {
  const passedOn = (rule: Rule) => rule.alternatives.flatMap((other) => (other.lone ? rulesAtEnd(other, side) : []));
  return !alternative.lone && reachable(rulesAtEnd(alternative, side), passedOn).has(alternative.rule);
}

/** Whether a match can end with another of its own rule, however deep down. */
function isOpenEnded(alternative: Alternative): boolean {
  const atEnd = (rule: Rule) => rule.alternatives.flatMap((other) => rulesAtEnd(other, "right"));
  return reachable(rulesAtEnd(alternative, "right"), atEnd).has(alternative.rule);
}

export function operatorFinder() {
  const remembering = (test: (alternative: Alternative) => boolean) => {
    const known = new Map<Alternative, boolean>();
    return (alternative: Alternative) => getOrAdd(known, alternative, () => test(alternative));
  };
  const isLeftRecursive = remembering((alternative) => takesOperand(alternative, "left"));
  const lacksLevel = remembering(
    (alternative) =>
      !alternative.level && !alternative.lone && (isLeftRecursive(alternative) || isOpenEnded(alternative)),
  );

  /** Where the readings are two ways to group operators, those of them that have no level. */
  function unrankedOperators({ chains, conflicting: [ending, continuing] }: Contrast): Alternative[] {
    const point = ending.to;
    const over = chains[0].find(({ to }) => to > point);
    const isRotation = over && [over, continuing].every(({ alternative }) => isLeftRecursive(alternative));
    if (!isRotation && !(ending.alternative.level && continuing.alternative.level)) return [];
    // The outermost match that ends at the point is the operand. What lies within it exposes itself only through it.
    const operand = chains[0].findLast(({ to, alternative }) => to === point && !alternative.lone)?.alternative;
    const nested = chains.flat().filter(({ alternative, to }) => {
      const isPrefix = to === point && alternative.rule === operand?.rule;
      return isPrefix || isLeftRecursive(alternative);
    });
    return unique(nested.map(({ alternative }) => alternative)).filter(lacksLevel);
  }

  return { lacksLevel, unrankedOperators };
}

/** In the order that most languages rank them. A long prefix, as in `let x = 1 in …`, reaches as far as it can. */
const defaultRanking: { kind: Level["kind"]; holds(operator: Alternative): boolean }[] = [
  { kind: "prefix", holds: (operator: Alternative) => !takesOperand(operator, "left") && isLong(operator) },
  { kind: "left", holds: (operator: Alternative) => takesOperand(operator, "left") && isOpenEnded(operator) },
  { kind: "prefix", holds: (operator: Alternative) => !takesOperand(operator, "left") },
  { kind: "postfix", holds: () => true },
];

function isLong(operator: Alternative): boolean {
  return operator.elements.filter(isItem).length > 2 || !takesOperand(operator, "right");
}

/** The node's type if that tells the operator from the others, else a number. */
function newLevelName({ shape, rule }: Alternative, taken: Set<string>): string {
  const namesakes = rule.alternatives.filter(
    (other) => shape.kind === "node" && "type" in other.shape && other.shape.type === shape.type,
  );
  let name =
    shape.kind === "node" && shape.type !== rule.declaredName && namesakes.length === 1 ? shape.type.toLowerCase() : "";
  for (let number = 1; !name || name === "has" || name === "do" || taken.has(name); number++) name = `level${number}`;
  taken.add(name);
  return name;
}

export function levelsFix({ outline, levels, rules }: Grammar, marks: MarkFilters, operators: Alternative[]): Filter {
  const taken = new Set(outline.names);
  const used = new Set(rules.flatMap(({ alternatives }) => alternatives.map(({ level }) => level?.rank)));
  const written = [...new Map(operators.map((operator) => [operator.place.start, operator])).values()];
  const ranked = written
    .map((operator) => ({ operator, position: defaultRanking.findIndex(({ holds }) => holds(operator)) }))
    .sort((a, b) => a.position - b.position || a.operator.place.start - b.operator.place.start);
  const edits: Edit[] = [];
  const choices: LevelChoice[] = [];
  const declarations = ranked.flatMap(({ operator, position }) => {
    const { kind } = defaultRanking[position];
    // A level that nothing is on was most likely meant for this.
    const fits = kind === "left" ? /^(left|right|nonassoc)/ : new RegExp(`^${kind}`);
    const idle = outline.levels.findIndex((place, rank) => !used.has(rank) && fits.test(textAt(place)));
    const name = levels[idle] ?? newLevelName(operator, taken);
    used.add(idle);
    edits.push(insertAt(operator.place, operator.elements.at(-1)!.expr.place.end, ` %${name}`));
    if (idle >= 0) {
      const declared = fits.exec(textAt(outline.levels[idle]))![0] as Level["kind"];
      choices.push({ operator, kind: declared, rank: idle, isNew: false });
      return [];
    }
    const declaration = `${kind} ${name};`;
    const rank = rankBefore(operator, position, levels.length);
    choices.push({ operator, kind, rank, isNew: true });
    const [after, first] = [outline.levels[rank], outline.levels[0]];
    if (first)
      edits.push(
        after ? insertAt(after, after.end, ` ${declaration}`) : insertAt(first, first.start, `${declaration} `),
      );
    return declaration;
  });
  if (!outline.levels.length) {
    const { precedence: block } = outline;
    const text = declarations.join(" ");
    edits.push(
      block
        ? insertAt(block, block.file.text.lastIndexOf("}", block.end - 1), ` ${text} `)
        : { place: null, text: `precedence { ${text} }` },
    );
  }
  const whom = written.length > 1 ? "each operator" : "the operator";
  return {
    advice: `put ${whom} on a level. Levels go from loosest to tightest, so check that this is the order you mean`,
    edits,
    rulesOut: marks.levels(choices),
  };
}

/** The level that a new one goes after, or -1. An infix operator goes after the one that is written before it. */
function rankBefore(operator: Alternative, position: number, levelCount: number): number {
  if (position !== 1) return position ? levelCount - 1 : -1;
  const { alternatives } = operator.rule;
  return alternatives.slice(0, alternatives.indexOf(operator)).findLast(({ level }) => level)?.level?.rank ?? -1;
}
