// Whether a grammar is ELL(1) and ELR(1), and if not, why.
import { describeObstacle } from "../explain/obstacles.ts";
import { Refusal } from "../limits.ts";
import type { Analyses } from "./analyses.ts";

/** A sentence for each class that the grammar is outside, and else null. */
export interface ClassReasons {
  ell1: string | null;
  elr1: string | null;
}

function attempt(reason: () => string | null): string | null {
  try {
    return reason();
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

export function reasonsOutside(analyses: Analyses): ClassReasons {
  const { grammar } = analyses;
  return {
    ell1: attempt(() => {
      const [obstacle] = analyses.predictability().obstacles;
      if (!obstacle) return null;
      const { reason } = describeObstacle(obstacle, grammar);
      return `${reason.replace(/^before /, "Before ")}.`;
    }),
    // Continuation-passing style is the right-linearized grammar of Breveglieri et al., so by their Theorem 3.6 this is the
    // pilot's verdict.
    elr1: attempt(() => {
      const [conflict] = analyses.explosion()
        ? analyses.pairs(1).conflicts
        : analyses.lr(1).conflicts.map(({ alternatives, witness }) => ({ alternatives, token: witness.tokens[0] }));
      if (!conflict) return null;
      const [a, b] = conflict.alternatives.map(({ rule }) => rule.name);
      const choice = a === b ? `two readings of ${a}` : `${a} and ${b}`;
      return `Before ${grammar.lexicon.tokens[conflict.token].label}, one token is not enough to choose between ${choice}.`;
    }),
  };
}
