import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { createParser } from "gramloom";
import { createJudge, differences } from "../support/languages/compare.ts";
import { accepted, readCorpus } from "../support/languages/corpus.ts";
import { go } from "../support/languages/go.ts";
import { mistakes } from "../support/languages/mistakes.ts";
import { invalid, valid } from "./go-corners.js";

describe("against go/parser", { tags: "go" }, () => {
  let judge, sample;
  beforeAll(async () => {
    judge = await createJudge(go);
    sample = accepted(go, readCorpus(go, 40));
  });

  test("a sample of the library has the trees that go/parser gives", () => {
    expect(sample.length).toBeGreaterThan(100);
    expect(differences(go, judge, sample).map(({ report }) => report)).toEqual([]);
  });

  test("files that lack a token get the verdict of go/parser", () => {
    const small = sample.filter(({ text }) => text.length < 15_000);
    const broken = mistakes(go, small, 400);
    expect(broken.filter(({ text }) => typeof judge(text) === "string").length).toBeGreaterThan(200);
    const found = differences(go, judge, broken);
    expect(found.filter(({ kind }) => kind === "tree").map(({ report }) => report)).toEqual([]);
    expect(found.length).toBeLessThanOrEqual(4);
  });

  test.each([
    ["valid", valid, "object"],
    ["invalid", invalid, "string"],
  ])("%s corners of the reference manual", (_, corners, kindOfVerdict) => {
    const sources = Object.entries(corners).flatMap(([topic, texts]) => texts.map((text) => ({ topic, text })));
    expect(differences(go, judge, sources).map(({ report }) => report)).toEqual([]);
    expect(sources.filter(({ text }) => typeof judge(text) !== kindOfVerdict)).toEqual([]);
  });
});

describe("trees", () => {
  let parser;
  beforeAll(async () => {
    ({ default: parser } = await createParser(readFileSync(go.grammar, "utf8")));
  });
  const specOf = (declaration) => parser.parse(`package p; ${declaration}`).decls[0].specs[0];
  const shapeOf = (node) =>
    JSON.stringify(node, (key, value) => {
      while (value?.type === "ParenExpr") value = value.x;
      return key === "start" || key === "end" ? undefined : value;
    });

  test.each([
    "var _ = a || (b && (c == (d + (e * (-(*(f.g)))))))",
    "var _ = (((((<-a) &^ b) | c) <= d) && e) || f",
    "var _ = ((a - b) ^ ((c / d) << e)) != (&(T{}))",
    "var _ chan<- (chan (*([](T))))",
    "var _ <-chan (<-chan (chan<- T))",
  ])("%s needs no brackets", (bracketed) => {
    expect(shapeOf(specOf(bracketed.replace(/[()]/g, "")))).toBe(shapeOf(specOf(bracketed)));
  });

  test.each([
    ["type T[P *C | D] X", { typeParams: null, typ: { len: { op: "|", x: { op: "*" } } } }],
    ["type T[P *C | D,] X", { typeParams: { list: [{ typ: { op: "|", x: { type: "StarExpr" } } }] } }],
    ["type T[P *C | ~D] X", { typeParams: { list: [{ names: [{ name: "P" }] }] }, typ: { name: "X" } }],
    ["type T[P (C)] X", { typeParams: null, typ: { len: { type: "CallExpr" } } }],
    ["type T[P [4]*C] X", { typeParams: { list: [{ typ: { elt: { type: "StarExpr" } } }] }, typ: { name: "X" } }],
    ["type T[P [4]([]C)] X", { typeParams: { list: [{ typ: { elt: { type: "ParenExpr" } } }] } }],
    ["type T[P **[]C] X", { typeParams: { list: [{ typ: { type: "StarExpr" } }] }, typ: { name: "X" } }],
    ["type T struct{ a [N]E; G[N] }", { typ: { fields: [{ typ: { type: "ArrayType" } }, { names: [] }] } }],
    ["type T func(a, b)", { typ: { params: { list: [{ name: "a" }, { name: "b" }] } } }],
    ["type T func(a, b C)", { typ: { params: { list: [{ names: [{ name: "a" }, { name: "b" }] }] } } }],
    ["var _ = <-chan T(a)", { values: [{ op: "<-", x: { type: "CallExpr", fun: { recv: null } } }] }],
    ["var _ = *[]T(a)", { values: [{ type: "StarExpr", x: { type: "CallExpr" } }] }],
  ])("%s is told from what looks like it", (declaration, spec) => {
    expect(specOf(declaration)).toMatchObject(spec);
  });

  test("an inserted semicolon is no part of a span", () => {
    expect(parser.parse("package p\nfunc f() {\n  return // c\n}\n\n")).toMatchObject({
      end: 36,
      decls: [{ start: 10, end: 36, body: { list: [{ start: 23, end: 29 }] } }],
    });
  });
});
