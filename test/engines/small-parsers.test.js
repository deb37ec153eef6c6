import { analyze, compile, createParser } from "gramloom";
import { expect, test } from "vitest";
import { ukkonen } from "../support/generators/textbook.js";
import { randomFrom } from "../support/random.ts";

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
