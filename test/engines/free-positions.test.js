import fc from "fast-check";
import { analyze, createParser, freePositions } from "gramloom";
import { expect, test } from "vitest";
import { analyzeValid, outcomeOf } from "../support/agreement.js";
import { bnfGrammars, extendedGrammars, operatorGrammars, twinGrammars } from "../support/generators/grammars.js";
import { isItem, labelsOf, sourceOf } from "../support/generators/notation.js";
import { marksOf } from "../support/free-marks.js";
import { forAll } from "../support/runs.js";
import { textsFor } from "../support/generators/texts.js";
import { prefixedGrammars } from "../support/generators/engine-grammars.js";

/** The grammar's text with `text` before one item. */
function inserted(grammar, rule, alternative, index, text) {
  const rules = structuredClone(grammar.rules);
  const { items } = rules[rule][alternative];
  const item = items.filter(({ expr }) => isItem(expr))[index];
  items.splice(item ? items.indexOf(item) : items.length, 0, { expr: { kind: "token", token: "here" } });
  return sourceOf({ ...grammar, rules }).replace('"here"', text);
}

test("free positions are those where an inserted empty rule brings no conflict", async () => {
  const grammars = fc.oneof(bnfGrammars(), twinGrammars(), extendedGrammars());
  const seen = await forAll(grammars, 250, (grammar) => {
    const analysis = analyzeValid(grammar, { engine: "lr" });
    if (!analysis?.ok) return "refused";
    return freePositions(grammar.source).flatMap(({ rule, alternative, free }) =>
      free.slice(0, -1).map((isFree, index) => {
        const source = `${inserted(grammar, +rule.slice(1), alternative, index, "Empty")}\nEmpty = ();`;
        expect(isFree, source).toBe(analyze(source, { engine: "lr", lookahead: analysis.lookahead }).ok);
        return `${isFree ? "free" : "forbidden"} at ${Math.min(analysis.lookahead, 2)}`;
      }),
    );
  });
  for (const kind of ["free at 1", "forbidden at 1", "free at 2", "forbidden at 2"])
    expect(seen[kind], kind).toBeGreaterThan(8);
});

test("an action may stand exactly at the free positions, and runs at the same moment on every engine", async () => {
  const grammars = fc.oneof(extendedGrammars({ marks: true }), operatorGrammars(), prefixedGrammars(), bnfGrammars());
  const seen = await forAll(
    fc.tuple(grammars, fc.nat(), fc.nat(), fc.boolean()),
    200,
    async ([grammar, pick, place, looks]) => {
      if (!analyzeValid(grammar, {})?.ok) return "refused";
      const all = freePositions(grammar.source);
      const { rule, alternative, free } = all[pick % all.length];
      const index = place % free.length;
      const { items } = grammar.rules[+rule.slice(1)][alternative];
      const before = labelsOf({ items: items.filter(({ expr }) => isItem(expr)).slice(0, index) });
      const action = looks
        ? `do { $context(JSON.stringify([${before.join()}]), $start, $end); }`
        : `do { $context("do"); }`;
      const source = inserted(grammar, +rule.slice(1), alternative, index, action);
      const codes = analyze(source)
        .diagnostics.filter(({ severity }) => severity === "error")
        .map(({ code }) => code);
      // One that looks back also needs to know how the items before it were matched.
      if (!looks || !free[index] || codes.length)
        expect(codes, source).toEqual(free[index] && !looks ? [] : ["position-not-free"]);
      if (codes.length) return "forbidden";

      const texts = textsFor(grammar, 6);
      const outcomes = async (engine) => {
        const module = await createParser(source, { engine });
        return texts.map((tokens) => outcomeOf(module, tokens)).map(({ error, ...rest }) => error?.offset ?? rest);
      };
      const expected = await outcomes("lr");
      const engines = ["auto", "descent", "recur", "compact", "elr", "graph", "earley"].filter(
        (engine) => analyze(source, { engine }).ok,
      );
      for (const engine of engines) expect(await outcomes(engine), `${engine}\n${source}`).toEqual(expected);
      return engines;
    },
  );
  for (const kind of ["forbidden", "descent", "elr", "earley"]) expect(seen[kind], kind).toBeGreaterThan(5);
});

test("every position is free under earley and in a general rule", () => {
  expect(marksOf(`E = E "+" E | "n";`, { engine: "earley" })).toEqual(["E0 ++++", "E1 ++"]);
  expect(marksOf(`S = "[" E "]"; general E = E "+" T | T; T = T "*" | "n";`).join()).not.toContain("-");
});

test("a misplaced action is told the nearest free position", () => {
  const [{ code, message }] = analyze(`S = "a" do { f(); } "b" "c"\n  | "a" "b" "d";`).diagnostics;
  expect([code, message]).toEqual([
    "position-not-free",
    'The parser cannot know yet that it is at this point of S, so it cannot run an action here.\nThe nearest free position is before "c" (1:25).',
  ]);
});

test("where conflicts are resolved, an action before an empty rule stays free if the next token tells", async () => {
  const source = `option conflicts = yacc; S = do { $context.push("a"); } E "a" | E "b"; E = ();`;
  const context = [];
  (await createParser(source)).default.parse("a", { context });
  expect(context).toEqual(["a"]);
  expect(analyze(source.replace('E "b"', 'E "a" "b"')).diagnostics[0].code).toBe("position-not-free");
});
