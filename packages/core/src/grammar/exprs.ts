import type { Element, Expr, Grammar, Leaf, Rule, Sequence } from "./model.ts";

export function childrenOf(expr: Expr): Expr[] {
  if (expr.kind === "group")
    return expr.alternatives.flatMap(({ elements }) => elements.map((element) => element.expr));
  if (expr.kind === "repeat") return expr.separator ? [expr.body, expr.separator] : [expr.body];
  return expr.kind === "optional" ? [expr.body] : [];
}

// Every pass asks for these lists, so they are gathered into one array.
function gather(expr: Expr, all: Expr[]): void {
  all.push(expr);
  if (expr.kind !== "token" && expr.kind !== "rule") for (const child of childrenOf(expr)) gather(child, all);
}

function gatherIn(sequences: Sequence[], all: Expr[] = []): Expr[] {
  for (const { elements } of sequences)
    for (let index = 0; index < elements.length; index++) gather(elements[index].expr, all);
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
    .filter((expr) => expr.kind === "rule")
    .map((expr) => expr.rule);
}

/** The rule's alternatives and those of the groups in them. */
export function sequencesOf(rule: Rule): Sequence[] {
  return [
    ...rule.alternatives,
    ...exprsOfRule(rule)
      .filter((expr) => expr.kind === "group")
      .flatMap((expr) => expr.alternatives),
  ];
}

export function allExprs(grammar: Grammar): Expr[] {
  const all: Expr[] = [];
  for (const { alternatives } of grammar.rules) gatherIn(alternatives, all);
  return all;
}

/** The tokens that the rules read, or that a restriction or a fallback's condition names. */
export function namedTokens(grammar: Grammar): Set<number> {
  return new Set([
    ...allExprs(grammar).flatMap((expr) =>
      expr.kind === "token" ? expr.tokens : expr.kind === "restriction" ? (expr.named ?? []) : [],
    ),
    ...grammar.lexicon.tokens.flatMap(({ fallback }) => fallback?.named ?? []),
  ]);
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
  return elements.every(({ expr }) => hasPath(expr, passes));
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
  const along = (exprs: Expr[]): Expr[] => {
    const blocker = exprs.findIndex((expr) => !hasPath(expr, skippable));
    return exprs.slice(0, blocker < 0 ? undefined : blocker + 1).flatMap(within);
  };
  const within = (expr: Expr): Expr[] => {
    if (expr.kind === "group")
      return [expr, ...expr.alternatives.flatMap((inner) => exprsAtEnd(inner, end, skippable))];
    const trailing =
      end === "right" && expr.kind === "repeat" && expr.trailing && expr.separator ? within(expr.separator) : [];
    return [expr, ...along(childrenOf(expr)), ...trailing];
  };
  const exprs = sequence.elements.map(({ expr }) => expr);
  return along(end === "left" ? exprs : exprs.reverse());
}

/** The least set of rules closed under `holds`. A rule is looked at again only when one that it calls has joined. */
export function leastSet(rules: Rule[], holds: (rule: Rule, members: Set<Rule>) => boolean): Set<Rule> {
  const callers = new Map<Rule, Set<Rule>>(rules.map((rule) => [rule, new Set()]));
  for (const rule of rules) for (const called of calledRules(rule)) callers.get(called)?.add(rule);
  const members = new Set<Rule>();
  const pending = new Set(rules.toReversed());
  for (const rule of pending) {
    pending.delete(rule);
    if (members.has(rule) || !holds(rule, members)) continue;
    members.add(rule);
    for (const caller of callers.get(rule)!) pending.add(caller);
  }
  return members;
}

export function hasMidAction(sequence: Sequence): boolean {
  return exprsIn(sequence).some(({ kind }) => kind === "do");
}
