// The productions as the tables of runtime/src/graph.
import { unknownToken } from "@gramloom/runtime";
import type { GraphAnalysis } from "../../graph/construct.ts";
import { readsWord, type Production, stepsOf } from "../../net/bnf.ts";
import { interner, range } from "../../support/collections.ts";
import { listOf } from "../code.ts";
import { restFinder, wordDepths } from "../editing/closers.ts";
import type { Emitter } from "../emitter.ts";
import { reductionCode, reductionDispatch } from "../lr/reductions.ts";
import { packLists, packNumbers, packRows } from "../tables/pack.ts";

export function emitGraph({ net, sets, lookahead }: GraphAnalysis, emitter: Emitter): void {
  const { linker, nodeTypeOf } = emitter;
  const { items, slots, terminals, nonterminals, grammar } = net;
  const dots = items.map(({ point }) => point.label);
  const isFinished = (item: number) => items[item].exits.length > 0;
  const isAfterWord = (item: number) =>
    readsWord(stepsOf(dots[item].production)[dots[item].position - 1], grammar.lexicon);
  const packSets = (rows: number[][]) =>
    packRows(
      rows.map((members) => new Map(members.map((terminal) => [terminal, 1]))),
      terminals,
    );
  const productions = interner<Production>((production) => reductionCode(production, emitter).join());
  const reductions = dots.map(({ nonterminal, production }, item) =>
    isFinished(item) && nonterminal ? productions.add(production) + 1 : 0,
  );
  const nodeTypes = dots.map(({ nonterminal, production }, item) =>
    isFinished(item) && nonterminal?.rule ? nodeTypeOf(production.alternative) : 0,
  );

  linker.enable({ peeks: lookahead > 1 });
  linker.provide("graph", {
    maxLookahead: () => lookahead,
    terminalCount: () => terminals,
    graphEdges: () => packLists(items.map(({ edges }, item) => edges.flatMap(({ slot, to }) => [slot, to - item]))),
    graphSlots: () => packLists(slots),
    graphStarts: () => packLists(nonterminals.map(({ starts }) => starts)),
    itemSymbols: () => packNumbers(items.map(({ symbol }) => symbol - terminals)),
    itemPositions: () => packNumbers(dots.map(({ position }) => position)),
    itemReductions: () => packNumbers(reductions),
    firstTokens: () =>
      packSets(items.map((_, item) => [...sets.first.members(item), ...(sets.nullable[item] ? [unknownToken] : [])])),
    followTokens: () => packSets(nonterminals.map((_, index) => sets.follow.members(terminals + index))),
    graphWordItems: () => listOf(range(items.length).filter(isAfterWord)),
    graphNodeTypes: () => packNumbers(nodeTypes),
    graphWords: () =>
      packLists(dots.map(({ production }, item) => (isFinished(item) ? wordDepths(production, grammar.lexicon) : []))),
    graphClosers: () => packLists(range(items.length).map(restFinder(net))),
  });
  linker.splice("reductions", () => reductionDispatch(productions.values, emitter));
}
