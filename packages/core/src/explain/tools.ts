// What the steps of explaining share, for one grammar's conflicts.
import type { LrAnalysis } from "../lr/construct.ts";
import { guideSets } from "../net/guides.ts";
import { once } from "../support/collections.ts";
import { deriverOf } from "./derivations.ts";
import type { GrammarFacts } from "./diagnose.ts";
import { type Finder, finderOf } from "./findings.ts";
import { type FixTester, fixTester } from "./losses.ts";
import { markFilters } from "./mark-filters.ts";
import { type Proposer, proposerOf } from "./proposals.ts";

export interface Tools extends GrammarFacts {
  finder: Finder;
  proposer: Proposer;
  tryFix: FixTester;
  /** How many tokens a restriction may look at. */
  maxReach: number;
}

export function toolsFor(analysis: LrAnalysis, lookahead: number): Tools {
  const { search } = analysis;
  const { grammar } = search.lalr.net;
  const facts = { grammar, marks: markFilters(grammar), guides: once(() => guideSets(grammar)) };
  const deriver = deriverOf(search, facts.guides);
  const finder = finderOf(analysis, lookahead, deriver);
  return {
    ...facts,
    finder,
    proposer: proposerOf(search, facts),
    tryFix: fixTester(search, deriver),
    maxReach: lookahead,
  };
}
