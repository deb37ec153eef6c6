// The example for a conflict, at two prices: a sketch, which is enough to group it, and the shortest, to show.
import type { Alternative } from "../grammar/model.ts";
import { withinLimits } from "../limits.ts";
import type { LrAnalysis, LrConflict } from "../lr/construct.ts";
import { lastingWitness, type Witness } from "../lr/decide.ts";
import { getOrAdd, minBy, once } from "../support/collections.ts";
import { callerPathsOf, completer } from "./completion.ts";
import type { Derivation, Deriver } from "./derivations.ts";
import { type Divergence, divergenceOf } from "./divergence.ts";
import { type Contrast, contrast } from "./matches.ts";
import { shortened } from "./shorten.ts";
import { advance, apply, stackOf } from "./simulate.ts";
import { type Example, trace } from "./trace.ts";

export interface Finding {
  conflict: LrConflict;
  /** With a shift, that is the second action. */
  witness: Witness;
  /** Null if the shortest is too long. */
  example: (Example & Contrast) | null;
  /** The example's two readings in full. Null if there is none, or they are too large. */
  derived(): { readings: Derivation[]; divergence: Divergence } | null;
}

export interface Finder {
  /** Any two texts, found with no search. */
  sketch(conflict: LrConflict): Finding;
  /** The shortest texts that a bounded search finds, and one text with two parses if it can. */
  investigate(conflict: LrConflict): Finding;
}

const maxWitnesses = 3;
const maxCellsCompared = 60;
const manyConflicts = 10;

/** Those that are ambiguous come first. */
export function sizeOf({ example }: Finding): number {
  if (!example) return Infinity;
  return (example.ambiguous ? 0 : 1e6) + example.readings[0].tokens.length + example.readings[1].tokens.length;
}

export function alternativesOf({ example, conflict }: Finding): Alternative[] {
  return example?.conflicting.map(({ alternative }) => alternative) ?? conflict.alternatives;
}

export function finderOf({ search, conflicts }: LrAnalysis, lookahead: number, { derive }: Deriver): Finder {
  const callerPaths = callerPathsOf(search);
  const complete = completer(search, callerPaths);

  function find(conflict: LrConflict, { actions: [a, b], ...rest }: Witness, effort: number): Finding {
    // The reading that ends goes first.
    const witness: Witness = { ...rest, actions: a > 0 ? [b, a] : [a, b] };
    const example = withinLimits(() => trace(search, complete, witness, effort));
    const derived = once(() => {
      const readings = example && withinLimits(() => example.readings.map(({ tree }) => derive(tree)));
      return readings && { readings, divergence: divergenceOf(readings, example.point) };
    });
    return { conflict, witness, example: example && { ...example, ...contrast(search.lalr.net, example) }, derived };
  }

  /** The other cells to try: the next nearest, and the one in the same state whose token leaves the least to finish. */
  function promisingCells({ cells: [first, ...others], witness }: LrConflict): LrConflict["cells"] {
    const base = stackOf(search, witness.stack);
    const costOf = ({ token, actions }: (typeof others)[0]) =>
      actions.reduce((sum, action) => {
        const taken = apply(search, base, action, token);
        const [stack] = action > 0 ? [taken] : advance(search, taken, token, 1);
        return sum + (stack ? complete(stack).cost : Infinity);
      }, 0);
    const alike = others.slice(maxWitnesses - 1, maxCellsCompared).filter(({ state }) => state === first.state);
    const cheapest = minBy(alike, costOf);
    return [...others.slice(0, maxWitnesses - 1), ...(cheapest && costOf(cheapest) < costOf(first) ? [cheapest] : [])];
  }

  function investigate(conflict: LrConflict): Finding {
    const effort = Math.max(100, Math.floor(1500 / conflicts.length));
    const nearest = find(conflict, conflict.witness, effort);
    const isBrief =
      nearest.example?.ambiguous && nearest.example.readings[0].tokens.length <= nearest.example.point + 3;
    // Another cell may give a shorter example, but among many conflicts that is seldom worth the wait.
    if (isBrief && conflicts.length > manyConflicts) return nearest;
    const others = promisingCells(conflict).flatMap(({ state, token, actions }) => {
      const witness = withinLimits(() => lastingWitness(search, state, [token], actions, lookahead));
      return witness ? find(conflict, witness, effort) : [];
    });
    const traced = [nearest, ...others];
    const shorter = traced.flatMap(({ witness, example }) => {
      const witnesses = example && withinLimits(() => shortened(search, callerPaths, witness));
      return witnesses?.map((other) => find(conflict, other, effort)) ?? [];
    });
    return minBy([...traced, ...shorter], sizeOf)!;
  }

  const [sketches, findings] = [new Map<LrConflict, Finding>(), new Map<LrConflict, Finding>()];
  return {
    sketch: (conflict) => getOrAdd(sketches, conflict, () => find(conflict, conflict.witness, 0)),
    investigate: (conflict) => getOrAdd(findings, conflict, () => investigate(conflict)),
  };
}
