// Direct left recursion as a loop, the way that it is written by hand: a first match, which each round then extends.
// Such a grammar is not ELL(1), so only `auto` does this.
import { exprsAtEnd, isNullableLeaf } from "../grammar/exprs.ts";
import { referencesOf } from "../grammar/filters.ts";
import { type Alternative, endOfInput, type Rule } from "../grammar/model.ts";
import type { FlowNode, FlowStep } from "../net/flow.ts";
import type { Guides } from "../net/guides.ts";
import { type Bits, bitsOf, unionOf } from "../support/bits.ts";
import { once } from "../support/collections.ts";
import { callIdentity, type Predictability, type Procedure } from "./construct.ts";
import { factor } from "./factor.ts";

function isRound({ elements, rule }: Alternative): boolean {
  const first = elements.at(0)?.expr;
  return first?.kind === "rule" && first.rule === rule;
}

/** The tokens that can follow each rule once its loop is over. */
function exitsOf(guides: Guides): Map<Rule, Bits> {
  const { rules, entries } = guides.grammar;
  const exits = new Map(entries.map((rule) => [rule, bitsOf([endOfInput])]));
  for (const rule of rules) {
    const repeating = new Set(rule.alternatives.filter(isRound).map(({ elements }) => elements[0].expr));
    for (const { expr, next } of guides.stepsOf(rule))
      if (expr.kind === "rule" && !repeating.has(expr))
        exits.set(expr.rule, (exits.get(expr.rule) ?? 0n) | guides.guide(next, rule));
  }
  return exits;
}

export function withLoops(plain: Predictability): Predictability {
  const { guides, filters } = plain;
  const exits = once(() => exitsOf(guides));

  function loopOf(rule: Rule): Procedure | null {
    const rounds = rule.alternatives.filter(isRound);
    const firsts = rule.alternatives.filter((alternative) => !isRound(alternative));
    const leftEnds = rule.alternatives.flatMap((alternative) => exprsAtEnd(alternative, "left", isNullableLeaf));
    const selfCalls = leftEnds.filter((expr) => expr.kind === "rule" && expr.rule === rule);
    if (!firsts.length || selfCalls.length > rounds.length || referencesOf(rule).some(filters)) return null;
    const rests = rounds.map((round): FlowNode => (guides.flowOf(round).start as FlowStep).next);
    const again = unionOf(rests.map((rest) => guides.ahead(rest).first));
    if (rests.some((rest) => guides.ahead(rest).pass) || again & exits().get(rule)!) return null;
    const first = factor(firsts, 0, guides, callIdentity(filters));
    const round = factor(rounds, 1, guides, callIdentity(filters));
    return first && round && { kind: "loop", first, again, round };
  }

  const procedures = new Map(plain.procedures);
  const obstacles = plain.obstacles.filter((obstacle) => {
    const loop = obstacle.kind === "left recursion" && obstacle.cycle.length === 1 && loopOf(obstacle.rule);
    if (loop) procedures.set(obstacle.rule, loop);
    return !loop;
  });
  return { ...plain, procedures, obstacles };
}
