// Recur and Return must change nothing that a user can see: `recur` against brute force, and against `lr`.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { predictingAll, reachable } from "@gramloom/core/automata";
import fc from "fast-check";
import { analyze, compile, createParser, freePositions } from "gramloom";
import { expect, test } from "vitest";
import * as mistakes from "../languages/everyday-mistakes.js";
import { analyzeValid, expectParsesAsDerived } from "../support/agreement.js";
import { lrAnalysisOf } from "../support/automata.ts";
import { commandGrammar, commandScript } from "../support/generators/commands.ts";
import { layeredGrammars, loopingGrammars } from "../support/generators/engine-grammars.js";
import {
  bnfGrammars,
  contextGrammars,
  extendedGrammars,
  operatorGrammars,
  twinGrammars,
} from "../support/generators/grammars.js";
import { characters, lexicons } from "../support/generators/lexicons.js";
import { mutate } from "../support/generators/mutate.js";
import { actionLog, textOf } from "../support/generators/notation.js";
import { restrictedGrammars } from "../support/generators/restricted-grammars.js";
import { textsFor } from "../support/generators/texts.js";
import { randomFrom } from "../support/random.ts";
import { forAll } from "../support/runs.js";

const grammars = fc.oneof(
  extendedGrammars({ letters: "abcdefgh" }),
  extendedGrammars({ marks: true }),
  bnfGrammars({ letters: "abcde" }),
  twinGrammars(),
  contextGrammars(),
  operatorGrammars(),
  layeredGrammars({ marks: true }),
  loopingGrammars(),
);

const errorOf = ({ code, offset, end, found, expected, message }) => ({ code, offset, end, found, expected, message });

/** All that a module makes of a text. */
function resultsOf({ default: parser, ParseError, parseTree, recover, complete }, text) {
  const attempt = (work) => {
    try {
      return work();
    } catch (error) {
      if (error instanceof ParseError) return errorOf(error);
      throw error;
    }
  };
  const { calls, context } = actionLog();
  const { tree, errors } = recover(text);
  return {
    value: attempt(() => [parser.parse(text, { context }), calls]),
    tree: attempt(() => parseTree(text)),
    recovered: [tree, errors.map(errorOf)],
    completions: attempt(() => complete(text)),
  };
}

async function expectSameResults(source, options, texts, engine = "recur") {
  const [own, plain] = await Promise.all(
    [engine, "lr"].map((name) => createParser(source, { ...options, engine: name })),
  );
  for (const text of texts) expect(resultsOf(own, text), JSON.stringify(text)).toEqual(resultsOf(plain, text));
}

/** The analysis on `recur`, if the grammar is accepted and some call is predicted. All else in it is as on `lr`. */
function predictingAnalysis(source, options) {
  const [own, plain] = ["recur", "lr"].map((engine) => analyze(source, { ...options, engine }));
  expect({ ...own, states: 0 }).toEqual({ ...plain, engine: "recur", states: 0 });
  return own.ok && own.states !== plain.states ? own : null;
}

test("values, spans, the order of actions and errors are those of brute force", async () => {
  const seen = await forAll(grammars, 150, (grammar) => {
    const options = { engine: "recur" };
    return analyzeValid(grammar, options)?.ok ? expectParsesAsDerived(grammar, options, { texts: 8 }) : "refused";
  });
  for (const kind of ["value", "unexpected"]) expect(seen[kind], kind).toBeGreaterThan(80);
});

test("verdicts, messages, trees, repairs and completions are those of lr, with lookahead and forks too", async () => {
  const settings = fc.record({ forks: fc.constantFrom(1, 1, 3), lookahead: fc.constantFrom(1, 3, 3) });
  const seen = await forAll(fc.tuple(grammars, settings), 300, async ([grammar, options]) => {
    const analysis = predictingAnalysis(grammar.source, options);
    if (!analysis) return "left out";
    await expectSameResults(grammar.source, options, textsFor(grammar, 8).map(textOf));
    return analysis.classes.elr1 ? "one token" : analysis.lookahead > 1 ? "more tokens" : "forks";
  });
  for (const kind of ["one token", "more tokens", "forks"]) expect(seen[kind], kind).toBeGreaterThan(1);
});

test("and where tokens compete for the text, or are restricted", async () => {
  const restricted = [false, true].map((withFallback) => restrictedGrammars({ withFallback }));
  const seen = await forAll(fc.oneof(lexicons(), ...restricted), 100, async (grammar) => {
    if (!predictingAnalysis(grammar.source)) return "left out";
    const random = randomFrom(grammar.source);
    const pieces = grammar.rules ? [..."abc \n"] : [...characters.slice(0, 6), ..."- >"];
    const noise = () => Array.from({ length: random(7) }, () => pieces[random(pieces.length)]).join("");
    const sentences = grammar.rules ? textsFor(grammar, 6).map(textOf) : [];
    await expectSameResults(grammar.source, {}, [...sentences, ...Array.from({ length: 8 }, noise)]);
    return grammar.rules ? "restricted" : "competing";
  });
  for (const kind of ["restricted", "competing"]) expect(seen[kind], kind).toBeGreaterThan(5);
});

