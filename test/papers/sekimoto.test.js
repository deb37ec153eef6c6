// Sekimoto's LR(1) parser on Z-states: Knuth's states, merged where they differ only in lookahead.
import { analyze, createParser } from "gramloom";
import { expect, test } from "vitest";
import { quoted } from "../support/generators/textbook.js";
import { canonicalLr } from "../support/oracles/canonical-lr.js";

test("Tables 6.1 and 6.2: Korenjak's grammar has 18 of Knuth's states, and 14 Z-states", () => {
  const bodies = { R0: ["TATB"], T: ["aC"], A: ["b", "c"], B: ["c", "d"], C: ["Ce", "e"] };
  const productions = Object.entries(bodies).flatMap(([name, own]) =>
    own.map((body) => ({ name, body: body.split("") })),
  );
  const source = quoted(
    Object.entries(bodies)
      .map(([name, own]) => `${name} = ${own.map((body) => body.split("").join(" ")).join(" | ")};`)
      .join(" "),
  );
  expect([canonicalLr(productions, 1).states.length, analyze(source, { engine: "compact" }).states]).toEqual([18, 14]);
});

test("§6.2: a trial down the stack settles what merging the states leaves open", async () => {
  const source = quoted("S = a @X c | a @Y d | b @Y c | b @X d; X = E; Y = F; E = e -> E; F = e -> F;");
  expect(analyze(source, { engine: "compact" }).states).toBeLessThan(analyze(source, { engine: "lr" }).states);
  const { default: parser } = await createParser(source, { engine: "compact" });
  expect(["a e c", "a e d", "b e c", "b e d"].map((text) => parser.parse(text).type)).toEqual(["E", "F", "F", "E"]);
});
