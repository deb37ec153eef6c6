// The wording and the places of errors, on each recognizer.
import fc from "fast-check";
import { analyze, createParser } from "gramloom";
import { describe, expect, test } from "vitest";
import { forAll } from "../support/runs.js";

const raw = String.raw;
const basics = raw`skip Space = /\s+/; word Name = /[a-z]+/; token Num = /\d+/;`;
const choiceOf = (characters) => [...characters].map((character) => `"${character}"`).join(" | ");
const operators = choiceOf("!#%&*+-./:<>?@^|");
const strings = raw`token Str = /"([^"\\\n]|\\[nt"\\])*"/;`;

function errorOf({ default: parser }, text) {
  try {
    parser.parse(text);
  } catch (error) {
    return error;
  }
}

const reasons = {
  "a closed block is not the open one": [
    `${basics} Block = "{" Block* "}";`,
    { "{\n  { }\n": 'Expected "{" or "}", but found end of input in Block, which began at 1:1' },
  ],
  "what closes the construct comes first": [
    `${basics} S = "if" E "then"; E = Name ((${operators}) Name)*;`,
    {
      "if a = b":
        'Expected "then", "!", "#", "%", "&", "*", "+", "-", ".", "/" or 7 more, but found "=" in S, which began at 1:1',
    },
  ],
  "the construct's own tokens are never cut": [
    `${basics} S = "(" E (${operators}); E = Name ("=" | "~" | ";")?;`,
    {
      "(a b":
        'Expected "!", "#", "%", "&", "*", "+", "-", ".", "/", ":", "<", ">", "?", "@", "^", "|" or 3 more, but found "b" in S, which began at 1:1',
    },
  ],
  "a long list leaves out what extends a named rule": [
    `${basics} S = "if" E "then"; E "an expression" = Name ((${operators}) Name)*;`,
    { "if a = b": 'Expected "then", but found "=" in S, which began at 1:1' },
  ],
  "a rule's name stands only for the tokens that would only begin it": [
    `${basics} S = "is" (Pair<Num> | "(" "x" | Sign); Pair<X> "a pair" = "(" X X ")" | "[" X X "]"; Sign = "-";`,
    {
      is: 'Expected "(", a pair or "-", but found end of input in S, which began at 1:1',
      "is [1": "Expected Num, but found end of input in a pair, which began at 1:4",
    },
  ],
  "hidden tokens and rules": [
    `${basics} token Bang "" = "!"; S = "a" (Debug | Num) Bang; Debug "" = "#" Name;`,
    {
      a: "Expected Num, but found end of input in S, which began at 1:1",
      "a #": "Expected Name, but found end of input in S, which began at 1:1",
      "a 1 2": 'Did not expect "2" in S, which began at 1:1',
    },
  ],
  "what was found": [
    raw`word Name = /[a-z]+/; token Raw = /[^<]+/; S = "(" Name ")" | "<" Raw | "if";`,
    {
      "(a!) and more": 'Expected ")", but found "!" in S, which began at 1:1',
      "(a12 and more": 'Expected ")", but found "12" in S, which began at 1:1',
      "(a\u00a0": 'Expected ")", but found U+00A0 in S, which began at 1:1',
      "(if) x": 'Expected Name, but found the reserved word "if" in S, which began at 1:1',
    },
  ],
  "mistakes inside tokens": [
    raw`${basics} ${strings} skip Comment "a comment" = /\/\*.*?\*\//s; token Raw = /r"[^"]*"/;
      S = Name "=" (Str | Raw | Num "/" Num | "run" Name);`,
    {
      'a = "x\\qy"': 'Did not expect "q" at 1:8, in an escape in Str',
      'a = "x\ny"': "Found Str that is not closed",
      'a "': "Found Str that is not closed",
      'a = r"x': "Found Raw that is not closed",
      "a = 1 /* x": "Found a comment that is not closed",
      "a = rest": 'Expected "run", Num, Raw or Str, but found "rest" in S, which began at 1:1',
    },
  ],
  "a missing attribute, only where it is to blame": [
    `${basics} attribute target; S = E[target] "=" E | E ";" | "if" E ":"; E = Name has target | Name "(" ")" | Num;`,
    {
      "f() = 1": 'Expected E with the attribute target before "=", but found "f()"',
      "if f() = 1": 'Expected ":", but found "=" in S, which began at 1:1',
    },
  ],
};

