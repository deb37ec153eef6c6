// The tables that lead from a path through a machine to its builder (runtime/src/matches.ts).
import { hasMidAction } from "../grammar/exprs.ts";
import type { Alternative } from "../grammar/model.ts";
import type { Ending, Source } from "../net/epsilon-paths.ts";
import { getOrAdd, interner } from "../support/collections.ts";
import { listOf } from "./code.ts";
import type { Linker } from "./linker.ts";
import { packNumbers } from "./pack.ts";

/** Each gives a number for the runtime, and must be called before linking. */
export interface Handles {
  way(branches: number[]): number;
  ending(ending: Ending): number;
  /** By number. One that `pauses` stops at a mid-rule action. */
  endings: { alternative: Alternative; pauses: boolean }[];
  move(target: number, sources: Source[]): number;
}

export function emitHandles(builderOf: (alternative: Alternative) => string, linker: Linker): Handles {
  const ways = interner<number[]>((branches) => branches.join());
  const endings = interner<{ alternative: Alternative; way: number; pauses: boolean }>(
    ({ alternative, way, pauses }) => `${builderOf(alternative)} ${way} ${pauses}`,
  );
  // No move is at offset 0, which tables use for an error.
  const moves = [0];
  const offsets = new Map<string, number>();
  ways.add([]);

  linker.constant("branchLists", () => `[${ways.values.map(listOf).join(", ")}]`);
  linker.constant("pilotMoves", () => packNumbers(moves));
  linker.constant("endings", () => {
    const lines = endings.values.map(
      ({ alternative, way }) =>
        `  { build: ${builderOf(alternative)}, way: ${way}${hasMidAction(alternative) ? ", pauses: true" : ""} },\n`,
    );
    return `[\n${lines.join("")}]`;
  });
  linker.constant("endingNames", () =>
    listOf(
      endings.values.map(
        ({ alternative }) =>
          `alternative ${alternative.rule.alternatives.indexOf(alternative) + 1} of ${alternative.rule.name}`,
      ),
    ),
  );
  return {
    way: ways.add,
    endings: endings.values,
    ending({ alternative, branches, until }) {
      if (hasMidAction(alternative)) linker.enable({ midActions: true });
      return endings.add({ alternative, way: ways.add(branches), pauses: until !== null });
    },
    move(target, sources) {
      const numbers = [
        target,
        sources.length,
        ...sources.flatMap(({ itemIndex, branches }) => [itemIndex + 1, ways.add(branches)]),
      ];
      return getOrAdd(offsets, numbers.join(), () => {
        for (const number of numbers) moves.push(number);
        return moves.length - numbers.length;
      });
    },
  };
}
