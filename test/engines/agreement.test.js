// Every engine against brute force, and so against each other, on random grammars.
import fc from "fast-check";
import { analyze, compile, createParser } from "gramloom";
import { expect, test } from "vitest";
import { analyzeValid, expectParsesAsDerived, expectTrueSamples } from "../support/agreement.js";
import { derivationsOf } from "../support/oracles/derivations.js";
import { bnfGrammars, extendedGrammars, operatorGrammars, twinGrammars } from "../support/generators/grammars.js";
import { actionLog, sourceOf, textOf } from "../support/generators/notation.js";
import { forAll } from "../support/runs.js";
import { textsFor } from "../support/generators/texts.js";
import { valueOf, withoutPadding } from "../support/oracles/values.js";
import { flaggedGrammars } from "../support/generators/flagged-grammars.js";
import {
  layeredGrammars,
  loopingGrammars,
  prefixedGrammars,
  rightRecursiveGrammars,
} from "../support/generators/engine-grammars.js";

const anyGrammar = fc.oneof(
  extendedGrammars(),
  extendedGrammars({ marks: true }),
  bnfGrammars(),
  twinGrammars(),
  operatorGrammars(),
);
const predictable = fc.oneof(
  extendedGrammars({ letters: "abcdefgh" }),
  extendedGrammars({ marks: true }),
  prefixedGrammars(),
);

async function agree(engine, grammars, runs, mayFail = []) {
  return forAll(grammars, runs, (grammar) => {
    const analysis = analyzeValid(grammar, { engine });
    return analysis?.ok ? expectParsesAsDerived(grammar, { engine }, { mayFail, texts: 8 }) : "refused";
  });
}

test.each([
  ["descent", predictable, 300],
  ["compact", anyGrammar, 200],
  ["elr", anyGrammar, 150],
  ["graph", anyGrammar, 200],
])("%s gives the values, spans, order of actions and errors that brute force does", async (engine, grammars, runs) => {
  const seen = await agree(engine, grammars, runs);
  for (const kind of ["value", "unexpected"]) expect(seen[kind], kind).toBeGreaterThan(80);
});

test.each(["auto", "descent", "lr", "compact", "elr", "graph", "earley"])(
  "on %s, flags, constant fields and extend agree with brute force",
  async (engine) => {
    const grammars = flaggedGrammars(engine === "descent" ? predictable : anyGrammar);
    const seen = await agree(
      engine,
      grammars,
      engine === "descent" ? 200 : 80,
      engine === "earley" ? ["ambiguous"] : [],
    );
    for (const kind of ["value", "unexpected"]) expect(seen[kind], kind).toBeGreaterThan(25);
  },
);

test("earley takes every grammar, and says when a text has two parses", async () => {
  const seen = await agree("earley", anyGrammar, 150, ["ambiguous"]);
  for (const kind of ["value", "unexpected", "ambiguous"]) expect(seen[kind], kind).toBeGreaterThan(20);
});

test("Leo's method leaves values, actions and ambiguity as brute force has them", async () => {
  const seen = await agree("earley", rightRecursiveGrammars(), 40, ["ambiguous"]);
  for (const kind of ["value", "ambiguous"]) expect(seen[kind], kind).toBeGreaterThan(10);
});

test.each([
  ["any grammar", fc.oneof(bnfGrammars({ letters: "ab" }), extendedGrammars({ letters: "ab" })), 120],
  ["right recursions with rests that can be empty", rightRecursiveGrammars(), 50],
])("parseAll gives the value of each parse once, for %s", async (_, grammars, runs) => {
  const seen = await forAll(grammars, runs, async (grammar) => {
    if (!analyzeValid(grammar, { engine: "earley" })) return "invalid";
    const { parseAll } = await createParser(grammar.source, { engine: "earley" });
    return textsFor(grammar, 6, 6).map((tokens) => {
      const expected = derivationsOf(grammar, tokens, 12).map((tree) => valueOf(tree, actionLog().context));
      if (!expected.length || expected.length === 12) return "left out";
      const values = [...parseAll(textOf(tokens), { context: actionLog().context })];
      expect(values.length, textOf(tokens)).toBe(expected.length);
      for (const value of expected) expect(values.map((own) => withoutPadding(own, value))).toContainEqual(value);
      return expected.length > 1 ? "several" : "one";
    });
  });
  expect(seen.several).toBeGreaterThan(20);
});

