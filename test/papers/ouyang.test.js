// Ouyang, Wu and Wang, "Locating Free Positions in LR(k) Grammars". A free position is one where an action may stand.
import { expect, test } from "vitest";
import { marksOf } from "../support/free-marks.js";

test("Figure 4, where the paper forbids more than the definition does", () => {
  expect(marksOf(`S = A; A = B | C; B = "t1"; C = B "t2" | "t3";`)).toEqual([
    "S0 ++",
    "A0 -+",
    "A1 -+",
    "B0 ++",
    "C0 -++",
    "C1 ++",
  ]);
});

test("§4: at a conflict the side that shifts is forbidden, and the ends are free", () => {
  expect(marksOf(`S = "if" S | "if" S "else" S | "x";`)).toEqual(["S0 --+", "S1 ---++", "S2 ++"]);
  expect(marksOf(`S = "t" V | "t" F; V = "id"; F = "id";`).slice(2)).toEqual(["V0 -+", "F0 -+"]);
});
