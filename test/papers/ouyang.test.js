// Ouyang, Wu and Wang, "Locating Free Positions in LR(k) Grammars". A free position is one where an action may stand.
import { expect, test } from "vitest";
import { marksOf } from "../support/free-marks.js";

test("§1: a position that derives itself is forbidden", () => {
  expect(marksOf(`E = E "+" "id" | "id";`)).toEqual(["E0 -+++", "E1 ++"]);
});

test("Figures 1 and 3: the starts of S → E, E → T and P → id are dominators, and those of T are not", () => {
  expect(marksOf(`S = E; E = E "+" T | T; T = P "*" T | P; P = "(" E ")" | "id";`)).toEqual([
    "S0 ++",
    "E0 -+++",
    "E1 ++",
    "T0 -+++",
    "T1 -+",
    "P0 ++++",
    "P1 ++",
  ]);
});

test("Figures 4 to 6: A → C dominates the shift of t3 and not that of t1, so it is forbidden", () => {
  // The starts of B → t1 and C → t3 dominate all that they lead to. §2 has them free, as the definition does.
  expect(marksOf(`S = A; A = B | C; B = "t1"; C = B "t2" | "t3";`)).toEqual([
    "S0 ++",
    "A0 -+",
    "A1 -+",
    "B0 ++",
    "C0 -++",
    "C1 ++",
  ]);
});

test("paths that meet at a rule with only the empty text are left open by the graph, and told apart by tokens", () => {
  expect(marksOf(`S = E "a" | E "b"; E = ();`).slice(0, 2)).toEqual(["S0 +++", "S1 +++"]);
  expect(marksOf(`S = E "a" "b" | E "a" "c"; E = ();`).slice(0, 2)).toEqual(["S0 --++", "S1 --++"]);
  // LALR(1) gives A and B both lookaheads, which no one stack does.
  const rules = `S = "a" A "c" | "a" B "d" | "b" A "d" | "b" B "c"; A = "x" E; B = "x" E; E = ();`;
  expect(marksOf(rules).slice(4, 6)).toEqual(["A0 -++", "B0 -++"]);
});

test("a position that every path passes twice does not derive itself", () => {
  expect(marksOf(`S = T<T<"b">>; T<X> = X "a";`)).toEqual(["S0 ++", "T0 +++"]);
});

test("§4: at a conflict the side that shifts is forbidden, and the ends are free", () => {
  expect(marksOf(`S = "if" S | "if" S "else" S | "x";`)).toEqual(["S0 --+", "S1 ---++", "S2 ++"]);
  expect(marksOf(`S = "t" V | "t" F; V = "id"; F = "id";`).slice(2)).toEqual(["V0 -+", "F0 -+"]);
});
