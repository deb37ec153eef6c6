// Rules that match no finite text, and rules and repetitions that can go round without reading any.
import type { Report } from "../diagnostics.ts";
import { LimitExceeded, limits } from "../limits.ts";
import { joined } from "../support/collections.ts";
import { components } from "../support/components.ts";
import { series } from "../support/text.ts";
import { allExprs, calledRules, hasPath, isNullableLeaf, leastSet, sequenceHasPath } from "./exprs.ts";
import type { Expr, Rule, Sequence, Token } from "./model.ts";

export function markNullable(rules: Rule[], tokens: Token[]): void {
  const nullable = leastSet(rules, (rule, known) =>
    rule.alternatives.some((alternative) =>
      sequenceHasPath(alternative, (leaf) => leaf.kind === "rule" && known.has(leaf.rule)),
    ),
  );
  for (const rule of nullable) rule.nullable = true;

  const mayBeEmpty = (id: number) => !!(tokens[id].isLayout ?? tokens[id].external ?? tokens[id].fallback);
  const hasBlanks = tokens.some(({ id }) => mayBeEmpty(id));
  for (const expr of hasBlanks ? allExprs({ rules }) : [])
    if (expr.kind === "token" && expr.tokens.some(mayBeEmpty)) expr.mayBeBlank = true;
  const blank = !hasBlanks
    ? nullable
    : leastSet(rules, (rule, known) =>
        rule.alternatives.some((own) =>
          sequenceHasPath(own, (leaf) => (leaf.kind === "rule" ? known.has(leaf.rule) : !!leaf.mayBeBlank)),
        ),
      );
  for (const rule of blank) rule.mayBeBlank = true;
}

export function checkProductive(rules: Rule[], report: Report): boolean {
  const productive = leastSet(rules, (rule, known) =>
    rule.alternatives.some((alternative) =>
      sequenceHasPath(alternative, (leaf) => leaf.kind === "token" || known.has(leaf.rule)),
    ),
  );
  const unproductiveCalls = (rule: Rule) => calledRules(rule).filter((called) => !productive.has(called));
  for (const component of components(
    rules.filter((rule) => !productive.has(rule)),
    unproductiveCalls,
  )) {
    // A rule that only suffers from another one needs no report of its own.
    if (component.length === 1 && !unproductiveCalls(component[0]).includes(component[0])) continue;
    const [rule, ...others] = inSourceOrder(component);
    const through = throughText(others, "or");
    report(
      "unproductive",
      rule.place,
      `${rule.name} matches no finite text: every alternative needs ${rule.name} again${through}.\nAdd an alternative that ends the recursion.`,
    );
  }
  return productive.size === rules.length;
}

function throughText(others: Rule[], conjunction: "and" | "or"): string {
  const names = others.slice(0, 5).map(({ name }) => name);
  return names.length ? `, through ${series(names, conjunction)}` : "";
}

export function checkCycles(rules: Rule[], report: Report): void {
  for (const expr of allExprs({ rules }).filter((own) => own.kind === "repeat")) {
    if (!hasPath(expr.body, isNullableLeaf)) continue;
    if (expr.separator && !hasPath(expr.separator, isNullableLeaf)) continue;
    report(
      "cycle",
      expr.place,
      "This repeats something that can be empty, so it could repeat for ever.\nMake what is repeated match at least one token.",
    );
  }
  const unitCalls = (rule: Rule) => joined(rule.alternatives.map(aloneInSequence));
  for (const component of components(rules, unitCalls)) {
    if (component.length === 1 && !unitCalls(component[0]).includes(component[0])) continue;
    const [rule, ...others] = inSourceOrder(component);
    const through = throughText(others, "and");
    report(
      "cycle",
      rule.place,
      `${rule.name} can match nothing but ${rule.name} itself${through}, so a text would have endless parses.\nRemove that alternative, or make it read a token.`,
    );
  }
}

/** A few rules can make the empty text a tree of billions of nodes, which no parse would finish building. */
export function checkEmptyMatches(rules: Rule[]): void {
  const sizes = new Map<Rule, number>();
  const ofSequence = ({ elements }: Sequence) => elements.reduce((sum, { expr }) => sum + ofExpr(expr), 0);
  const least = (choices: Sequence[]) => choices.reduce((best, own) => Math.min(best, ofSequence(own)), Infinity);
  const ofExpr = (expr: Expr): number => {
    if (expr.kind === "token") return Infinity;
    if (expr.kind === "rule") return sizes.get(expr.rule) ?? Infinity;
    if (expr.kind === "group") return least(expr.alternatives);
    return expr.kind === "repeat" && expr.min ? ofExpr(expr.body) : 0;
  };
  leastSet(
    rules.filter(({ nullable }) => nullable),
    (rule) => {
      const size = 1 + least(rule.alternatives);
      if (size === Infinity) return false;
      if (size > limits.emptyMatch)
        throw new LimitExceeded(
          rule.place,
          `To match nothing, ${rule.name} goes through more than ${limits.emptyMatch} rules.`,
        );
      sizes.set(rule, size);
      return true;
    },
  );
}

/** Leaves out the groups, which have their rule's name. */
function inSourceOrder(rules: Rule[]): Rule[] {
  return rules.filter(({ origin }) => origin !== "group").sort((a, b) => a.place.start - b.place.start);
}

/** The rules that can be all that the sequence matches. */
function aloneInSequence({ elements }: Sequence): Rule[] {
  const solid = elements.filter(({ expr }) => !hasPath(expr, isNullableLeaf));
  return solid.length > 1 ? [] : joined((solid.length ? solid : elements).map(({ expr }) => aloneIn(expr)));
}

function aloneIn(expr: Expr): Rule[] {
  if (expr.kind === "rule") return [expr.rule];
  if (expr.kind === "group") return expr.alternatives.flatMap(aloneInSequence);
  if (expr.kind === "optional") return aloneIn(expr.body);
  if (expr.kind !== "repeat") return [];
  return [
    ...aloneIn(expr.body),
    ...(expr.separator && hasPath(expr.body, isNullableLeaf) ? aloneIn(expr.separator) : []),
  ];
}
