// Copies of a grammar with some parts replaced. What is left alone keeps its roles, shapes and captures.
import { getOrAdd, reachable } from "../support/collections.ts";
import { calledRules } from "./exprs.ts";
import type { Action, Alternative, Element, Expr, Grammar, Rule, Sequence, Shape } from "./model.ts";
import { ruleLeaf } from "./references.ts";

export interface Rewriting {
  /** What stands in the place of an element of the original. */
  element?(element: Element, alternative: Alternative): Element[];
  alternatives?(rule: Rule): Alternative[];
}

export function rewriteGrammar(grammar: Grammar, rewriting: Rewriting): Grammar {
  const copies = new Map<Rule, Rule>();
  const copyOf = (rule: Rule) => getOrAdd(copies, rule, () => ({ ...rule }));

  function sequence<Own extends Sequence>(own: Own, owner: Alternative): Own {
    const elements = own.elements.flatMap((element) => rewriting.element?.(element, owner) ?? element);
    return { ...own, elements: elements.map(({ expr, capture }) => ({ expr: copy(expr, owner), capture })) };
  }

  function copy(expr: Expr, owner: Alternative): Expr {
    if (expr.kind === "rule") return { ...expr, rule: copyOf(expr.rule) };
    if (expr.kind === "optional") return { ...expr, body: copy(expr.body, owner) };
    if (expr.kind === "group")
      return { ...expr, alternatives: expr.alternatives.map((inner) => sequence(inner, owner)) };
    if (expr.kind !== "repeat") return expr;
    return { ...expr, body: copy(expr.body, owner), separator: expr.separator && copy(expr.separator, owner) };
  }

  const entries = grammar.entries.map(copyOf);
  grammar.rules.forEach(copyOf);
  for (const [original, rule] of copies) {
    const alternatives = rewriting.alternatives?.(original) ?? original.alternatives;
    rule.alternatives = alternatives.map((alternative) => ({ ...sequence(alternative, alternative), rule }));
  }
  const used = reachable(entries, calledRules);
  return { ...grammar, entries, rules: [...copies.values()].filter((rule) => used.has(rule)) };
}

export function plainAlternative(rule: Rule, elements: Element[], shape: Shape): Alternative {
  return { rule, elements, shape, place: rule.place, level: null, clauses: [], lone: false };
}

/** A reference to a new rule that matches nothing, and runs the action if there is one. */
export function emptyRule(owner: Rule, action: Action | null): Element {
  const place = action?.place ?? owner.place;
  const rule: Rule = {
    ...owner,
    origin: "group",
    general: false,
    nullable: true,
    mayBeBlank: true,
    annotation: null,
    place,
  };
  const shape: Shape = action ? { kind: "action", action, captures: [] } : { kind: "null", captures: [] };
  rule.alternatives = [plainAlternative(rule, [{ expr: { kind: "nothing", place }, capture: null }], shape)];
  return { expr: ruleLeaf(rule, place), capture: null };
}
