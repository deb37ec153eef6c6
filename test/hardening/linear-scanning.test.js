// Once matches have read the text several times over, the scanner remembers what they came to.
import fc from "fast-check";
import { analyze, createParser } from "gramloom";
import { expect, test } from "vitest";
import { lexicons } from "../support/generators/lexicons.js";
import { randomFrom } from "../support/random.ts";
import { forAll } from "../support/runs.js";

const patterns = [
  "<[^>]*>",
  "<(?:[^>b]|b[^])*>",
  "<[^]*?b>",
  "<(?:[^>][^>])*>",
  "<(?:[^>]{3})*>",
  "(?:<[^>]*>)+",
  "<[^>]*>(?:a[^b]*b)?",
  "[<a][^>b]*(?:>|b[^>]*>>)",
  "<[<a😀]*b",
  "<(?:[^>]|>(?!a))*b(?=>)",
];
const grammarOf = (sources) => `${sources.map((source, index) => `token T${index} = /${source}/;`).join("\n")}
  token Other = /[^]/;
  S = Item*;
  Item = (${sources.map((_, index) => `T${index}`).join(" | ")} | Other) => ($end);`;

function nativeEnds(sources, text) {
  const natives = [...sources, "[^]"].map((source) => new RegExp(source, "uy"));
  const ends = [];
  for (let at = 0; at < text.length; ends.push(at))
    at = Math.max(...natives.map((native) => ((native.lastIndex = at), native.test(text) ? native.lastIndex : 0)));
  return ends;
}

test("remembering changes no match", async () => {
  const engines = fc.constantFrom("descent", "lr", "compact", "elr", "graph", "earley");
  const choices = fc.tuple(fc.subarray(patterns, { minLength: 1, maxLength: 2 }), engines, fc.nat());
  await forAll(choices, 30, async ([sources, engine, seed]) => {
    const { default: parser } = await createParser(grammarOf(sources), { engine });
    const random = randomFrom(String(seed));
    for (const rarity of [30, 150, 600]) {
      const next = () => (random(rarity) ? ["<", "a", "a", "😀"][random(4)] : [">", "b", "b>", "c"][random(4)]);
      const text = Array.from({ length: 1200 }, next).join("");
      expect(parser.parse(text)).toEqual(nativeEnds(sources, text));
    }
  });
});

/** How many characters a parse reads, and whether it succeeds. */
function reading({ default: parser, ParseError }, text) {
  const { charCodeAt } = String.prototype;
  let reads = 0;
  String.prototype.charCodeAt = function (at) {
    reads++;
    return charCodeAt.call(this, at);
  };
  try {
    parser.parse(text);
    return { reads, isValid: true };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { reads, isValid: false };
  } finally {
    String.prototype.charCodeAt = charCodeAt;
  }
}

/** Linear work gives at most 1, and quadratic work 4. Reading a text once or twice is too little to judge by. */
function growth(module, textOf) {
  reading(module, textOf(10));
  const [small, large] = [500, 2000].map((count) => reading(module, textOf(count)));
  return { ratio: large.reads / 4 / Math.max(small.reads, 2 * textOf(500).length), isValid: large.isValid };
}

test.each([
  ...patterns.map((source) => [grammarOf([source]), "", "<a😀", ""]),
  [
    `skip Space = / +/; word Name = /[A-Za-z]+/; token Base = /[ACGT]/; S = Name ":" Base* "end";`,
    "a:",
    "ACGT",
    " end",
  ],
  [`token Tail = /\\}[^;]*;/; S = ("{" "}")* "(" Tail;`, "", "{}", "(};"],
  [`skip Space = / +/; immediate token One = " "; S = "a" One* "b";`, "a", " ", "b"],
])("reading grows with the text in %s", async (source, first, repeated, last) => {
  const { ratio, isValid } = growth(await createParser(source), (count) => first + repeated.repeat(count) + last);
  expect(isValid).toBe(true);
  expect(ratio).toBeLessThan(1.5);
});

test("reading grows with the text on random lexicons", async () => {
  const moreSources = ["a[ab]*>", "-[^>]*>", "(ab)+-", "[^>]+", "b(?:[^-]|-(?!-))*--"];
  const engines = fc.constantFrom("auto", "lr", "compact", "graph", "earley");
  const seen = await forAll(fc.tuple(lexicons({ moreSources }), engines), 120, async ([{ source }, engine]) => {
    if (!analyze(source, { engine }).ok) return "refused";
    // Without its action, a right recursion does not copy its list at each step.
    const module = await createParser(source.replaceAll(", ...rest", ""), { engine });
    return ["a", "b", "-", " ", "ab", "a-", "b ", "-a", "aB"].flatMap((unit) =>
      ["", ">"].map((last) => {
        const { ratio, isValid } = growth(module, (count) => unit.repeat(count) + last);
        expect(ratio, `${unit} repeated`).toBeLessThan(1.5);
        return isValid ? "valid" : "wrong";
      }),
    );
  });
  expect(seen.valid).toBeGreaterThan(100);
});
