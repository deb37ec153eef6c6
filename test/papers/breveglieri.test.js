// Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined". The numbers are those of its examples.
import { analyze, createParser } from "gramloom";
import { expect, test } from "vitest";

const engines = ["auto", "descent", "lr", "compact", "elr", "graph", "earley"];
const parserOf = async (source, engine) => (await createParser(source, { engine })).default;

const logged = `E = T* => ($context.push("E " + $text)); T = ("a" | "(" E ")") => ($context.push("T " + $text));`;

test.each(engines)("2.2 and 3.9: %s reduces (()a) in the paper's order", async (engine) => {
  const context = [];
  (await parserOf(logged, engine)).parse("(()a)", { context });
  expect(context).toEqual(["E ", "T ()", "T a", "E ()a", "T (()a)", "E (()a)"]);
});

test("3.5: a convergence conflict", () => {
  const { conflicts } = analyze(`S = "a" "b" "c" | "a" "b" "d" | "b" "c" | A "e"; A = "a" S;`, { engine: "elr" });
  expect(conflicts.map(({ kind }) => kind)).toEqual(["convergence"]);
});

test("3.7: ELR(1) as a net, though not LR(1) with a rule for the repetition", () => {
  const rest = `S = E ("s" E)*; F = "b" F "e" | ();`;
  expect(analyze(`${rest} E = "b"+ F | F "e";`).classes.elr1).toBe(true);
  expect(analyze(`${rest} E = B F | F "e"; B = "b" B | "b";`).classes.elr1).toBe(false);
});

test("3.10: candidates converge without a conflict, and the lookahead says where the handle began", async () => {
  const { parse } = await parserOf(`S = @A "c" | "a" @A "d"; A = "a"? "b" "e" => ($text);`, "elr");
  expect([parse("abec"), parse("abed")]).toEqual(["abe", "be"]);
});

test("4.1 and 4.17: guide sets that overlap", () => {
  const { classes, reasons } = analyze(`S = "a"* N; N = "a" N "b" | ();`);
  expect(classes).toEqual({ ell1: false, elr1: true });
  expect(reasons).toMatchObject({
    ell1: 'Before "a" in S, the parser could read "a" (1:5) or read N (1:10).',
    elr1: null,
  });
  expect(analyze(`S = "b" ("a" | S "c") | "a";`).classes.ell1).toBe(false);
});

test("§5: a language that no deterministic parser takes", async () => {
  const source = `S = A "c"? | B; A = "a" n:A "b" => (n + 1) | () => (0); B = "a" n:(B | () => (0)) "b" "b" => (n - 1);`;
  expect(analyze(source).ok).toBe(false);
  const { parse } = await parserOf(source, "earley");
  expect([parse("aabb").children[0], parse("aabbbb")]).toEqual([2, -2]);
});
