import fc from "fast-check";
import { analyze, createParser } from "gramloom";
import { expect, test } from "vitest";
import { analyzeValid, expectParsesAsDerived, expectTrueSamples, outcomeOf } from "../support/agreement.js";
import { canonicalLr, coreCount, needsSplitting, productionsOf, runLr } from "../support/oracles/canonical-lr.js";
import { bnfGrammars, extendedGrammars, twinGrammars } from "../support/generators/grammars.js";
import { labelOf, offsetOf } from "../support/generators/notation.js";
import { forAll } from "../support/runs.js";
import { textsFor } from "../support/generators/texts.js";

const grammars = fc.oneof(bnfGrammars(), twinGrammars());

/** A value in the form that the reference gives its trees. */
function treeOf(value) {
  if (typeof value === "string") return value;
  const children = Object.entries(value).flatMap(([name, child]) =>
    /^s\d/.test(name) && child ? [treeOf(child)] : [],
  );
  return [Number(value.type.slice(1)), ...children];
}

/** Without Recur and Return and with them, and on any `others` engines. */
function modulesOf({ source }, options, others = []) {
  return Promise.all(["lr", "recur", ...others].map((engine) => createParser(source, { ...options, engine })));
}

function leastLookahead(grammar, most) {
  const productions = productionsOf(grammar);
  for (let k = 1; k <= most; k++) {
    const reference = canonicalLr(productions, k);
    if (reference) return reference;
  }
  return null;
}

test("with one token of lookahead, the verdict, trees and errors are those of canonical LR(1)", async () => {
  const options = { engine: "lr", lookahead: 1 };
  const seen = await forAll(grammars, 300, async (grammar) => {
    const analysis = analyzeValid(grammar, options);
    if (!analysis) return "invalid";
    const reference = leastLookahead(grammar, 1);
    expect(analysis.ok).toBe(reference !== null);
    const pilot = analyze(grammar.source, { engine: "elr" });
    expect(pilot.ok).toBe(analysis.ok);
    if (!reference) return "refused";
    // The compact pilot has one state for each set of items, unless that would make a conflict.
    expect(pilot.states === coreCount(reference)).toBe(!needsSplitting(reference));
    const modules = await modulesOf(grammar, options, ["elr", "earley"]);
    for (const tokens of textsFor(grammar, 30, 20)) {
      const { tree, at, expected } = runLr(reference, tokens);
      for (const { value, error } of modules.map((module) => outcomeOf(module, tokens))) {
        const actual = error ? [error.offset, error.expected] : treeOf(value);
        expect(actual, tokens.join(" ")).toEqual(tree ?? [offsetOf(at), expected.map(labelOf).sort()]);
      }
    }
    return needsSplitting(reference) ? "beyond LALR" : "accepted";
  });
  expect(seen.accepted).toBeGreaterThan(40);
  expect(seen.refused).toBeGreaterThan(40);
  expect(seen["beyond LALR"]).toBeGreaterThan(0);
});

test("the least k up to 3 is that of canonical LR(k), with its trees, and the samples of a conflict are true", async () => {
  const options = { engine: "lr" };
  const seen = await forAll(grammars, 300, async (grammar) => {
    const analysis = analyzeValid(grammar, options);
    if (!analysis) return "invalid";
    const reference = leastLookahead(grammar, 3);
    expect(analysis.ok && analysis.lookahead).toBe(reference?.k ?? false);
    if (!reference) return expectTrueSamples(grammar, analysis);
    if (reference.k === 1) return "k = 1";
    const modules = await modulesOf(grammar, options);
    for (const tokens of textsFor(grammar, 30, 20)) {
      for (const { value } of modules.map((module) => outcomeOf(module, tokens)))
        expect(value && treeOf(value), tokens.join(" ")).toEqual(runLr(reference, tokens).tree);
    }
    return [`k = ${reference.k}`, ...(await expectParsesAsDerived(grammar, options))];
  });
  for (const kind of ["k = 2", "k = 3", "ambiguous sample", "two samples"]) expect(seen[kind], kind).toBeGreaterThan(2);
});

test("options, lists and groups cause no conflict that the right-linearized grammar does not have", async () => {
  const seen = await forAll(extendedGrammars(), 180, (grammar) => {
    const analysis = analyzeValid(grammar, { engine: "lr", lookahead: 2 });
    const reference = analysis && leastLookahead(grammar, 2);
    if (!reference) return "refused";
    expect(analysis.ok).toBe(true);
    expect(analysis.lookahead).toBeLessThanOrEqual(reference.k);
    return "accepted";
  });
  expect(seen.accepted).toBeGreaterThan(40);
});
