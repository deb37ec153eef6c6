// What to do about a conflict, as text to paste.
import { exprsAtEnd, exprsIn, isItem } from "../grammar/exprs.ts";
import { type Alternative, endOfInput, type Grammar, type Sequence } from "../grammar/model.ts";
import { textAt } from "../source.ts";
import { reachable } from "../support/collections.ts";
import { itemsText } from "./diagram.ts";

export interface Situation {
  grammar: Grammar;
  /** With a shift, the first is the one that would end and the second the one that would go on. */
  alternatives: [Alternative, Alternative];
  /** The token that one reading takes while the other ends; null if both end. */
  shifted: number | null;
  ambiguous: boolean;
  /** The lookahead that would settle it, if a little more would. */
  enoughLookahead: number | null;
  /** Whether following both parses at once could work. */
  canFork: boolean;
}

function hasOperand(sequence: Sequence, side: "left" | "right"): boolean {
  return exprsAtEnd(sequence, side, () => false).some(({ kind }) => kind === "rule");
}

/** Whether the two are operators that compete for one operand, which levels would settle. */
export function isOperatorClash({ alternatives: [ending, continuing], shifted, ambiguous }: Situation): boolean {
  const isOperator = (alternative: Alternative, side: "left" | "right") =>
    hasOperand(alternative, side) && alternative.elements.filter(isItem).length > 1;
  const leftOperands = exprsAtEnd(continuing, "left", () => false).flatMap((expr) =>
    expr.kind === "rule" ? [expr.rule] : [],
  );
  const passedOn = reachable(leftOperands, (rule) =>
    rule.alternatives
      .flatMap((alternative) => (alternative.lone ? exprsIn(alternative) : []))
      .flatMap((expr) => (expr.kind === "rule" ? [expr.rule] : [])),
  );
  return (
    ambiguous &&
    shifted !== null &&
    passedOn.has(ending.rule) &&
    isOperator(ending, "right") &&
    isOperator(continuing, "left") &&
    !(ending.level && continuing.level)
  );
}

export function suggestFix(situation: Situation): string[] {
  const { grammar, alternatives, shifted, ambiguous, enoughLookahead, canFork } = situation;
  const [first, second] = alternatives;
  if (isOperatorClash(situation)) return levelsFix(grammar, [...new Set(alternatives)]);
  if (enoughLookahead)
    return [
      `To fix it, let the parser look ${enoughLookahead} tokens ahead:`,
      `  option lookahead = ${enoughLookahead};`,
    ];
  if (ambiguous && shifted !== null && shifted !== endOfInput) return restrictionFix(grammar, first, shifted);
  if (ambiguous) {
    const advice =
      first === second
        ? "rewrite the alternative so that each text has one way through it"
        : "remove one of the two, or make them match different texts";
    return [`To fix it, ${advice}.`];
  }
  const names =
    first.rule === second.rule
      ? `these two ways through ${first.rule.name}`
      : `${first.rule.name} and ${second.rule.name}`;
  return [
    `To fix it, put off the choice between ${names}: let one rule match what the texts have in common.`,
    ...(canFork
      ? ["As a last resort, the parser can follow both readings until one fails:", "  option forks = 2;"]
      : []),
    "The general engine takes any grammar, at a cost in speed:",
    "  option engine = earley;",
  ];
}

/** For a list of operators, loosest first. */
export function levelsFix({ levels }: Grammar, operators: Alternative[]): string[] {
  const unranked = operators.filter(({ level }) => !level);
  const names = unranked.map((_, index) => `level${levels.length + index + 1}`);
  const kindOf = (operator: Alternative) =>
    !hasOperand(operator, "left") ? "prefix" : hasOperand(operator, "right") ? "left" : "postfix";
  const declarations = unranked.map((operator, index) => `${kindOf(operator)} ${names[index]};`).join(" ");
  return [
    `To fix it, say how the operators group. ${levels.length ? "Add to the precedence block" : "Declare levels"}, loosest first, and put each alternative on one:`,
    levels.length ? `  ${declarations}` : `  precedence { ${declarations} }`,
    ...unranked.map((operator, index) => `  ${itemsText(operator)} %${names[index]}`),
  ];
}

function restrictionFix({ lexicon }: Grammar, ending: Alternative, token: number): string[] {
  const { label, literal } = lexicon.tokens[token];
  const forbidden = `!${label}${literal?.caseless ? "i" : ""}`;
  const { expr, capture } = ending.elements.at(-1)!;
  const before = textAt({ ...ending.place, end: expr.place.start });
  // After the optional part has been matched, the token may well follow, as a second "else" does.
  const inner =
    expr.kind === "optional" &&
    (expr.body.kind === "group" && !capture ? textAt(expr.body.place).slice(1, -1) : textAt(expr.body.place));
  const rewritten = inner ? `${before}(${inner} | ${forbidden})` : `${before}${textAt(expr.place)} ${forbidden}`;
  return [
    `To choose the reading that goes on, forbid ${label} where the other ends:`,
    `  ${rewritten.replace(/\s*\n\s*/g, " ")}`,
  ];
}
