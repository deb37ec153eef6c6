// A mapping may rename and regroup, but a wrong tree must not get through it.
import { describe, expect, test } from "vitest";
import { createJudge } from "../support/languages/compare.ts";
import { go } from "../support/languages/go.ts";
import { python } from "../support/languages/python.ts";
import { compareTrees, isNode } from "../support/languages/trees.ts";
import * as goCorners from "./go-corners.js";
import * as pythonCorners from "./python-corners.js";

const stranger = (at) => ({ type: "Stranger", start: at, end: at });

function wrongValues(value, key, node) {
  if (typeof value === "number") return [value - 1, value + 1];
  if (typeof value === "string") return key === "type" ? ["Stranger"] : [null];
  if (value === null) return [stranger(node.end)];
  return Array.isArray(value) ? [[...value, null], ...(value.length > 0 ? [value.slice(1)] : [])] : [null];
}

/** Spoils each value of the tree in turn, in place, and yields what it did. */
function* spoil(holder, node = holder) {
  for (const [key, value] of Object.entries(holder)) {
    for (const wrong of wrongValues(value, key, node)) {
      holder[key] = wrong;
      yield `${node.type}.${key} = ${JSON.stringify(wrong)}`;
    }
    holder[key] = value;
    if (typeof value === "object" && value !== null) yield* spoil(value, isNode(value) ? value : node);
  }
}

describe.each([
  ["go", go, goCorners.valid],
  ["python", python, pythonCorners.valid],
])("%s", (name, language, corners) => {
  test("any one wrong value in a tree is noticed", { tags: name }, async () => {
    const judge = await createJudge(language);
    const texts = Object.values(corners).flat();
    const unnoticed = [];
    let tried = 0;
    for (const [index, reference] of language.reference.parse(texts).entries()) {
      const [text, tree] = [texts[index], judge(texts[index])];
      const passes = () => compareTrees(tree, reference, text, language.mapping) === null;
      expect(passes(), text).toBe(true);
      for (const change of spoil(tree)) {
        tried++;
        if (passes()) unnoticed.push(`${change} in ${text}`);
      }
    }
    expect(tried).toBeGreaterThan(10_000);
    expect(unnoticed).toEqual([]);
  });
});
