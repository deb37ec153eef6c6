// The LR automaton, or the RD automaton, with names for its symbols, before any state is split.
import type { LalrAutomaton } from "../lr/actions.ts";
import { transition } from "../lr/automaton.ts";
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
    const { rule, owners, predicts } = nonterminal;
    if (predicts) return `#${predicts.name}`;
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
      if (step.kind === "helper" && step.helper.predicts) return (steps++, []);
      return isDotted && steps++ === position ? ["•", stepText(step)] : stepText(step);
    });
    if (isDotted && steps === position) parts.push("•");
    return texts.add(`${nameOf(nonterminal)} → ${parts.join(" ") || "()"}`);
  };
  const dotOf = (item: number) => net.items[item].point.label;
  const tokenText = (token: number) => texts.add(token ? lexicon.tokens[token].label : "$eof");
  const predictedAt = (item: number) => dotOf(item).nonterminal?.predicts;
  const symbolTexts = net.nonterminals.map(({ starts: [item] }) =>
    texts.add(predictedAt(item)?.name ?? nameOf(dotOf(item).nonterminal)),
  );
  const symbolText = (symbol: number) => symbolTexts[symbol - net.terminals];
  const starts = net.nonterminals.flatMap((nonterminal) => nonterminal.starts);
  const productions = unique(starts.filter((item) => !predictedAt(item)).map((item) => textOf(dotOf(item), false)));
  const tokensOf = (finished: { row: number }[]) =>
    unique(finished.flatMap(({ row }) => lookaheads.members(row)))
      .filter((token) => lexicon.tokens[token]?.label)
      .map(tokenText);
  const cellsByState = groupBy(conflictCells, ({ state }) => state);

  const views = states.map(({ kernel, symbols, targets }, state): StateView => {
    const moves = symbols.map((symbol, index) => [symbol, targets[index]]);
    // Levels and attributes make several variants of one rule, which mostly act alike.
    const gotos = interner<[number, number]>(String);
    for (const [symbol, to] of moves)
      if (symbol >= net.terminals && !net.recurSteps?.has(symbol)) gotos.add([symbolText(symbol), to]);
    const symbolOf = ({ item }: { item: number }) => net.items[item].symbol;
    const finished = groupBy(reductions[state], (own) =>
      net.recurSteps?.has(symbolOf(own)) ? "recur" : predictedAt(own.item) ? "return" : "reduce",
    );
    return {
      items: unique(kernel.map((item) => textOf(dotOf(item), true))),
      shifts: moves.flatMap(([symbol, to]) => (symbol < lexicon.tokens.length ? [[tokenText(symbol), to]] : [])),
      gotos: gotos.values,
      reductions: [...groupBy(finished.get("reduce") ?? [], ({ item }) => textOf(dotOf(item), false))].map(
        ([production, own]) => ({ production, on: tokensOf(own) }),
      ),
      recurs: (finished.get("recur") ?? []).map((own) => ({
        rule: symbolText(symbolOf(own)),
        on: tokensOf([own]),
        to: transition(states[state], symbolOf(own)),
      })),
      returns: [...groupBy(finished.get("return") ?? [], (own) => symbolText(symbolOf(own)))].map(([rule, own]) => ({
        rule,
        on: tokensOf(own),
      })),
      conflictCells: [...groupBy(cellsByState.get(state) ?? [], ({ outcome }) => outcome)].map(([outcome, own]) => ({
        outcome,
        on: own.filter(({ token }) => lexicon.tokens[token]?.label).map(({ token }) => tokenText(token)),
      })),
    };
  });
  return { texts: texts.values, productions, predicted: [...(net.recurSteps ?? [])].map(symbolText), states: views };
}
