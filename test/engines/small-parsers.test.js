import { analyze, compile, createParser } from "gramloom";
import { expect, test } from "vitest";
import { randomFrom } from "../support/random.ts";

const quoted = (rules) => `skip Space = / +/;\n${rules.replace(/\b[a-z]\d*\b/g, '"$&"')}`;

/** The number of LR states doubles with each n. */
function ukkonen(n) {
  const all = Array.from({ length: n }, (_, index) => index + 1);
  const rules = all.map((i) => {
    const alternatives = (next) => `${all.map((j) => `a${j} ${next(j)}${i}`).join(" | ")} | b${i}`;
    return `A${i} = ${alternatives((j) => (j === i ? "B" : "A"))};\nB${i} = ${alternatives(() => "B")};`;
  });
  return quoted(`S = ${all.map((i) => `A${i}`).join(" | ")};\n${rules.join("\n")}`);
}

test("Sekimoto §6.4: Korenjak's grammar has 14 Z-states", () => {
  const source = quoted("S = T A T B; T = a C; A = b | c; B = c | d; C = C e | e;");
  expect(["compact", "elr"].map((engine) => analyze(source, { engine }).states)).toEqual([14, 18]);
});

test("Sekimoto §6.2: a trial down the stack settles what merging the states leaves open", async () => {
  const source = quoted("S = a @X c | a @Y d | b @Y c | b @X d; X = E; Y = F; E = e -> E; F = e -> F;");
  expect(analyze(source, { engine: "compact" }).states).toBeLessThan(analyze(source, { engine: "lr" }).states);
  const { default: parser } = await createParser(source, { engine: "compact" });
  expect(["a e c", "a e d", "b e c", "b e d"].map((text) => parser.parse(text).type)).toEqual(["E", "F", "F", "E"]);
});

test("auto turns to graph when the automaton explodes, and names the rules", () => {
  const { engine, reasons, classes } = analyze(ukkonen(14));
  expect([engine, classes.elr1]).toEqual(["graph", true]);
  expect(reasons.engine).toMatch(/^The LR automaton grows past \d+ states, mostly from [AB]\d+/);
  expect(compile(ukkonen(20)).code.length).toBeLessThan(100_000);
});

test("graph stays right on a text that overflows its cache many times", async () => {
  const { default: parser } = await createParser(ukkonen(20), { engine: "graph" });
  const random = randomFrom("graph");
  const tokens = Array.from({ length: 30_000 }, () => `a${1 + random(20)}`);
  let node = parser.parse(`${tokens.join(" ")} b7`);
  const types = tokens.map(() => [node.type, (node = node.children[1])][0]);
  expect(types.lastIndexOf("A7")).toBe(tokens.indexOf("a7"));
  expect([types.at(-1), node]).toEqual(["B7", "b7"]);
});

test("a conflict beside an exploding automaton still gets its example", () => {
  const { conflicts } = analyze(`${ukkonen(14)}\nstart Top = S | "z" E; E = E "z" E | "n";`);
  expect(conflicts).toEqual([{ kind: "shift/reduce", inputs: ["z n z n z n", "z n z n z n"], ambiguous: true }]);
});
