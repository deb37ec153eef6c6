// The productions as the tables of runtime/src/graph.ts.
import { unknownToken } from "../grammar/model.ts";
import type { GraphAnalysis } from "../graph/construct.ts";
import { type Production, stepsOf } from "../net/bnf.ts";
import { getOrAdd, range } from "../support/collections.ts";
import { listOf } from "./code.ts";
import type { Emitter } from "./module.ts";
import { packNumbers, packRows } from "./pack.ts";
import { reductionSwitch } from "./reductions.ts";

export function emitGraph({ net, sets, lookahead }: GraphAnalysis, hasOwnRecognizer: boolean, emitter: Emitter): void {
  const { linker, nameOf } = emitter;
  const { items, slots, terminals, nonterminals, grammar } = net;
  const rowOf = (members: number[]) => new Map(members.map((terminal) => [terminal, 1]));
  const productions = new Map<Production, number>();
  const reductions = items.map(({ exits, point: { label } }) =>
    exits.length && label.nonterminal ? getOrAdd(productions, label.production, () => productions.size + 1) : 0,
  );
  // First where the edges of each item begin, and then the edges.
  const offsets = [items.length + 1];
  for (const { edges } of items) offsets.push(offsets.at(-1)! + 2 * edges.length);

  linker.enable({ peeks: lookahead > 1 });
  linker.constant("mostLookahead", () => lookahead);
  linker.constant("terminalCount", () => terminals);
  linker.constant("graphEdges", () =>
    packNumbers([...offsets, ...items.flatMap(({ edges }) => edges.flatMap(({ slot, to }) => [slot, to]))]),
  );
  linker.constant("graphSlots", () => `[${slots.map(listOf).join(", ")}]`);
  linker.constant("graphStarts", () => `[${nonterminals.map(({ starts }) => listOf(starts)).join(", ")}]`);
  linker.constant("itemSymbols", () => packNumbers(items.map(({ symbol }) => symbol - terminals)));
  linker.constant("itemPositions", () => packNumbers(items.map(({ point }) => point.label.position)));
  linker.constant("itemReductions", () => packNumbers(reductions));
  linker.constant("firstTokens", () =>
    packRows(
      items.map((_, item) => rowOf([...sets.first.members(item), ...(sets.nullable[item] ? [unknownToken] : [])])),
      terminals,
    ),
  );
  linker.constant("followTokens", () =>
    packRows(
      nonterminals.map((_, index) => rowOf(sets.follow.members(terminals + index))),
      terminals,
    ),
  );
  linker.splice("reductions", () => reductionSwitch([...productions.keys()], emitter));
  if (!hasOwnRecognizer) return;

  const itemRules = items.map(({ point: { label } }, item) =>
    label.nonterminal?.rule && label.position && !sets.nullable[item] ? nameOf([label.production.alternative]) : 0,
  );
  const readsWord = (item: number) => {
    const { production, position } = items[item].point.label;
    const step = stepsOf(production)[position - 1];
    return step?.kind === "token" && step.tokens.includes(grammar.lexicon.word!.id);
  };
  linker.constant("itemRules", () => packNumbers(itemRules));
  linker.constant("wordItems", () => listOf(range(items.length).filter(readsWord)));
}
