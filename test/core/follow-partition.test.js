// Zimmerman's partition of k-follow sets against canonical LR(k), and then `lr` against the partition.
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyzeValid } from "../support/agreement.js";
import { lrAnalysisOf } from "../support/automata.ts";
import {
  bnfGrammars,
  contextGrammars,
  extendedGrammars,
  operatorGrammars,
  twinGrammars,
} from "../support/generators/grammars.js";
import { end } from "../support/generators/notation.js";
import { textsFor } from "../support/generators/texts.js";
import { canonicalLr, productionsOf, runLr } from "../support/oracles/canonical-lr.js";
import { hasConflict, partitionedAutomaton } from "../support/partition/automaton.ts";
import { forAll } from "../support/runs.js";

/** The automaton in the form that `runLr` takes. */
function asReference({ rules }, { net, states: cores }, { states }, k) {
  const { tokens } = net.grammar.lexicon;
  const nameOf = (symbol) =>
    symbol >= net.terminals ? `#${symbol}` : symbol ? tokens[symbol].label.replaceAll('"', "").toLowerCase() : end;
  const actionOf = (lookahead, action) => {
    if (action > 0) return lookahead === end ? { name: "Start", body: [0] } : "shift";
    const { symbol, point } = net.items[~action];
    const { alternative, body } = point.label.production;
    const { name, alternatives } = alternative.rule;
    return { name: nameOf(symbol), body, alternative: rules[name.slice(1)][alternatives.indexOf(alternative)] };
  };
  const converted = states.map((state) => ({
    gotos: new Map(cores[state.core].symbols.map((symbol, index) => [nameOf(symbol), state.targets[index]])),
    actions: new Map(
      [...state.actions()].map(([string, [action]]) => {
        const lookahead = string.replace(/[^]/g, (letter) => nameOf(letter.charCodeAt(0)));
        return [lookahead, actionOf(lookahead, action)];
      }),
    ),
  }));
  return { k, states: converted };
}

test("Theorem 3.28: the partition has a conflict exactly when canonical LR(k) does, and else gives its trees", async () => {
  const grammars = fc.oneof(bnfGrammars(), twinGrammars(), contextGrammars());
  const seen = await forAll(fc.tuple(grammars, fc.constantFrom(1, 1, 2, 3)), 300, ([grammar, k]) => {
    if (!analyzeValid(grammar, { engine: "lr", lookahead: 1 })) return "invalid";
    const { lalr } = lrAnalysisOf(grammar.source, 1).search;
    const automaton = partitionedAutomaton(lalr, k);
    const reference = canonicalLr(productionsOf(grammar), k);
    expect(hasConflict(automaton)).toBe(!reference);
    if (!reference) return "refused";
    expect(automaton.states.length - 1).toBeLessThanOrEqual(reference.states.length);
    const own = asReference(grammar, lalr, automaton, k);
    for (const tokens of textsFor(grammar, 20, 20))
      expect(runLr(own, tokens).tree, tokens.join(" ")).toEqual(runLr(reference, tokens).tree);
    return [`k = ${k}`, automaton.states.length > lalr.states.length ? "split" : "unsplit"];
  });
  for (const kind of ["k = 1", "k = 2", "k = 3", "split", "unsplit", "refused"])
    expect(seen[kind], kind).toBeGreaterThan(5);
});

// Canonical LR(k) knows nothing of these, and the partition works on the net that they are compiled into.
test("with levels, attributes and restrictions, lr accepts what the partition does", async () => {
  const grammars = fc.oneof(extendedGrammars({ marks: true }), operatorGrammars());
  const seen = await forAll(fc.tuple(grammars, fc.constantFrom(1, 2)), 120, ([grammar, lookahead]) => {
    const { ok } = analyzeValid(grammar, { engine: "lr", lookahead }) ?? {};
    if (ok === undefined) return "invalid";
    expect(hasConflict(partitionedAutomaton(lrAnalysisOf(grammar.source, 1).search.lalr, lookahead))).toBe(!ok);
    return ok ? "accepted" : "refused";
  });
  for (const kind of ["accepted", "refused"]) expect(seen[kind], kind).toBeGreaterThan(15);
});
