import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { compile, createParser } from "gramloom";
import { createJudge, differences } from "../support/languages/compare.ts";
import { accepted, readCorpus } from "../support/languages/corpus.ts";
import { mistakes } from "../support/languages/mistakes.ts";
import { python } from "../support/languages/python.ts";
import { invalid, valid } from "./python-corners.js";

describe("against ast.parse", { tags: "python" }, () => {
  let judge, sample;
  beforeAll(async () => {
    judge = await createJudge(python);
    sample = accepted(python, readCorpus(python, 12));
  });

  test("a sample of the library has the trees that ast.parse gives", () => {
    expect(sample.length).toBeGreaterThan(30);
    expect(differences(python, judge, sample).map(({ report }) => report)).toEqual([]);
  });

  test("files that lack a token get the verdict of ast.parse", () => {
    const broken = mistakes(
      python,
      sample.filter(({ text }) => text.length < 15_000),
      300,
    );
    expect(broken.filter(({ text }) => typeof judge(text) === "string").length).toBeGreaterThan(150);
    const found = differences(python, judge, broken);
    expect(found.filter(({ kind }) => kind === "tree").map(({ report }) => report)).toEqual([]);
    expect(found.length).toBeLessThanOrEqual(3);
  });

  test("a wrong tree is reported with its file, its path and both values", async () => {
    // This older grammar ends `(1,)` with a null.
    const older = readFileSync(new URL("../release/python.grammar", import.meta.url), "utf8");
    const source = { path: "one.py", text: "pass\nx = (1,)\n" };
    expect(differences(python, await createJudge(python, older), [source]).map(({ report }) => report)).toEqual([
      "one.py:2 at body[1].value.elts\n  Gramloom: [Constant 10-11, null]\n  ast.parse: [Constant 10-11]",
    ]);
  });

  describe.each([
    ["valid", valid, "object"],
    ["invalid", invalid, "string"],
  ])("%s corners", (_, corners, kindOfVerdict) => {
    test.each(Object.entries(corners))("%s", (_, texts) => {
      const sources = texts.map((text) => ({ text }));
      expect(differences(python, judge, sources).map(({ report }) => report)).toEqual([]);
      expect(texts.filter((text) => typeof judge(text) !== kindOfVerdict)).toEqual([]);
    });
  });
});

describe("trees", () => {
  const source = readFileSync(python.grammar, "utf8");
  let parser;
  beforeAll(async () => {
    ({ default: parser } = await createParser(source));
  });

  test("two parses at once are proved enough", () => {
    expect(compile(source).warnings).toEqual([]);
  });

  test.each([
    "(a or (b and (not (c == (d | (e ^ (f & (g << (h + (i * (-(j ** (await (k.l))))))))))))))",
    "((((((((((await a) ** b) * c) + d) >> e) & f) ^ g) | h) not in i) and j) or k",
    "(((a - b) - ((c / d) // e)) is not (f ** (g ** (-h))))",
    "(lambda: ((a or b) if (c or d) else (e if f else (lambda: g))))",
  ])("%s needs no brackets", (bracketed) => {
    const shapeOf = (text) =>
      JSON.stringify(parser.parse(text), (key, value) => {
        while (value?.type === "Parenthesized") value = value.value;
        return key === "start" || key === "end" ? undefined : value;
      });
    expect(shapeOf(bracketed.replace(/[()]/g, ""))).toBe(shapeOf(bracketed));
  });

  test("what follows decides a fork", () => {
    const text = "match (a):\n  case b: match (c)\nwith (d, e as f): pass\nwith (g, h) as i: pass\n";
    expect(parser.parse(text).body).toMatchObject([
      { type: "Match", start: 0, end: 30, cases: [{ body: [{ value: { type: "Call", func: { id: "match" } } }] }] },
      { items: [{ context_expr: { id: "d" } }, { context_expr: { id: "e" }, optional_vars: { id: "f" } }] },
      { items: [{ context_expr: { type: "Tuple" }, optional_vars: { id: "i" } }] },
    ]);
  });
});
