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

  test("a sample of the library has the nodes that ast.parse finds", () => {
    expect(sample.length).toBeGreaterThan(30);
    expect(differences(python, judge, sample).map(({ source, ...rest }) => [source.path, rest])).toEqual([]);
  });

  test("files that lack a token get the verdict of ast.parse", () => {
    const broken = mistakes(
      python,
      sample.filter(({ text }) => text.length < 15_000),
      300,
    );
    expect(broken.filter(({ text }) => typeof judge(text) === "string").length).toBeGreaterThan(150);
    expect(differences(python, judge, broken).length).toBeLessThanOrEqual(3);
  });

  describe.each([
    ["valid", valid, "object"],
    ["invalid", invalid, "string"],
  ])("%s corners", (_, corners, kindOfVerdict) => {
    test.each(Object.entries(corners))("%s", (_, texts) => {
      expect(
        differences(
          python,
          judge,
          texts.map((text) => ({ text })),
        ),
      ).toEqual([]);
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

  // Counts of nodes say nothing of how operators group.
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
