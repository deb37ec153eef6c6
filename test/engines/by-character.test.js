// Where no two tokens can match at one place, descent chooses by character. The LR engine, which scans, is the reference.
import fc from "fast-check";
import { analyze, compile, createParser } from "gramloom";
import { expect, test } from "vitest";
import { some } from "../support/generators/grammars.js";
import { randomFrom } from "../support/random.ts";
import { forAll } from "../support/runs.js";

/** Each with a text. Several begin alike, and some beyond ASCII. */
const tokens = [
  ['"("', "("],
  ['")"', ")"],
  ['"<a"', "<a"],
  ['"<b"', "<b"],
  ['"<cd"i', "<cD"],
  ["/'a*'/", "'aa'"],
  ["/'a*ba*'/", "'ab'"],
  ["/[0-9]+/", "12"],
  ['"é"', "é"],
  ["/[😀-😄]x?/", "😁x"],
];
const skips = ["", "skip Space = / +/;", String.raw`skip Space = /\s+/; skip Comment = /#[^;]*;/;`];

function grammars() {
  const name = fc.nat(tokens.length - 1).map((index) => `T${index}`);
  const atom = fc.oneof(
    name,
    name,
    some(name, 2, 3).map((names) => `(${[...new Set(names)].join(" | ")})`),
  );
  const item = fc.tuple(atom, fc.constantFrom("", "", "", "?", "*")).map((two) => two.join(""));
  const ending = fc.oneof(
    fc.constantFrom("", "", " $eof"),
    name.map((own) => ` !${own}`),
  );
  const alternative = fc.tuple(some(item, 1, 3), ending).map(([items, last]) => items.join(" ") + last);
  return fc.tuple(fc.constantFrom(...skips), some(alternative, 1, 4)).map(([skip, alternatives]) => {
    const declarations = tokens.map(([pattern], index) => `token T${index} = ${pattern};`);
    return `${skip} ${declarations.join(" ")} S = list<A, ",">; A = ${alternatives.join(" | ")};`;
  });
}

function outcomeOf({ parseWithComments, ParseError }, text) {
  try {
    return parseWithComments(text);
  } catch (error) {
    if (error instanceof ParseError) return error.message;
    throw error;
  }
}

test("choosing by character gives the values, comments and errors that scanning does", async () => {
  const seen = await forAll(grammars(), 150, async (source) => {
    if (!analyze(source, { engine: "descent" }).ok) return "refused";
    expect(compile(source, { engine: "descent" }).code).toContain("$shiftTo(");
    const [descent, lr] = await Promise.all(["descent", "lr"].map((engine) => createParser(source, { engine })));
    const random = randomFrom(source);
    const used = tokens.filter((_, index) => source.split("S =")[1].includes(`T${index}`)).map(([, text]) => text);
    const pieces = [...used, ...used, ...used, ",", " ", "#c;", "<", "'a", "\ud83d"];
    return Array.from({ length: 120 }, () => {
      const text = Array.from({ length: random(5) }, () => pieces[random(pieces.length)]).join("");
      const expected = outcomeOf(lr, text);
      expect(outcomeOf(descent, text), text).toEqual(expected);
      return typeof expected === "string" || !text ? "other" : "value";
    });
  });
  expect(seen.value).toBeGreaterThan(200);
});

test("a slice of $text that is taken from the input is the slice of $text", async () => {
  const bounds = [-9, -3, -1, 0, 1, 3, 9];
  const calls = [...bounds, ...bounds.flatMap((from) => bounds.map((to) => `${from}, ${to}`))];
  const source = `token T = /[a-z]+/; S = "(" @A ")"; A = T => ([${calls.map((own) => `$text.slice(${own})`).join()}]);`;
  expect(compile(source).code).not.toContain("const $text");
  const { default: parser } = await createParser(source);
  for (const text of ["a", "abc", "abcde", "abcdefghijkl"])
    expect(parser.parse(`(${text})`)).toEqual(calls.map((own) => text.slice(...JSON.parse(`[${own}]`))));
});

test("an action that hides $text or uses it otherwise keeps it", async () => {
  const { default: parser } = await createParser(
    `token T = /[a-z]+/; S = T => ([$text.slice(1), (($text) => $text.slice(1))("xyz"), { $text: "uv" }.$text.slice(1)]);`,
  );
  expect(parser.parse("abc")).toEqual(["bc", "yz", "v"]);
});
