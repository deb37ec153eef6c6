// The tables and reductions for the LR driver and its recognizer.
import type { Choice } from "../lr/split.ts";
import type { LrTables } from "../lr/tables.ts";
import { groupBy, minBy } from "../support/collections.ts";
import { listOf } from "./code.ts";
import type { Emitter } from "./module.ts";
import { packNumbers, packRows } from "./pack.ts";
import { reductionSwitch } from "./reductions.ts";

export function emitLr(tables: LrTables, forks: number, { linker, candidates, builderOf, context }: Emitter): void {
  const { rows, width, reductions, contests, ghosts } = tables;
  const scanRows = tables.scanContexts.map((scanContext) => scanContext && candidates.rowOf(scanContext));
  const peeks = contests.some(({ choice }) => choice !== null);
  linker.enable({
    contests: contests.length > 0,
    peeks,
    forks: forks > 1,
    ghosts: ghosts.size > 0,
    trials: contests.length > 0 || scanRows.some((row) => row?.needsTrials),
  });
  linker.constant("table", () => packRows(rows, width));
  linker.constant("width", () => width);
  linker.constant("stateCount", () => rows.length);
  linker.constant("popCounts", () => packNumbers(reductions.map(({ pops }) => pops)));
  linker.constant("gotoColumns", () => packNumbers(reductions.map(({ column }) => column)));
  linker.constant("scanRows", () => packNumbers(scanRows.map((row) => row?.row ?? 0)));
  linker.constant("wordStates", () => listOf(tables.wordStates));
  linker.constant("ghosts", () => `{ ${[...ghosts].map(([token, ghost]) => `${token}: ${ghost}`).join(", ")} }`);
  linker.constant("mostForks", () => forks);
  linker.constant("contests", () => {
    const lines = contests.map(
      ({ actions, choice }) =>
        `  { actions: ${listOf(actions)}${choice === null ? "" : `, choice: ${printChoice(choice)}`} },\n`,
    );
    return `[\n${lines.join("")}]`;
  });
  linker.splice("reductions", () =>
    reductionSwitch(
      reductions.map(({ production }) => production),
      builderOf,
      context,
      linker,
    ),
  );
}

function printChoice(choice: Choice): string {
  if (typeof choice === "number") return `${choice}`;
  const groups = groupBy(choice, ([, next]) => printChoice(next));
  const [other] = minBy(groups, ([, tokens]) => -tokens.length)!;
  groups.delete(other);
  const cells = [...groups].flatMap(([printed, tokens]) => tokens.map(([token]) => `${token}: ${printed}`));
  return `{ ${[...cells, `other: ${other}`].join(", ")} }`;
}
