// What the graph engine needs when compiling: the productions, and the knowledge that they are LR(k).
import { hasMidAction } from "../grammar/exprs.ts";
import type { Alternative, Grammar } from "../grammar/model.ts";
import { type FirstSets, firstSets } from "../net/first.ts";
import { productionNet, type ProductionNet } from "../net/productions.ts";
import { getOrAdd, numbering } from "../support/collections.ts";
import { clashTester, rivalriesOf } from "./lr-test.ts";
import { validPairs } from "./pairs.ts";

export interface PairConflict {
  /** The first would end. */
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

/** As for `lr`, an alternative whose helpers clash is right-linearized. */
export function analyzePairs(grammar: Grammar, most: number): GraphAnalysis {
  const linearized = new Set(grammar.rules.flatMap(({ alternatives }) => alternatives.filter(hasMidAction)));
  for (;;) {
    const net = productionNet(grammar, linearized);
    const sets = firstSets(net);
    const pairs = validPairs(net);
    const clashLength = clashTester(net, sets, pairs);
    const clashing = rivalriesOf(net, sets, pairs).filter((rivalry) => clashLength(rivalry, 1));
    const before = linearized.size;
    for (const item of clashing.flatMap(({ items }) => items)) {
      const { exits, point } = net.items[item];
      if (exits.length) for (const owner of point.label.nonterminal?.owners ?? []) linearized.add(owner);
    }
    if (linearized.size > before) continue;

    const idOf = numbering<Alternative>();
    const conflicts = new Map<string, PairConflict>();
    let lookahead = 1;
    for (const rivalry of clashing) {
      const [first, second] = rivalry.items.map((item) => net.items[item].point.label.production.alternative);
      const key = `${idOf(first)} ${idOf(second)}`;
      const length = conflicts.has(key) ? most : clashLength(rivalry, most);
      const shifts = !net.items[rivalry.items[1]].exits.length;
      if (length < most) lookahead = Math.max(lookahead, length + 1);
      else
        getOrAdd(conflicts, key, (): PairConflict => ({ alternatives: [first, second], token: rivalry.token, shifts }));
    }
    return { net, sets, lookahead, conflicts: [...conflicts.values()] };
  }
}
