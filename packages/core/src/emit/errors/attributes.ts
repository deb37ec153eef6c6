// The references that demand attributes, for runtime/src/errors/attributes.ts.
import { calledRules } from "../../grammar/exprs.ts";
import type { Grammar, Rule } from "../../grammar/model.ts";
import { firstSets } from "../../net/first.ts";
import { shortestRest, shortestYields } from "../../net/yields.ts";
import { ascending, groupBy, minBy, reachable, unique } from "../../support/collections.ts";
import { series } from "../../support/text.ts";
import { listOf, quote } from "../code.ts";
import type { RecognizerNet } from "./items.ts";
import type { MatchNames } from "./names.ts";

/** A reference whose shortest match is longer gets the plain message. */
const maxSampleLength = 50;

function wantedBy(rule: Rule, requires: number, { attributes }: Grammar): string {
  const own = attributes.filter((_, bit) => requires & (1 << bit));
  if (own.length === 1 && own[0].displayName) return own[0].displayName;
  const list = series(
    own.map(({ name }) => name),
    "and",
  );
  return `${rule.displayName || rule.declaredName} with the ${own.length > 1 ? "attributes" : "attribute"} ${list}`;
}

export function attributeUses(net: RecognizerNet, names: MatchNames): string {
  const { first, follow, nullable } = firstSets(net);
  const yields = shortestYields(net);
  const references = net.items.flatMap(({ edges, point: { arcs, label }, symbol }) =>
    edges.flatMap(({ slot, to, arc }) => {
      const { step } = arcs[arc];
      if (!("callee" in step) || !step.role?.requires) return [];
      const alternatives =
        "production" in label
          ? [label.production.alternative, ...(label.nonterminal?.owners ?? [])]
          : [label.alternative];
      const rule = net.nonterminals[symbol - net.terminals].skeleton.rule;
      const next = [...first.members(to), ...(nullable[to] ? follow.members(symbol) : [])];
      const owners = unique(
        [rule, ...alternatives.map((alternative) => alternative?.rule)].flatMap((owner) => owner ?? []),
      );
      return owners.map((owner) => ({ owner, callee: step.callee.rule!, requires: step.role!.requires, slot, next }));
    }),
  );
  const groups = groupBy(references, ({ owner, callee, requires }) =>
    [requires, names.ofRule(callee), names.ofRule(owner)].join(),
  );
  const lines = [...groups.keys()].sort().flatMap((key) => {
    const group = groups.get(key)!;
    const [{ owner, callee, requires }] = group;
    const shortest = minBy(
      group.flatMap(({ slot }) => net.slots[slot]),
      (symbol) => yields.ofSymbol[symbol],
    )!;
    if (yields.ofSymbol[shortest] > maxSampleLength) return [];
    const passedOn = reachable([callee], (rule) =>
      calledRules({ ...rule, alternatives: rule.alternatives.filter(({ lone }) => lone) }),
    );
    const fields = {
      wanted: quote(wantedBy(callee, requires, net.grammar)),
      sample: listOf(shortestRest(yields, [yields.start[shortest]!])),
      owner: owner.displayName === "" ? 0 : names.ofRule(owner),
      rules: listOf(unique([...passedOn].map(names.ofRule))),
      follow: listOf(unique(group.flatMap(({ next }) => next)).sort(ascending)),
    };
    return `  { ${Object.entries(fields)
      .map((field) => field.join(": "))
      .join(", ")} },\n`;
  });
  return `[\n${lines.join("")}]`;
}