test("Theorem 3.6: the pilot has no conflict exactly when the right-linearized grammar is LR(1)", async () => {
  const seen = await forAll(anyGrammar, 300, (grammar) => {
    const pilot = analyzeValid(grammar, { engine: "elr" });
    if (!pilot) return "invalid";
    expect(pilot.ok).toBe(analyze(grammar.source, { engine: "lr", lookahead: 1 }).ok);
    expect(pilot.classes.elr1).toBe(pilot.ok);
    if (pilot.classes.ell1) expect(pilot.ok).toBe(true);
    if (!pilot.ok) expectTrueSamples(grammar, pilot);
    return pilot.ok ? "ELR(1)" : "not ELR(1)";
  });
  for (const kind of ["ELR(1)", "not ELR(1)"]) expect(seen[kind], kind).toBeGreaterThan(50);
});

test("the test on pairs of items finds the lookahead that the automaton does, and compact takes what is LR(1)", async () => {
  const seen = await forAll(fc.oneof(anyGrammar, twinGrammars()), 250, (grammar) => {
    const expected = analyzeValid(grammar, { engine: "lr" });
    if (!expected) return "invalid";
    const { ok, lookahead } = analyze(grammar.source, { engine: "graph" });
    expect([ok, lookahead]).toEqual([expected.ok, expected.lookahead]);
    expect(analyze(grammar.source, { engine: "compact" }).ok).toBe(ok && lookahead === 1);
    return ok ? `LR(${lookahead})` : "refused";
  });
  for (const kind of ["LR(1)", "LR(2)", "refused"]) expect(seen[kind], kind).toBeGreaterThan(5);
});

test("mixed mode agrees with brute force", async () => {
  const seen = await forAll(layeredGrammars(), 150, async (grammar) => {
    if (!analyzeValid(grammar, {})?.ok) return "refused";
    const { code } = compile(grammar.source);
    await expectParsesAsDerived(grammar, {}, { texts: 8 });
    return code.includes("$runLr(") && code.includes("$runDescent(") ? "mixed" : "plain";
  });
  expect(seen.mixed).toBeGreaterThan(15);
});

test("left recursion that auto reads as a loop agrees with brute force", async () => {
  const seen = await forAll(loopingGrammars(), 200, async (grammar) => {
    const analysis = analyzeValid(grammar, {});
    if (analysis?.engine !== "descent" || analysis.classes.ell1) return "no loop";
    expect(analyze(grammar.source, { engine: "lr" }).ok).toBe(true);
    return expectParsesAsDerived(grammar, {}, { texts: 8 });
  });
  for (const kind of ["value", "unexpected"]) expect(seen[kind], kind).toBeGreaterThan(50);
});

test.each(["auto", "compact", "graph"])("a general rule inside %s agrees with brute force", async (engine) => {
  const seen = await forAll(layeredGrammars({ marks: true }), 70, (plain) => {
    const grammar = { ...plain, source: sourceOf(plain).replace(`\nR${plain.inner} =`, `\ngeneral R${plain.inner} =`) };
    if (!analyzeValid(grammar, { engine })?.ok) return "refused";
    return expectParsesAsDerived(grammar, { engine }, { mayFail: ["ambiguous"], texts: 8 });
  });
  for (const kind of ["value", "unexpected"]) expect(seen[kind], kind).toBeGreaterThan(40);
});

test.each(["descent", "lr", "compact", "elr", "graph", "earley"])(
  "on %s, a mid-rule action has the places of the labels before it",
  async (engine) => {
    const { default: parser } = await createParser(
      `skip Space = / +/; word Name = /[a-z]+/;
      S = a:Name b:"?"? ("," xs:Name do { $context.push(structuredClone($span)); })* ";" -> S;`,
      { engine },
    );
    const context = [];
    parser.parse(" ab , c , d ;", { context });
    const [a, c, d] = [
      [1, 3],
      [6, 7],
      [10, 11],
    ].map(([start, end]) => ({ start, end }));
    expect(context).toEqual([
      { a, b: null, xs: [c] },
      { a, b: null, xs: [c, d] },
    ]);
  },
);

test("only the places that an action reads are recorded", () => {
  const { code } = compile(`S = a:"a"? b:"b"? => ([a, b, $span.b]);`);
  expect(code.match(/= \$spanOrNull\(/g)).toHaveLength(1);
});