test.each(Object.entries(mistakes))("and for everyday mistakes in %s", async (language, texts) => {
  const filename = fileURLToPath(new URL(`../../examples/${language}/${language}.grammar`, import.meta.url));
  await expectSameResults(readFileSync(filename, "utf8"), { filename }, texts);
});

test("and for repairs under many open brackets, which look only so far down the stack", async () => {
  const source = String.raw`skip Space = / +/; word Name = /[a-z]+/;
    Block = "{" Statement* "}"; Statement = "let" Name "=" E ";" | Block;
    E = E "+" T | T; T = T "*" F | F; F = Name | "(" E ")" | "[" list<E, ","> "]";`;
  const texts = [4, 6, 12, 30].flatMap((depth) =>
    ["(", "[a, (", "(a + b * "].flatMap((open) =>
      ["", "a; let b = c; let d = e; }", "a } let b = c;"].map((rest) => `{ let a = ${open.repeat(depth)}${rest}`),
    ),
  );
  await expectSameResults(source, {}, texts);
});

test("the calls that are predicted are those at free positions", async () => {
  const seen = await forAll(bnfGrammars({ letters: "abcdef" }), 200, (grammar) => {
    if (!analyzeValid(grammar, { engine: "lr", lookahead: 1 })?.ok) return "refused";
    const { lalr } = lrAnalysisOf(grammar.source).search;
    const { items } = predictingAll(lalr, 1).search.lalr.net;
    const positions = freePositions(grammar.source);
    const calls = lalr.net.items.flatMap(({ point: { label } }, item) => {
      const { rule } = (label.nonterminal && label.production.body[label.position]) ?? {};
      return rule ? { ...label, callee: rule, isPredicted: items[item] !== lalr.net.items[item] } : [];
    });
    const hasEmpty = grammar.rules.flat().some((own) => !own.items.length);
    const beginsWith = (rule) =>
      calls.filter((own) => own.nonterminal.rule === rule && !own.position).map((own) => own.callee);
    return calls.map(({ nonterminal: { rule, productions }, production, position, callee, isPredicted }) => {
      const isFree = positions.filter((own) => own.rule === rule.name)[productions.indexOf(production)].free[position];
      if (isPredicted === isFree) return isFree ? "predicted" : "unfolded";
      // Calls of one rule share their Recur. Return may conflict after a left-recursive rule, and FOLLOW sets overstate
      // what comes after an empty match.
      const isShared = calls.filter((own) => own.callee === callee).length > 1;
      const isLeftRecursive = reachable(beginsWith(callee), beginsWith).has(callee);
      expect(isPredicted ? isShared : isLeftRecursive || hasEmpty, `${callee.name} in ${rule.name}`).toBe(true);
      return "exception";
    });
  });
  for (const kind of ["predicted", "unfolded"]) expect(seen[kind], kind).toBeGreaterThan(2 * (seen.exception ?? 5));
});

test("auto predicts where that saves a quarter of many states, and only there", async () => {
  const source = commandGrammar(80);
  const [plain, all, chosen] = ["lr", "recur", "auto"].map((engine) => analyze(source, { engine }));
  expect([chosen.engine, chosen.reasons.engine]).toEqual(["recur", expect.stringContaining("saves a quarter")]);
  expect(chosen.states).toBeLessThan(Math.min(0.75 * plain.states, all.states));
  const random = randomFrom(source);
  const lines = commandScript(80, 30).split("\n");
  const texts = [...lines, ...lines.map((line) => mutate(line, [..."=(),.-;", "let", "on"], random))];
  await expectSameResults(source, {}, texts, "auto");

  expect(analyze(commandGrammar(20)).engine).toBe("lr");
  // Without these two commands no token can tell the attributes apart, and one state after each call is enough.
  const alike = analyze(commandGrammar(180).replace(/"let".*\s*\| "on".*/, '"stop"'));
  expect([alike.engine, alike.states > 1000]).toEqual(["lr", true]);
});

test("a token that a predicted rule must begin with needs no trial", () => {
  const source = `S = "(" T ")"; T = ">" ">" "a" | ">>" "b";`;
  const needsTrials = (engine) => compile(source, { engine }).code.includes("$quickTrial(");
  expect(["lr", "recur"].map(needsTrials)).toEqual([false, false]);
});
