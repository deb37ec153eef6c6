// Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined". The numbers are those of its examples.
import { analyze, compile, createParser } from "gramloom";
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

test("3.7: the net's pilot has no conflict and finds where b⁺ ends, and with a rule for b⁺ it has one", async () => {
  const rest = `S = list1<E, "s">; F = "b" n:F "e" => (n + 1) | () => (0);`;
  const { parse } = await parserOf(`${rest} E = bs:"b"+ n:F => ([bs.length, n]) | n:F "e" => ([0, n]);`, "elr");
  expect(parse("bbbesbbeeesbse")).toEqual([
    [2, 1],
    [0, 2],
    [1, 0],
    [0, 0],
  ]);
  const { ok, conflicts } = analyze(`${rest} E = B F | F "e"; B = "b" B | "b";`, { engine: "elr" });
  expect([ok, conflicts.length > 0]).toEqual([false, true]);
});

test("3.10: candidates converge without a conflict, and the lookahead says where the handle began", async () => {
  const { parse } = await parserOf(`S = @A "c" | "a" @A "d"; A = "a"? "b" "e" => ($text);`, "elr");
  expect([parse("abec"), parse("abed")]).toEqual(["abe", "be"]);
});

const hasPointers = (source) => compile(source, { engine: "elr" }).code.includes("$movePointers");

test("4.3: the compact pilot has a state for each state of the net", () => {
  // Figure 11 has five. Our machines keep the end after "a" apart from that after ")", and one more state reads the end of input.
  expect(analyze(logged, { engine: "elr" }).states).toBe(5 + 2);
});

test("4.5 and 4.7: with the single-transition property the parser has no pointers", () => {
  expect(hasPointers(logged)).toBe(false);
  expect(hasPointers(`S = "a"* N; N = "a" N "b" | ();`)).toBe(true);
});

test("4.1: without that property, pointers tell which of the attempts in a base was right", async () => {
  const { parse } = await parserOf(`S = m:"a"* n:N => ([m.length, n]); N = "a" n:N "b" => (n + 1) | () => (0);`, "elr");
  expect([parse("aaaaabb"), parse(`${"a".repeat(90)}${"b".repeat(50)}`)]).toEqual([
    [3, 2],
    [40, 50],
  ]);
});

test("4.4 does not hold without that property: states whose merging would make a conflict stay apart", async () => {
  const source = `S = "a" @E "c" | "a" @F "d" | "b" @F "c" | "b" @E "d"; E = "e" => ("E"); F = "e" => ("F");`;
  expect(["compact", "elr"].map((engine) => analyze(source, { engine }).states)).toEqual([13, 14]);
  const { parse } = await parserOf(source, "elr");
  expect(["aec", "aed", "bec", "bed"].map((text) => parse(text))).toEqual(["E", "F", "F", "E"]);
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

test("5.2: the tree of aabbaa has an empty B after the fourth token", async () => {
  const source = `S = "a"+ ("b" @B "a")* | A; A = "a" A? "b"; B = "b" inner:B "a" -> Nest | () -> Empty;`;
  expect(analyze(source).ok).toBe(false);
  const [nest] = (await parserOf(source, "earley")).parse("aabbaa").children[1];
  expect(nest).toEqual({ type: "Nest", start: 3, end: 5, inner: { type: "Empty", start: 4, end: 4 } });
});

test("§5: a language that no deterministic parser takes", async () => {
  const source = `S = A "c"? | B; A = "a" n:A "b" => (n + 1) | () => (0); B = "a" n:(B | () => (0)) "b" "b" => (n - 1);`;
  expect(analyze(source).ok).toBe(false);
  const { parse } = await parserOf(source, "earley");
  expect([parse("aabb").children[0], parse("aabbbb")]).toEqual([2, -2]);
});
