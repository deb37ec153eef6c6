// The LR automaton with names for its symbols, before any state is split.
import type { LalrAutomaton } from "../lr/actions.ts";
import type { Cell } from "../lr/decide.ts";
import type { Nonterminal, Step } from "../net/bnf.ts";
import type { Dot } from "../net/productions.ts";
import { textAt } from "../source.ts";
import { getOrAdd, groupBy, interner, unique } from "../support/collections.ts";
import type { AutomatonView, StateView } from "./model.ts";
import { tokensShown } from "../grammar/lexicon.ts";

export type ConflictCell = Cell & { outcome: string };

export function viewAutomaton(
  { net, states, reductions, lookaheads }: LalrAutomaton,
  conflictCells: ConflictCell[],
): AutomatonView {
  const { lexicon } = net.grammar;
  const texts = interner<string>((text) => text);
  const helperNames = new Map<Nonterminal, string>();
  const nameOf = (nonterminal: Nonterminal | null) => {
    if (!nonterminal) return "$accept";
    const { rule, owners } = nonterminal;
    return rule?.name ?? getOrAdd(helperNames, nonterminal, () => `${owners[0]?.rule.name}·${helperNames.size + 1}`);
  };
  const stepText = (step: Step) => {
    if (step.kind !== "token") return step.kind === "rule" ? step.rule.name : nameOf(step.helper);
    const labels = tokensShown(step.tokens, lexicon).map(({ id, label }) => (id ? label : "$eof"));
    return labels.length > 1 ? `(${labels.join(" | ")})` : labels[0];
  };
  const textOf = ({ nonterminal, production, position }: Dot, isDotted: boolean) => {
    let steps = 0;
    const parts = production.body.flatMap((step) => {
      if (step.kind === "restriction") return textAt(step.place);
      return isDotted && steps++ === position ? ["•", stepText(step)] : stepText(step);
    });
    if (isDotted && steps === position) parts.push("•");
    return texts.add(`${nameOf(nonterminal)} → ${parts.join(" ") || "()"}`);
  };
  const dotOf = (item: number) => net.items[item].point.label;
  const tokenText = (token: number) => texts.add(token ? lexicon.tokens[token].label : "$eof");
  const symbolTexts = net.nonterminals.map(({ starts }) => texts.add(nameOf(dotOf(starts[0]).nonterminal)));
  const productions = unique(
    net.nonterminals.flatMap(({ starts }) => starts.map((item) => textOf(dotOf(item), false))),
  );
  const cellsByState = groupBy(conflictCells, ({ state }) => state);

  const views = states.map(({ kernel, symbols, targets }, state): StateView => {
    const moves = symbols.map((symbol, index) => [symbol, targets[index]]);
    // Levels and attributes make several variants of one rule, which mostly act alike.
    const gotos = interner<[number, number]>(String);
    for (const [symbol, to] of moves) if (symbol >= net.terminals) gotos.add([symbolTexts[symbol - net.terminals], to]);
    return {
      items: unique(kernel.map((item) => textOf(dotOf(item), true))),
      shifts: moves.flatMap(([symbol, to]) => (symbol < lexicon.tokens.length ? [[tokenText(symbol), to]] : [])),
      gotos: gotos.values,
      reductions: [...groupBy(reductions[state], ({ item }) => textOf(dotOf(item), false))].map(
        ([production, own]) => ({
          production,
          on: unique(own.flatMap(({ row }) => lookaheads.members(row)))
            .filter((token) => lexicon.tokens[token]?.label)
            .map(tokenText),
        }),
      ),
      conflictCells: [...groupBy(cellsByState.get(state) ?? [], ({ outcome }) => outcome)].map(([outcome, own]) => ({
        outcome,
        on: own.filter(({ token }) => lexicon.tokens[token]?.label).map(({ token }) => tokenText(token)),
      })),
    };
  });
  return { texts: texts.values, productions, states: views };
}
