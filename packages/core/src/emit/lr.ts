// The tables and reductions for the LR driver and its recognizer.
import type { Choice } from "../lr/split.ts";
import type { Plan } from "../plan/model.ts";
import { groupBy, minBy } from "../support/collections.ts";
import { listOf } from "./code.ts";
import type { Emitter } from "./module.ts";
import { packedRows, packNumbers, packTable } from "./pack.ts";
import { reductionSwitch } from "./reductions.ts";

/** A larger table takes milliseconds to unpack, and a short text needs few of its rows. */
const mostEagerCells = 50_000;

export function emitLr({ lr, engine }: Plan, emitter: Emitter): void {
  const { linker, candidates, nameOf } = emitter;
  const { tables, forks } = lr!;
  const { rows, width, reductions, conflictCells: contests } = tables;
  const scanRows = rows.map((_, state) => {
    const context = engine === "lr" && candidates.hasRows && tables.scanContextOf(state);
    return context ? candidates.rowOf(context) : 0;
  });
  const stateRules = tables.openRules.flatMap((open) =>
    open && nameOf(open.alternatives) ? [nameOf(open.alternatives), open.read] : [0, 0],
  );
  const peeks = contests.some(({ choice }) => choice !== null);
  const lazyRows = engine !== "compact" && rows.length * width > mostEagerCells;
  linker.enable({
    lazyRows,
    contests: contests.length > 0,
    peeks,
    compact: engine === "compact",
    forks: forks > 1,
  });
  linker.constant("table", () =>
    lazyRows ? `/* @__PURE__ */ new Int32Array(${rows.length * width})` : packTable(rows, width),
  );
  linker.constant("fillRow", () => `/* @__PURE__ */ $rowFiller(${packedRows(rows, width)}, $table, ${width})`);
  linker.constant("width", () => width);
  linker.constant("stateCount", () => rows.length);
  linker.constant("popCounts", () => packNumbers(reductions.map(({ pops }) => pops)));
  linker.constant("gotoColumns", () => packNumbers(reductions.map(({ column }) => column)));
  linker.constant("scanRows", () => packNumbers(scanRows));
  linker.constant("wordStates", () => listOf(tables.wordStates));
  linker.constant("stateRules", () => packNumbers(stateRules));
  linker.constant("returns", () => packNumbers(rows.map((_, state) => +tables.returns.has(state))));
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
      reductions.map(({ production, runs }) => (runs ? production : null)),
      emitter,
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
