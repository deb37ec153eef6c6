// Which rules recursive descent can parse, and a procedure for each.
// Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined", §4.2 and §4.3.4.
import { exprsOfRule } from "../grammar/exprs.ts";
import { filterTest, referencesOf } from "../grammar/filters.ts";
import type { Restriction, Rule, RuleLeaf } from "../grammar/model.ts";
import type { FlowStep } from "../net/flow.ts";
import type { Guides } from "../net/guides.ts";
import type { Bits } from "../support/bits.ts";
import { callsAtEnd, cyclesOf } from "./depth.ts";
import { factor, type Factored } from "./factor.ts";
import { determinize, type Machine, type Overlap } from "./machine.ts";

export type Procedure =
  | { kind: "factored"; body: Factored }
  | { kind: "machine"; machine: Machine }
  /** After the `first` match, a `round` extends it while the next token is one of `again`. */
  | { kind: "loop"; first: Factored; again: Bits; round: Factored };

/** Why a grammar is not ELL(1). */
export type Obstacle =
  | { kind: "left recursion"; rule: Rule; cycle: Rule[] }
  | { kind: "filter"; rule: Rule; reference: RuleLeaf }
  | { kind: "sequence"; rule: Rule; restriction: Restriction }
  | ({ kind: "overlap"; rule: Rule } & Overlap);

export interface Predictability {
  guides: Guides;
  /** For the rules whose own choices one token predicts. They may still hold references that filter. */
  procedures: Map<Rule, Procedure>;
  /** Whether a reference refuses some matches of its rule, by a level or an attribute. */
  filters(reference: RuleLeaf): boolean;
  obstacles: Obstacle[];
}

/** A key that is equal for calls that can share code: those of one rule, unless they filter its matches. */
export function callIdentity(filters: Predictability["filters"]): (call: FlowStep) => unknown {
  return ({ expr }) => (expr.kind === "rule" && !filters(expr) ? expr.rule : expr);
}

export function predict(guides: Guides): Predictability {
  const { rules } = guides.grammar;
  const filters = filterTest(guides.grammar);
  const symbolOf = callIdentity(filters);
  const cycles = cyclesOf(rules, (rule) => callsAtEnd(rule, "left"));
  const leftRecursive = new Set(cycles.flat());
  const obstacles = cycles.map((members): Obstacle => {
    const cycle = members.toSorted((a, b) => a.place.start - b.place.start);
    return { kind: "left recursion", rule: cycle[0], cycle };
  });

  const procedures = new Map<Rule, Procedure>();
  for (const rule of rules) {
    if (leftRecursive.has(rule)) continue;
    const reference = referencesOf(rule).find(filters);
    if (reference) obstacles.push({ kind: "filter", rule, reference });
    for (const restriction of exprsOfRule(rule))
      if (restriction.kind === "restriction" && restriction.sequences)
        obstacles.push({ kind: "sequence", rule, restriction });
    const body = factor(rule.alternatives, 0, guides, symbolOf);
    const machine = body ? [] : determinize(rule, guides, symbolOf);
    if (!Array.isArray(machine)) obstacles.push({ kind: "overlap", rule, ...machine });
    else procedures.set(rule, body ? { kind: "factored", body } : { kind: "machine", machine });
  }
  return { guides, procedures, filters, obstacles };
}
