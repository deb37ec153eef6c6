// Builders: functions that make an alternative's value from a recorded handle (runtime/src/values/handle.ts).
// One with mid-rule actions is a generator, which runs up to each of them as the parser gets there.
import { hasMidAction } from "../../grammar/exprs.ts";
import type { Alternative, Grammar } from "../../grammar/model.ts";
import { flowOf } from "../../net/flow.ts";
import { getOrAdd } from "../../support/collections.ts";
import { block, indent } from "../code.ts";
import type { Linker } from "../link/linker.ts";
import type { ValueContext } from "./print.ts";
import { type ItemReader, structuredCode } from "./structured.ts";

const handleReader: ItemReader = {
  check: () => [],
  leaf: ({ kind }, wanted) => (kind === "token" && wanted ? "$takeText()" : "$takeValue()"),
  restriction: () => [],
  afterMidAction: ["yield;"],
  takes: (_, taken) => `$branches.pop() ${taken ? "===" : "!=="} 1`,
  branch: (_, bodies) =>
    block(
      "switch ($branches.pop())",
      bodies.flatMap((body, branch) => [`case ${branch}: {`, ...indent([...body, "break;"]), "}"]),
    ),
  start: "$nextStart()",
  end: "$takenEnd",
  // The items' empty nodes were built before the builder began, and those of its groups since.
  emptyCounts: ["$nextEmptyCount()", "$emptyNodes.length"],
};

export function builders(
  grammar: Grammar,
  context: ValueContext,
  linker: Linker,
): (alternative: Alternative) => string {
  const span = context.countsTokens
    ? "$startOffset(beginning, $takenEnd), $endOffset($takenEnd)"
    : "beginning, $takenEnd";
  const names = new Map<Alternative, string>();
  return (alternative) =>
    getOrAdd(names, alternative, () =>
      linker.declare("values", `build_${alternative.rule.declaredName}`, (name) => {
        const { lines, value } = structuredCode(alternative, flowOf(alternative), handleReader, grammar, context);
        const body =
          context.tracksEmptyNodes && [...lines, value].some((line) => line.includes("$noteIfEmpty("))
            ? [
                "const beginning = $nextStart(), emptyCount = $nextEmptyCount();",
                ...lines,
                `return $keepLeadingEmptyNodes(${value}, ${span}, emptyCount);`,
              ]
            : [...lines, `return ${value};`];
        return block(`function${hasMidAction(alternative) ? "*" : ""} ${name}()`, body).join("\n");
      }),
    );
}
