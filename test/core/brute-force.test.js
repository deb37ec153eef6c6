import fc from "fast-check";
import { expect, test } from "vitest";
import { analyzeValid, expectParsesAsDerived, expectTrueSamples } from "../support/agreement.js";
import { bnfGrammars, extendedGrammars, operatorGrammars, twinGrammars } from "../support/generators/grammars.js";
import { forAll } from "../support/runs.js";

test.each([
  ["options, lists, groups, labels and actions", extendedGrammars(), 140],
  ["attributes and restrictions among them", extendedGrammars({ marks: true }), 140],
  ["operators on levels", operatorGrammars(), 60],
])("%s give the values, spans, order of actions and errors that brute force does", async (_, grammars, runs) => {
  const options = { engine: "lr" };
  const seen = await forAll(grammars, runs, (grammar) => {
    const analysis = analyzeValid(grammar, options);
    if (!analysis) return "invalid";
    return analysis.ok ? expectParsesAsDerived(grammar, options) : expectTrueSamples(grammar, analysis);
  });
  for (const kind of ["value", "unexpected", "ambiguous sample"]) expect(seen[kind], kind).toBeGreaterThan(25);
});

test("forks find the one parse or say that there are two, and a bound that was proved holds", async () => {
  const grammars = fc.oneof(bnfGrammars(), twinGrammars(), extendedGrammars({ letters: "abc", marks: true }));
  const settings = fc.record({ forks: fc.constantFrom(2, 3, 4, 64), lookahead: fc.constantFrom(1, 2) });
  const seen = await forAll(fc.tuple(grammars, settings), 200, async ([grammar, { forks, lookahead }]) => {
    const options = { engine: "lr", forks, lookahead };
    if (analyzeValid(grammar, { ...options, forks: 1 })?.ok !== false) return "needs none";
    const { ok, diagnostics } = analyzeValid(grammar, options);
    if (!ok) return "refused";
    const proved = !diagnostics.some(({ code }) => code === "unproved-forks");
    const mayFail = proved ? ["ambiguous"] : ["ambiguous", "limit"];
    return [proved ? "proved" : "unproved", ...(await expectParsesAsDerived(grammar, options, { mayFail }))];
  });
  for (const kind of ["proved", "unproved", "value", "ambiguous", "limit"]) expect(seen[kind], kind).toBeGreaterThan(2);
});
