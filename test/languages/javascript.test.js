import { Parser } from "acorn";
import jsx from "acorn-jsx";
import { describe, expect, test } from "vitest";
import { readSources } from "../support/languages/corpus.ts";
import {
  differenceIn,
  firstDifference,
  installedScripts,
  loadExample,
  outcomeOf,
  referenceOf,
} from "../support/languages/javascript.ts";
import { invalid, invalidJsx, valid, validJsx } from "./javascript-corners.js";

const acorn = referenceOf();
const acornJsx = referenceOf(Parser.extend(jsx()));
const [parse, parseJsx] = [await loadExample("index.ts"), await loadExample("jsx.ts")];

describe.each([
  ["JavaScript", parse, acorn, valid, invalid],
  ["JSX", parseJsx, acornJsx, { ...valid, elements: validJsx }, [...invalid, ...invalidJsx]],
])("%s", (_name, ours, reference, accepted, refused) => {
  test.each(Object.entries(accepted))("has acorn's trees for %s", (_, texts) => {
    for (const text of texts) expect.soft(differenceIn(ours, text, reference), text).toBeNull();
  });

  test("refuses what acorn does", () => {
    for (const text of refused) {
      const outcomes = [ours, reference].map((own) => typeof outcomeOf(own, text, "script"));
      expect.soft(outcomes, text).toEqual(["string", "string"]);
    }
  });
});

test("a sample of the installed files has acorn's trees", () => {
  const sources = readSources(installedScripts(), 25).filter(({ text }) => text.length < 300_000);
  const results = sources.map(({ path, text }) => ({ path, fault: differenceIn(parse, text) }));
  expect(results.filter(({ fault }) => fault)).toEqual([]);
  expect(results.filter(({ fault }) => fault === null).length).toBeGreaterThan(100);
});

test("the comparison notices a field that is wrong, missing or extra", () => {
  const changes = [
    (node) => node.end++,
    (node) => delete node.optional,
    (node) => (node.extra = null),
    (node) => node.arguments.pop(),
    (node) => (node.arguments[0].value = /q/),
  ];
  for (const change of changes) {
    const tree = parse("f(/p/)");
    change(tree.body[0].expression);
    expect(firstDifference(tree, acorn("f(/p/)", { sourceType: "script" })), String(change)).not.toBeNull();
  }
});
