// What the compact pilot adds to the paper's parser: lists that are folded, and trials on merged states.
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { compile, createParser } from "gramloom";
import { expect, test } from "vitest";
import { analyzeValid, outcomeOf } from "../support/agreement.js";
import { extendedGrammars } from "../support/generators/grammars.js";
import { textsFor } from "../support/generators/texts.js";
import { forAll } from "../support/runs.js";

const parsersOf = (source) => Promise.all(["elr", "lr"].map((engine) => createParser(source, { engine })));

test("long lists give the values, spans and order of actions that they do on lr", async () => {
  const grammars = fc.oneof(extendedGrammars({ letters: "abcdefgh" }), extendedGrammars({ marks: true }));
  const seen = await forAll(grammars, 150, async (grammar) => {
    if (!analyzeValid(grammar, { engine: "elr" })?.ok) return "refused";
    const modules = await parsersOf(grammar.source);
    return textsFor(grammar, 8, 2000, 2).map((tokens) => {
      const [actual, expected] = modules.map((module) => outcomeOf(module, tokens));
      expect(actual.error?.message ?? actual, tokens.join(" ")).toEqual(expected.error?.message ?? expected);
      return !expected.error && tokens.length > 40 ? "long" : "other";
    });
  });
  expect(seen.long).toBeGreaterThan(25);
});

test.each([
  [
    `S = do { $context.push("first"); } xs:"a"* do { $context.push(xs.length, $end); } ("b" ys:"c"?)* -> S;`,
    "a",
    "b c b",
  ],
  [`S = (xs:E ";")* => ([xs, $span.xs]); E = E "+" "n" | "n";`, "n + n ;", "n ;"],
  [`S = E*; E = E "!" | "n";`, "n ! n", "n"],
  [`S = (e:E x:"a" -> Pair)* -> S; E = o:"?"? -> E;`, "a ? a", "a"],
  [`S = xs:"a"* "b" => (xs) | ys:"a"* "c" => (ys.length);`, "a", "c"],
  [`S = trailingList<("[" @S "]" | "n"), ",">;`, "[ n , n , ] ,", "n"],
])("%s is folded without a trace", async (rules, round, rest) => {
  const text = ` ${round}`.repeat(100).concat(" ", rest);
  const outcomes = (await parsersOf(`skip Space = / +/; ${rules}`)).map(({ default: parser }) => {
    const context = [];
    return [parser.parse(text, { context }), context];
  });
  expect(outcomes[0]).toEqual(outcomes[1]);
});

test("a list of millions takes no memory of its own", () => {
  const { code } = compile(`S = (E ";" | "x")* => ($end); E = E "+" "n" | "n";`, { engine: "elr" });
  const input = `${code}\nconsole.log($parse("n+n;x".repeat(1e6)));`;
  const output = execFileSync(process.execPath, ["--max-old-space-size=40", "--input-type=module"], { input });
  expect(Number(output)).toBe(5e6);
});

test("a merged state scans a token only on the stacks where it can follow", async () => {
  const source = `S = "(" @T ">>" | "[" @T ">" ">" | "{" @L ">>" | "<" @L ">" ">"; T = "t" => (1); L = xs:"l"* => (xs.length);`;
  const [{ default: parser }] = await parsersOf(source);
  expect(["(t>>", "[t>>", `{${"l".repeat(500)}>>`, "<ll>>"].map((text) => parser.parse(text))).toEqual([1, 1, 500, 2]);
});
