// Refuses restrictions on sequences that look further than the parser can.
import { type Report, withFix } from "../diagnostics.ts";
import { setOption } from "../explain/fixes.ts";
import { allExprs, calledRules } from "../grammar/exprs.ts";
import type { GeneralRules } from "../grammar/general.ts";
import type { Grammar, Restriction } from "../grammar/model.ts";
import { type FlowNode, successors } from "../net/flow.ts";
import type { Guides } from "../net/guides.ts";
import { reachOf } from "../net/watched.ts";
import { hasBit, membersOf } from "../support/bits.ts";
import { reachable } from "../support/collections.ts";

export function sequenceRestrictions(grammar: Grammar): Restriction[] {
  return allExprs(grammar).filter((expr): expr is Restriction => expr.kind === "restriction" && !!expr.sequences);
}

/** Tells whether it reported any. */
export function reportLongSequences(grammar: Grammar, lookahead: number, report: Report): boolean {
  const long = sequenceRestrictions(grammar).filter((own) => reachOf(own) > lookahead);
  for (const own of long) {
    const reach = reachOf(own);
    report(
      "limit",
      withFix(own.place, `look ${reach} tokens ahead`, setOption(grammar, "lookahead", reach)),
      `This restriction looks at ${reach} tokens, and the lookahead is ${lookahead}.\nShorten it, or write \`option lookahead = ${reach};\`.`,
    );
  }
  return long.length > 0;
}

/** Whether fewer than `count` tokens may be read from the node to the end of its alternative. */
function endsWithin(node: FlowNode, count: number): boolean {
  if (count <= 0) return false;
  const reads = (own: FlowNode) =>
    own.kind === "step" && (own.expr.kind === "token" || (own.expr.kind === "rule" && !own.expr.rule.nullable));
  return [...reachable([node], (own) => (reads(own) ? [] : successors(own)))].some(
    (own) => own.kind === "end" || (reads(own) && endsWithin(successors(own)[0], count - 1)),
  );
}

/**
 * The parser outside a general rule sees only the first token of its match, and the one inside only the first token
 * after it. Tells whether it reported a restriction that may need more.
 */
export function reportSequencesAcross(general: GeneralRules, whole: Guides, outer: Guides, report: Report): boolean {
  const found = new Set<Restriction>();
  const standIns = general.whole.lexicon.tokens.filter(({ standIn }) => standIn);
  for (const rule of general.outer.rules) {
    for (const { expr, next } of outer.stepsOf(rule)) {
      if (expr.kind !== "restriction") continue;
      const guide = outer.guide(next, rule);
      const hides = (tokens: number[], index: number) =>
        standIns.some(({ id }) => tokens.includes(id) && (index > 0 || hasBit(guide, id)));
      if (expr.sequences?.some((sequence) => sequence.slice(0, -1).some(hides))) found.add(expr);
    }
  }
  for (const rule of reachable(general.rules, calledRules)) {
    for (const { expr, next } of whole.stepsOf(rule)) {
      if (expr.kind !== "restriction" || !endsWithin(next, reachOf(expr) - 1)) continue;
      const guide = membersOf(whole.guide(next, rule));
      if (expr.sequences?.some(([head]) => head.some((token) => guide.includes(token)))) found.add(expr);
    }
  }
  for (const { place } of found) {
    report(
      "conflict",
      withFix(place, "use the general engine, which is slower", setOption(general.whole, "engine", "earley")),
      "This restriction may look more than one token across the border of a general rule.\nMove it into that rule, ahead of the tokens that it asks about, or write `option engine = earley;`.",
    );
  }
  return found.size > 0;
}
