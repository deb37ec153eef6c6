// The productions as the tables of runtime/src/graph.ts.
import { unknownToken } from "../grammar/model.ts";
import type { GraphAnalysis } from "../graph/construct.ts";
import { type Production, stepsOf } from "../net/bnf.ts";
import { interner, range } from "../support/collections.ts";
import { listOf } from "./code.ts";
import type { Emitter } from "./module.ts";
import { packLists, packNumbers, packRows } from "./pack.ts";
import { reductionCode, reductionSwitch } from "./reductions.ts";

export function emitGraph({ net, sets, lookahead }: GraphAnalysis, hasOwnRecognizer: boolean, emitter: Emitter): void {
  const { linker, nameOf } = emitter;
  const { items, slots, terminals, nonterminals, grammar } = net;
  const rowOf = (members: number[]) => new Map(members.map((terminal) => [terminal, 1]));
  const productions = interner<Production>((production) => reductionCode(production, emitter).join());
  const reductions = items.map(({ exits, point: { label } }) =>
    exits.length && label.nonterminal ? productions.add(label.production) + 1 : 0,
  );

  linker.enable({ peeks: lookahead > 1 });
  linker.constant("mostLookahead", () => lookahead);
  linker.constant("terminalCount", () => terminals);
  linker.constant("graphEdges", () =>
    packLists(items.map(({ edges }, item) => edges.flatMap(({ slot, to }) => [slot, to - item]))),
  );
  linker.constant("graphSlots", () => packLists(slots));
  linker.constant("graphStarts", () => packLists(nonterminals.map(({ starts }) => starts)));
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
  linker.splice("reductions", () => reductionSwitch(productions.values, emitter));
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
