// Builders: functions that make an alternative's value from its items and the branches between them.
// One with mid-rule actions is a generator, which runs up to each of them as the parser gets there.
import { pauseBranch } from "@gramloom/runtime";
import { hasMidAction } from "../../grammar/exprs.ts";
import type { Alternative, Grammar } from "../../grammar/model.ts";
import { flowOf } from "../../net/flow.ts";
import { getOrAdd } from "../../support/collections.ts";
import { block, indent } from "../code.ts";
import type { Linker } from "../link/linker.ts";
import type { ValueContext } from "./print.ts";
import { type ItemReader, structuredCode } from "./structured.ts";

interface BuilderKind extends ItemReader {
  parameters(context: ValueContext): string[];
}

/** For a handle that was recorded (runtime/src/values/handle.ts). */
export const fromHandle: BuilderKind = {
  parameters: () => [],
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

/** For a handle on a stack of matches (runtime/src/values/match-stack.ts), where `at` is the entry that was read last. */
export const fromStack: BuilderKind = {
  ...fromHandle,
  parameters: ({ tracksEmptyNodes }) => [
    "at",
    "values",
    "starts",
    "ends",
    ...(tracksEmptyNodes ? ["emptyCounts"] : []),
  ],
  leaf: ({ kind }, wanted) =>
    !wanted ? "at++" : kind === "token" ? "$tokenValue(starts[++at], ends[at])" : "values[++at]",
  afterMidAction: ["at = yield;"],
  start: "starts[at + 1]",
  end: "ends[at]",
  emptyCounts: ["emptyCounts[at + 1]", "$emptyNodes.length"],
};

/** The same, where the builder may get a long list in parts. */
export const fromFoldedStack: BuilderKind = {
  ...fromStack,
  afterRound: [`if ($takesBranch(${pauseBranch} /* pauseBranch */)) at = yield;`],
};

export function builders(
  grammar: Grammar,
  context: ValueContext,
  linker: Linker,
  kindOf: (alternative: Alternative) => BuilderKind,
): (alternative: Alternative) => string {
  const spanTo = (end: string) =>
    context.countsTokens ? `$startOffset(beginning, ${end}), $endOffset(${end})` : `beginning, ${end}`;
  const names = new Map<Alternative, string>();
  return (alternative) =>
    getOrAdd(names, alternative, () =>
      linker.declare("values", `build_${alternative.rule.declaredName}`, (name) => {
        const kind = kindOf(alternative);
        const { lines, value } = structuredCode(alternative, flowOf(alternative), kind, grammar, context);
        const body =
          context.tracksEmptyNodes && [...lines, value].some((line) => line.includes("$noteIfEmpty("))
            ? [
                `const beginning = ${kind.start}, emptyCount = ${kind.emptyCounts[0]};`,
                ...lines,
                `return $keepLeadingEmptyNodes(${value}, ${spanTo(kind.end)}, emptyCount);`,
              ]
            : [...lines, `return ${value};`];
        const star = hasMidAction(alternative) || kind.afterRound ? "*" : "";
        return block(`function${star} ${name}(${kind.parameters(context).join(", ")})`, body).join("\n");
      }),
    );
}
