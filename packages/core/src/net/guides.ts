// Computes, on the rules as written, the tokens that can follow each rule (its prospect set) and those that can come
// next at each node (its guide set). Restrictions narrow them; levels and attributes are not looked at.
// Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined", §4.4.
import { calledRules } from "../grammar/exprs.ts";
import { type Alternative, endOfInput, type Grammar, type Restriction, type Rule } from "../grammar/model.ts";
import { allBelow, type Bits, bitsOf } from "../support/bits.ts";
import { addTo, reachable } from "../support/collections.ts";
import { components } from "../support/components.ts";
import { type Flow, type FlowNode, flowOf, type FlowStep, successors } from "./flow.ts";

export interface Ahead {
  /** The tokens that can be read first. */
  first: Bits;
  /** The tokens before which the rule can end, with nothing more read. */
  pass: Bits;
}

export interface Guides {
  grammar: Grammar;
  anyToken: Bits;
  flowOf(alternative: Alternative): Flow;
  stepsOf(rule: Rule): FlowStep[];
  ahead(from: FlowNode | Rule): Ahead;
  /** The tokens that can follow the rule. */
  prospect(rule: Rule): Bits;
  /** The tokens that can come next at a node of this rule. */
  guide(node: FlowNode, rule: Rule): Bits;
  allowedBy(restriction: Restriction): Bits;
}

/** `beyond` is what follows the entries. */
export function guideSets(grammar: Grammar, beyond = bitsOf([endOfInput])): Guides {
  const anyToken = allBelow(grammar.lexicon.tokens.length);
  const flows = new Map(grammar.rules.flatMap(({ alternatives }) => alternatives.map((own) => [own, flowOf(own)])));
  const startsOf = (rule: Rule) => rule.alternatives.map((alternative) => flows.get(alternative)!.start);
  const nodes = new Map(grammar.rules.map((rule) => [rule, [...reachable(startsOf(rule), successors)].reverse()]));
  const steps = new Map([...nodes].map(([rule, own]) => [rule, own.filter((node) => node.kind === "step").reverse()]));
  const known = new Map<FlowNode | Rule, Ahead>();
  const nothing: Ahead = { first: 0n, pass: 0n };
  const ahead = (from: FlowNode | Rule) => known.get(from) ?? nothing;
  const allowedBy = ({ forbidden }: Restriction) => (forbidden ? anyToken & ~bitsOf(forbidden) : bitsOf([endOfInput]));

  function anyOf(choices: FlowNode[]): Ahead {
    if (choices.length === 1) return ahead(choices[0]);
    const any = { first: 0n, pass: 0n };
    for (let index = 0; index < choices.length; index++) {
      const { first, pass } = ahead(choices[index]);
      if (first) any.first |= first;
      if (pass) any.pass |= pass;
    }
    return any;
  }

  function compute(node: FlowNode): Ahead {
    if (node.kind !== "step") return node.kind === "end" ? { first: 0n, pass: anyToken } : anyOf(node.branches);
    const { expr } = node;
    if (expr.kind === "token") return { first: bitsOf(expr.tokens), pass: 0n };
    const rest = ahead(node.next);
    if (expr.kind === "do") return rest;
    const own = expr.kind === "rule" ? ahead(expr.rule) : { first: 0n, pass: allowedBy(expr) };
    return !own.pass ? own : { first: own.first | (own.pass & rest.first), pass: own.pass & rest.pass };
  }

  function grows(from: FlowNode | Rule, now: Ahead): boolean {
    const before = ahead(from);
    known.set(from, now);
    return before.first !== now.first || before.pass !== now.pass;
  }

  // What is ahead of a token never changes.
  const nodeGrows = (node: FlowNode) =>
    !(node.kind === "step" && node.expr.kind === "token" && known.has(node)) && grows(node, compute(node));
  const callers = new Map<Rule, Rule[]>();
  for (const rule of grammar.rules) for (const called of new Set(calledRules(rule))) addTo(callers, called, rule);
  const calleesFirst = components(grammar.rules, calledRules).flatMap((component) => component.reverse());
  const stale = new Set(calleesFirst);
  for (const rule of stale) {
    stale.delete(rule);
    const own = nodes.get(rule)!;
    while (own.filter(nodeGrows).length);
    if (grows(rule, anyOf(startsOf(rule)))) for (const caller of callers.get(rule) ?? []) stale.add(caller);
  }

  const prospects = new Map(grammar.entries.map((rule) => [rule, beyond]));
  const prospect = (rule: Rule) => prospects.get(rule) ?? 0n;
  const guide = (node: FlowNode, rule: Rule) => {
    const { first, pass } = ahead(node);
    return pass ? first | (pass & prospect(rule)) : first;
  };
  for (const rule of calleesFirst.reverse()) stale.add(rule);
  for (const rule of stale) {
    stale.delete(rule);
    for (const { expr, next } of steps.get(rule)!) {
      if (expr.kind !== "rule") continue;
      const wider = prospect(expr.rule) | guide(next, rule);
      if (wider !== prospect(expr.rule)) stale.add(expr.rule);
      prospects.set(expr.rule, wider);
    }
  }
  return {
    grammar,
    anyToken,
    flowOf: (alternative) => flows.get(alternative)!,
    stepsOf: (rule) => steps.get(rule)!,
    ahead,
    prospect,
    guide,
    allowedBy,
  };
}

/** For each token, those that can come right after it. */
export function followersOf(guides: Guides): Bits[] {
  const followers = guides.grammar.lexicon.tokens.map(() => 0n);
  for (const rule of guides.grammar.rules) {
    guides.stepsOf(rule).forEach(({ expr, next }) => {
      if (expr.kind !== "token") return;
      const guide = guides.guide(next, rule);
      expr.tokens.forEach((token) => (followers[token] |= guide));
    });
  }
  return followers;
}
