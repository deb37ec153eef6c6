// Prepares a grammar for the graph engine: builds its productions, and finds the least k for which they are LR(k).
import { hasMidAction } from "../grammar/exprs.ts";
import type { Alternative, Grammar } from "../grammar/model.ts";
import { type FirstSets, firstSets } from "../net/first.ts";
import { productionNet, type ProductionNet } from "../net/productions.ts";
import { getOrAdd, numbering } from "../support/collections.ts";
import { sharedLookaheadTest, possibleConflictsOf } from "./lr-test.ts";
import { validPairs } from "./pairs.ts";

export interface PairConflict {
  /** The parser could reduce the first. */
  alternatives: [Alternative, Alternative];
  token: number;
  /** Whether the second would read the token, rather than end too. */
  shifts: boolean;
}

export interface GraphAnalysis {
  net: ProductionNet;
  sets: FirstSets;
  lookahead: number;
  /** One for each pair of alternatives. */
  conflicts: PairConflict[];
}

/** As for `lr`, an alternative whose helpers conflict is put in continuation-passing style, and the test run again. */
export function analyzePairs(grammar: Grammar, maxTokens: number): GraphAnalysis {
  const linearized = new Set(grammar.rules.flatMap(({ alternatives }) => alternatives.filter(hasMidAction)));
  for (;;) {
    const net = productionNet(grammar, linearized);
    const sets = firstSets(net);
    const pairs = validPairs(net);
    const sharedLookahead = sharedLookaheadTest(net, sets, pairs);
    const real = possibleConflictsOf(net, sets, pairs).filter((conflict) => sharedLookahead(conflict, 1));
    const before = linearized.size;
    for (const item of real.flatMap(({ items }) => items)) {
      const { exits, point } = net.items[item];
      if (exits.length) for (const owner of point.label.nonterminal?.owners ?? []) linearized.add(owner);
    }
    if (linearized.size > before) continue;

    const idOf = numbering<Alternative>();
    const conflicts = new Map<string, PairConflict>();
    let lookahead = 1;
    for (const conflict of real) {
      const [first, second] = conflict.items.map((item) => net.items[item].point.label.production.alternative);
      const key = `${idOf(first)} ${idOf(second)}`;
      const length = conflicts.has(key) ? maxTokens : sharedLookahead(conflict, maxTokens);
      const shifts = !net.items[conflict.items[1]].exits.length;
      if (length < maxTokens) lookahead = Math.max(lookahead, length + 1);
      else
        getOrAdd(conflicts, key, (): PairConflict => ({
          alternatives: [first, second],
          token: conflict.token,
          shifts,
        }));
    }
    return { net, sets, lookahead, conflicts: [...conflicts.values()] };
  }
}
