import { addTo, joined, none } from "../support/collections.ts";
import type { Element, Expr, Grammar, Leaf, Rule, RuleLeaf, Sequence } from "./model.ts";

export function childrenOf(expr: Expr): Expr[] {
  if (expr.kind === "group") return joined(expr.alternatives.map(({ elements }) => elements.map((own) => own.expr)));
  if (expr.kind === "repeat") return expr.separator ? [expr.body, expr.separator] : [expr.body];
  return expr.kind === "optional" ? [expr.body] : [];
}

// Every pass asks for these lists, so they are gathered into one array.
function gather(expr: Expr, all: Expr[]): void {
  all.push(expr);
  const { kind } = expr;
  if (kind === "group") gatherIn(expr.alternatives, all);
  if (kind === "optional" || kind === "repeat") gather(expr.body, all);
  if (kind === "repeat" && expr.separator) gather(expr.separator, all);
}

function gatherIn(sequences: Sequence[], all: Expr[] = []): Expr[] {
  for (let sequence = 0; sequence < sequences.length; sequence++) {
    const { elements } = sequences[sequence];
    for (let index = 0; index < elements.length; index++) gather(elements[index].expr, all);
  }
  return all;
}

/** These expressions and all that are nested in them, in source order. */
export function flatten(exprs: Expr[]): Expr[] {
  const all: Expr[] = [];
  for (const expr of exprs) gather(expr, all);
  return all;
}

export function exprsIn(sequence: Sequence): Expr[] {
  return gatherIn([sequence]);
}

export function exprsOfRule(rule: Rule): Expr[] {
  return gatherIn(rule.alternatives);
}

export function calledRules(rule: Rule): Rule[] {
  return exprsOfRule(rule)
    .filter(isReference)
    .map((expr) => expr.rule);
}

function isReference(expr: Expr): expr is RuleLeaf {
  return expr.kind === "rule";
}

/** The rule's alternatives and those of the groups in them. */
export function sequencesOf(rule: Rule): Sequence[] {
  const groups = exprsOfRule(rule).filter((expr) => expr.kind === "group");
  return joined<Sequence>([rule.alternatives, ...groups.map((expr) => expr.alternatives)]);
}

export function allExprs({ rules }: Pick<Grammar, "rules">): Expr[] {
  const all: Expr[] = [];
  rules.forEach(({ alternatives }) => gatherIn(alternatives, all));
  return all;
}

export function allSequences({ rules }: Pick<Grammar, "rules">): Sequence[] {
  return joined(rules.map(sequencesOf));
}

/** The tokens that the rules read, or that a restriction or a fallback's condition names. */
export function namedTokens(grammar: Grammar): Set<number> {
  const lists = allExprs(grammar).map((expr) =>
    expr.kind === "token" ? expr.tokens : expr.kind === "restriction" ? (expr.named ?? none) : none,
  );
  return new Set(joined(lists.concat(grammar.lexicon.tokens.map(({ fallback }) => fallback?.named ?? none))));
}

/** Restrictions and mid-rule actions are not items. */
export function isItem({ expr }: Element): boolean {
  return expr.kind !== "restriction" && expr.kind !== "do";
}

/** Whether some way through the expression meets only leaves that pass the test. */
export function hasPath(expr: Expr, passes: (leaf: Leaf) => boolean): boolean {
  if (expr.kind === "token" || expr.kind === "rule") return passes(expr);
  if (expr.kind === "group") return expr.alternatives.some((sequence) => sequenceHasPath(sequence, passes));
  return expr.kind !== "repeat" || expr.min === 0 || hasPath(expr.body, passes);
}

export function sequenceHasPath({ elements }: Sequence, passes: (leaf: Leaf) => boolean): boolean {
  for (let index = 0; index < elements.length; index++) if (!hasPath(elements[index].expr, passes)) return false;
  return true;
}

export function isNullableLeaf(leaf: Leaf): boolean {
  return leaf.kind === "rule" && leaf.rule.nullable;
}

/** Whether the leaf can match without any text, so that a span must not start with it. */
export function isBlankLeaf(leaf: Leaf): boolean {
  return leaf.kind === "rule" ? leaf.rule.mayBeBlank : !!leaf.mayBeBlank;
}

/** The expressions that a match can begin or end with, nested ones too, passing over the leaves that are `skippable`. */
export function exprsAtEnd(sequence: Sequence, end: "left" | "right", skippable: (leaf: Leaf) => boolean): Expr[] {
  const found: Expr[] = [];
  /** Tells whether a match can pass over the expression. */
  const add = (expr: Expr): boolean => {
    found.push(expr);
    if (expr.kind === "group") expr.alternatives.forEach(addSequence);
    if (expr.kind === "optional") add(expr.body);
    if (expr.kind === "repeat" && add(expr.body) && expr.separator) add(expr.separator);
    if (expr.kind === "repeat" && end === "right" && expr.trailing && expr.separator) add(expr.separator);
    return hasPath(expr, skippable);
  };
  const addSequence = ({ elements }: Sequence) =>
    (end === "left" ? elements : elements.toReversed()).every(({ expr }) => add(expr));
  addSequence(sequence);
  return found;
}

/** The least set of rules closed under `holds`. A rule is looked at again only when one that it calls has joined. */
export function leastSet(rules: Rule[], holds: (rule: Rule, members: Set<Rule>) => boolean): Set<Rule> {
  const members = new Set<Rule>();
  /** By rule, the callers that have failed so far. */
  const waiting = new Map<Rule, Rule[]>();
  const failed = new Set<Rule>();
  const pending = new Set(rules.toReversed());
  for (const rule of pending) {
    pending.delete(rule);
    if (holds(rule, members)) {
      members.add(rule);
      waiting.get(rule)?.forEach((caller) => members.has(caller) || pending.add(caller));
    } else if (!failed.has(rule)) {
      failed.add(rule);
      calledRules(rule).forEach((called) => addTo(waiting, called, rule));
    }
  }
  return members;
}

export function hasMidAction(sequence: Sequence): boolean {
  return exprsIn(sequence).some(({ kind }) => kind === "do");
}