describe.each(["auto", "graph", "earley"])("on %s", (engine) => {
  test.each(Object.entries(reasons))("%s", async (_, [source, expected]) => {
    const module = await createParser(source, { engine });
    for (const [text, reason] of Object.entries(expected)) {
      expect(errorOf(module, text).reason, text).toBe(reason);
      const [recovered] = module.recover(text).errors[0].reason.split(/\. (?:Repaired|It could)/);
      expect(recovered, text).toBe(reason.replace(/ in [\w ]+, which began at .*/, ""));
    }
  });
});

test("the caret is at a mistake inside a token, and the fields at the token", async () => {
  const module = await createParser(`${basics} ${strings} S = Name "=" Str;`);
  expect({ ...errorOf(module, raw`a = "C:\Users"`) }).toMatchObject({ offset: 4, end: 9, column: 5, found: '"' });
  expect(
    errorOf(module, raw`a = "C:\Users"`)
      .message.split("\n")
      .slice(1),
  ).toEqual([raw`  a = "C:\Users"`, `${" ".repeat(10)}^`]);
  expect(errorOf(module, "a = 123 4")).toMatchObject({ offset: 4, end: 7, expected: ["Str"] });
});

test.each(["", "-> Sum"])("an ambiguous match of a general rule says so, and where it ends %s", async (node) => {
  const module = await createParser(`${basics} S = "[" E "]"; general E = E "+" E ${node} | Num;`);
  expect(errorOf(module, "[1+2+3]")).toMatchObject({ code: "ambiguous", offset: 1, end: 6 });
});

test("no text is cut inside a code point", async () => {
  const module = await createParser(`${basics} ${strings} S = Str "say" Num;`);
  for (const padding of ["", "x"]) {
    const long = `"${padding}${"😀".repeat(40)}"`;
    const { found, message } = module.recover(`${long} ${long}`).errors[0];
    expect(found).toBe(`"${padding}${"😀".repeat(19)}`);
    expect(message.isWellFormed()).toBe(true);
  }
});

test.each([
  ["", [2, 7]],
  [", 4", [4, 4]],
  [", $span.b", [4, 7]],
  [", { start: -1, end: 99 }", [0, 8]],
  [", null", [2, 7]],
])("$fail(message%s)", async (at, [offset, end]) => {
  const module = await createParser(`${basics} S = a:Name b:Num => ($fail("No"${at}));`);
  expect(errorOf(module, "  a 123 ")).toMatchObject({ code: "failed", reason: "No", offset, end });
});

test("locator counts as errors do", async () => {
  const module = await createParser(raw`token All = /[^]+/; S = All? => ($fail("Here", $context));`);
  const texts = fc.array(fc.constantFrom("a", "\r", "\n", "\uFEFF", "😀")).map((parts) => parts.join(""));
  await forAll(texts, 100, (text) => {
    const locate = module.locator(text);
    for (let context = 0; context <= text.length; context++)
      expect(() => module.default.parse(text, { context })).toThrow(expect.objectContaining(locate(context)));
  });
});

test.each([
  ['fragment F "a piece" = /a/; token T = /{F}/; S = T;', /takes no display name/],
  ['S "two\\nlines" = "a";', /cannot hold a line end/],
])("%s is refused", (source, message) => {
  expect(analyze(source).diagnostics).toMatchObject([{ code: "syntax", message: expect.stringMatching(message) }]);
});
