// The tables that lead from a path through a machine to its builder (runtime/src/values/match-stack.ts).
import { noBranches } from "@gramloom/runtime";
import { hasMidAction } from "../../grammar/exprs.ts";
import type { Alternative, Grammar } from "../../grammar/model.ts";
import type { Ending, Source } from "../../net/epsilon-paths.ts";
import { flowOf } from "../../net/flow.ts";
import { getOrAdd, interner } from "../../support/collections.ts";
import { listOf } from "../code.ts";
import type { Linker } from "../link/linker.ts";
import { packNumbers } from "../tables/pack.ts";
import { builders, fromFoldedStack, fromStack } from "./builders.ts";
import type { ValueContext } from "./print.ts";

/** Each function adds to a table and gives the index or offset there. They must be called before linking. */
export interface Handles {
  branchList(branches: number[]): number;
  ending(ending: Ending): number;
  /** By index. One that `pauses` stops at a mid-rule action. */
  endings: { alternative: Alternative; pauses: boolean }[];
  move(sources: Source[]): number;
}

export function emitHandles(
  grammar: Grammar,
  context: ValueContext,
  linker: Linker,
  isFolded: (alternative: Alternative) => boolean,
): Handles {
  const builderOf = builders(grammar, context, linker, (own) => (isFolded(own) ? fromFoldedStack : fromStack));
  const generating = new Map<Alternative, boolean>();
  const isGenerator = (own: Alternative) => getOrAdd(generating, own, () => hasMidAction(own) || isFolded(own));
  const branchLists = interner<number[]>((branches) => branches.join());
  const endings = interner<{ alternative: Alternative; branches: number; pauses: boolean }>(
    ({ alternative, branches, pauses }) => `${builderOf(alternative)} ${branches} ${pauses}`,
  );
  const moves: number[] = [];
  const offsets = new Map<string, number>();
  branchLists.add([]);

  linker.provide("values", {
    branchLists: () => `[${branchLists.values.map(listOf).join(", ")}]`,
    positionMoves: () => packNumbers(moves),
    endings() {
      const generators = endings.values.map(({ alternative }) => isGenerator(alternative));
      const anyGenerator = generators.includes(true);
      const lines = endings.values.map(({ alternative, branches }, index) => {
        const hasBranches = generators[index] || flowOf(alternative).choices.size > 0;
        const kind = anyGenerator ? `, isGenerator: ${generators[index]}` : "";
        return `  { build: ${builderOf(alternative)}, branches: ${hasBranches ? branches : noBranches}${kind} },\n`;
      });
      return `[\n${lines.join("")}]`;
    },
    endingNames: () =>
      listOf(
        endings.values.map(
          ({ alternative }) =>
            `alternative ${alternative.rule.alternatives.indexOf(alternative) + 1} of ${alternative.rule.name}`,
        ),
      ),
  });
  return {
    branchList: branchLists.add,
    endings: endings.values,
    ending({ alternative, branches, until }) {
      if (isGenerator(alternative)) linker.enable({ pausingBuilders: true });
      return endings.add({ alternative, branches: branchLists.add(branches), pauses: until !== null });
    },
    move(sources) {
      const numbers = sources.flatMap(({ itemIndex, branches }) => [itemIndex + 1, branchLists.add(branches)]);
      return getOrAdd(offsets, numbers.join(), () => {
        for (const number of numbers) moves.push(number);
        return moves.length - numbers.length;
      });
    },
  };
}
