import fc from "fast-check";
import { analyze, compile, createParser, GrammarError } from "gramloom";
import { expect, test } from "vitest";
import {
  characters,
  lexicons,
  lookaheadPatterns,
  nativeMatch,
  patterns,
  scan,
} from "../support/generators/lexicons.js";
import { randomFrom } from "../support/random.ts";
import { forAll } from "../support/runs.js";

function randomTexts(seed, pieces, count) {
  const random = randomFrom(seed);
  const text = () => Array.from({ length: random(7) }, () => pieces[random(pieces.length)]).join("");
  return [...new Set(Array.from({ length: count }, text))];
}

/** The value, or the offset of the error. */
function outcomeOf({ default: parser, ParseError }, text) {
  try {
    return parser.parse(text);
  } catch (error) {
    if (error instanceof ParseError) return error.offset;
    throw error;
  }
}

test.each([
  ["a pattern", patterns(), 120],
  ["a pattern with assertions or back-references", patterns({ assertions: true }), 100],
])("%s matches what its RegExp matches", async (_, arbitrary, runs) => {
  const seen = await forAll(arbitrary, runs, async (pattern) => {
    const source = `token T = /${pattern.source}/${pattern.flags}; token Rest = /[^]+/; Start = @T Rest?;`;
    const module = await createParser(source).catch((error) => {
      if (error instanceof GrammarError) return error.diagnostics[0].code;
      throw error;
    });
    if (module === "limit") return module;
    const hasAssertion = /\(\?[=!<]|\\[bB1]|\$|(?<!\[)\^/.test(pattern.source);
    if (!hasAssertion) expect(module === "empty-token").toBe(new RegExp(`^(?:${pattern.source})$`, "u").test(""));
    if (module === "empty-token") return module;
    const texts = randomTexts(source, characters, 60);
    const expected = texts.map((text) => [text, nativeMatch(pattern, text) || 0]);
    expect(texts.map((text) => [text, outcomeOf(module, text)])).toEqual(expected);
    return expected.map(([, match]) => (match ? "match" : "no match"));
  });
  expect(seen.match).toBeGreaterThan(3 * runs);
  expect(seen.limit ?? 0).toBeLessThan(runs / 20);
});

test("among the tokens that can continue the text the longest wins, with keywords, skips and ties as documented", async () => {
  const engines = fc.constantFrom("auto", "descent", "lr", "compact", "compact", "elr", "graph", "earley");
  const seen = await forAll(fc.tuple(lexicons(), engines), 200, async ([lexicon, engine]) => {
    if (!analyze(lexicon.source, { engine }).ok) return "refused";
    const module = await createParser(lexicon.source, { engine });
    const texts = randomTexts(lexicon.source, ["a", "a", "b", "ab", "B", "-", ">", " ", " "], 80);
    const expected = texts.map((text) => [text, scan(lexicon, text)]);
    expect(texts.map((text) => [text, outcomeOf(module, text)])).toEqual(expected);
    return expected.map(([, read]) => (read.length > 1 ? "several tokens" : read > 0 ? "late error" : "other"));
  });
  expect(seen["several tokens"]).toBeGreaterThan(140);
  expect(seen["late error"]).toBeGreaterThan(1400);
});

test.each([String.raw`\p{Co}`, String.raw`[^\p{Co}\u{50005}]`, String.raw`\p{Any}`])(
  "%s holds the code points that it does in a RegExp, in every plane",
  async (source) => {
    const { default: parser } = await createParser(
      `token In = /${source}/; token Out = /(?:[^])/; S = (In => (true) | Out => (false))*;`,
    );
    const edges = [0, 1, 5, 0x100, 0xfffd, 0xfffe, 0xffff];
    const characters = Array.from({ length: 17 }, (_, plane) =>
      edges.map((low) => String.fromCodePoint((plane << 16) + low)),
    ).flat();
    expect(parser.parse(characters.join(""))).toEqual(characters.map((own) => new RegExp(source, "u").test(own)));
  },
);

test("bounded lookahead needs no RegExp, and matches what one does", async () => {
  const seen = await forAll(lookaheadPatterns(), 150, async (pattern) => {
    const source = `token T = /${pattern.source}/; token Rest = /[^]+/; Start = @T Rest?;`;
    const module = await createParser(source);
    const texts = randomTexts(source, [..."aaabbc😀"], 80);
    const expected = texts.map((text) => [text, nativeMatch(pattern, text) || 0]);
    expect(texts.map((text) => [text, outcomeOf(module, text)])).toEqual(expected);
    return compile(source).code.includes("new RegExp") ? "native" : "DFA";
  });
  expect(seen.native ?? 0).toBeLessThan(seen.DFA / 50);
});

test("a token too long for a native RegExp is the error limit, also under recover", async () => {
  const module = await createParser(String.raw`token Text = /(?:[^{]|\{(?!\s*\{))+/; S = "{{" Text;`);
  const text = `{{${"x".repeat(2e7)}`;
  expect(() => module.default.parse(text)).toThrow(expect.objectContaining({ code: "limit", offset: 2 }));
  expect(module.recover(text).errors).toMatchObject([{ code: "limit", offset: 2 }]);
});

test("a keyword with i ignores case where the word does not, and is still a whole word", async () => {
  const module = await createParser(`skip Space = / +/; word Name = /[a-z_]+/; S = "select"i @Name;`);
  const texts = ["select a", "SELECT a", "selECT a", "SELECTa", "SELECT_ a", "SELECT select"];
  expect(texts.map((text) => outcomeOf(module, text))).toEqual(["a", "a", "a", 0, 0, 7]);
});
