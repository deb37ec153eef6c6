// Steinhausen, "Implementierung eines Generators für erweiterte LR(k)-Parser": the test grammars of §5.1.
import { analyze, compile, createParser } from "gramloom";
import { describe, expect, test } from "vitest";
import { quoted, ukkonen } from "../support/generators/textbook.js";

describe("Figure 5.1, the statements that make Pascal LALR(2)", () => {
  const source = quoted(
    "S = @A a | @B b | @C e c | @D e d; A = q E -> A; B = q E -> B; C = q -> C; D = q -> D; E = e;",
  );

  test.each(["graph", "lr"])("%s needs two tokens, and reads all four", async (engine) => {
    expect(analyze(source, { engine, lookahead: 1 }).ok).toBe(false);
    expect(analyze(source, { engine })).toMatchObject({ ok: true, lookahead: 2 });
    const { default: parser } = await createParser(source, { engine });
    expect(["q e a", "q e b", "q e c", "q e d"].map((text) => parser.parse(text).type)).toEqual(["A", "B", "C", "D"]);
  });
});

describe("Ukkonen's grammars", () => {
  // Bison has one more state, after the end of input.
  test("Table 5.3: the LR(0) automata of G₂ to G₈ have Bison's numbers of states", () => {
    const states = [2, 3, 4, 5, 6, 7, 8].map((n) => analyze(ukkonen(n), { engine: "compact" }).states + 1);
    expect(states).toEqual([25, 54, 111, 228, 477, 1018, 2203]);
  });

  test("Table 5.2: the graph parser grows with the grammar, and the LR parser with its automaton", () => {
    const growth = (engine) =>
      compile(ukkonen(9), { engine }).code.length / compile(ukkonen(4), { engine }).code.length;
    // |Gₙ| = 6n² + 6n
    const grammarGrowth = 540 / 120;
    expect(growth("graph")).toBeLessThan(grammarGrowth);
    expect(growth("lr")).toBeGreaterThan(grammarGrowth);
  });
});
