// The grammar → the net of its productions, in which an item is a production with a dot.
import type { Alternative, Grammar, Restriction, Rule } from "../grammar/model.ts";
import { appended, getOrAdd, none } from "../support/collections.ts";
import type { Nonterminal, Production, Step } from "./bnf.ts";
import { buildNet } from "./build.ts";
import { continuationPassing } from "./cps.ts";
import { flattener } from "./flatten.ts";
import { entryGoals, type Goal } from "./goals.ts";
import type { Arc, Net, Point, Skeleton } from "./model.ts";

export interface Dot {
  /** Null in the production that reads a goal and what follows it. */
  nonterminal: Nonterminal | null;
  production: Production;
  /** How many steps lie before it. */
  position: number;
}

export interface ProductionNet extends Net<Dot> {
  /** In a net with Recur and Return (recur/net.ts), the symbols whose gotos lead to the entry states of rules. */
  recurSteps?: Set<number>;
}

/** The alternatives in `linearized` are put in continuation-passing style, and the rest flattened. */
export function productionNet(
  grammar: Grammar,
  linearized: Set<Alternative>,
  goals: Goal[] = [],
  maxPaths?: number,
): ProductionNet {
  const flatten = flattener(grammar, maxPaths);
  const nonterminals = new Map<Rule, Nonterminal>();
  for (const rule of grammar.rules) {
    const productions = rule.alternatives.flatMap((alternative) =>
      linearized.has(alternative) ? continuationPassing(alternative) : flatten(alternative),
    );
    nonterminals.set(rule, { rule, owners: [], productions });
  }

  const skeletons = new Map<Nonterminal, Skeleton<Dot>>();
  const skeletonOf = (nonterminal: Nonterminal) =>
    getOrAdd(skeletons, nonterminal, () => ({ rule: nonterminal.rule, starts: [] }));
  const arcStep = (step: Step): Arc<Dot>["step"] => {
    if (step.kind === "token") return { tokens: step.tokens };
    if (step.kind === "helper") return { callee: skeletonOf(step.helper), role: null };
    return { callee: skeletonOf(nonterminals.get(step.rule)!), role: step.rule.origin === "group" ? null : step.role };
  };
  const chain = (nonterminal: Nonterminal | null, production: Production, alternative: number | null): Point<Dot> => {
    const point = (position: number): Point<Dot> => ({
      label: { nonterminal, production, position },
      arcs: none,
      exits: none,
    });
    const start = point(0);
    let last = start;
    let restrictions: Restriction[] = none;
    for (let index = 0; index < production.body.length; index++) {
      const step = production.body[index];
      if (step.kind === "restriction") {
        restrictions = appended(restrictions, step);
        continue;
      }
      const to = point(last.label.position + 1);
      last.arcs = [{ restrictions, step: arcStep(step), to }];
      last = to;
      restrictions = none;
    }
    last.exits = [{ restrictions, alternative }];
    return start;
  };

  const roots = [...entryGoals(grammar), ...goals].map(({ leaf, follow, unknown = 0 }) => {
    const { rule, place } = leaf;
    const anyToken = grammar.lexicon.tokens.map(({ id }) => id);
    const after = [follow, ...Array.from({ length: unknown }, () => anyToken)];
    const body: Step[] = [leaf, ...after.map((tokens): Step => ({ kind: "token", tokens, place }))];
    const production: Production = {
      alternative: rule.alternatives[0],
      body,
      reduction: { kind: "value", value: { kind: "null" } },
    };
    return { rule: null, starts: [chain(null, production, null)] };
  });
  for (const [nonterminal, skeleton] of skeletons) {
    const { rule, productions } = nonterminal;
    const indexes = new Map(
      rule?.origin === "group" ? [] : rule?.alternatives.map((alternative, index) => [alternative, index]),
    );
    skeleton.starts = productions.map((production) =>
      chain(nonterminal, production, indexes.get(production.alternative) ?? null),
    );
  }
  return buildNet(grammar, roots, goals);
}
