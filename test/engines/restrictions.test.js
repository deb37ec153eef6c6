import fc from "fast-check";
import { analyze, compile, createParser } from "gramloom";
import { expect, test } from "vitest";
import { end, labelOf, tokensOf } from "../support/generators/notation.js";
import { restrictedGrammars } from "../support/generators/restricted-grammars.js";
import { textsFor } from "../support/generators/texts.js";
import { beginsWith, derivationsOf, isViable } from "../support/oracles/derivations.js";
import { valueOf } from "../support/oracles/values.js";
import { randomFrom } from "../support/random.ts";
import { forAll } from "../support/runs.js";

const engines = ["auto", "descent", "lr", "compact", "elr", "graph", "earley"];
const gaps = ["", " ", "\n"];
const leavesOf = (tree) => (tree.children ? tree.children.flatMap(leavesOf) : [tree]);

/** Without places, and with the fallback's letter left out. */
const shapeOf = (value) =>
  JSON.parse(JSON.stringify(value, (key, part) => (/^(start|end)$/.test(key) ? undefined : part === "_" ? "" : part)));

function attempt(module, work) {
  try {
    return { value: work() };
  } catch (error) {
    if (!(error instanceof module.ParseError)) throw error;
    return { error };
  }
}

/** `read` with the token after it, and before that the fallback if it is due. Null if the token cannot come. */
function extended(grammar, read, own) {
  const [gap, token] = [own.slice(0, -1), own.at(-1)];
  const fits = (tokens) =>
    tokens.at(-1).endsWith(end) ? derivationsOf(grammar, tokens).length : isViable(grammar, tokens, gaps);
  if (fits([...read, own])) return [...read, own];
  const isDue = grammar.conditions.some((sequence) => beginsWith([{ gap, token }], sequence));
  return isDue && fits([...read, `${gap}_`, own]) ? [...read, `${gap}_`, own] : null;
}

/** The tokens with the fallbacks among them, or the error. */
function readingOf(grammar, tokens) {
  let read = [];
  for (const [index, own] of tokens.entries()) {
    const next = extended(grammar, read, own);
    if (next) {
      read = next;
      continue;
    }
    const all = [...tokensOf(grammar), end].filter((token) => token !== "_");
    const after = (some) => all.filter((token) => some.some((gap) => extended(grammar, read, gap + token)));
    const here = after([own.slice(0, -1)]);
    const offset = tokens.slice(0, index + 1).join("").length - 1;
    return { error: { offset, expected: (here.length ? here : after(gaps)).map(labelOf).sort() } };
  }
  return { read };
}

function expectEditorsAgree(module, text, error) {
  const { tree, errors } = module.recover(text);
  const pieces = leavesOf(tree).map(({ start, end: to }) => text.slice(start, to));
  expect(pieces.join(""), text).toBe(text);
  expect(
    errors.slice(0, 1).map(({ offset, expected }) => [offset, expected]),
    text,
  ).toEqual(error ? [[error.offset, error.expected]] : []);
  if (!error) expect(module.parseTree(text), text).toEqual(tree);
}

test.each([
  ["restrictions on skipped text and on sequences", false],
  ["fallback tokens", true],
])("%s give the values and errors that brute force does, on every engine", async (_, withFallback) => {
  const arbitrary = fc.tuple(restrictedGrammars({ withFallback }), fc.constantFrom(...engines));
  const seen = await forAll(arbitrary, 100, async ([grammar, engine]) => {
    const { ok, diagnostics } = analyze(grammar.source, { engine });
    for (const { code, severity } of diagnostics)
      if (severity === "error") expect(["conflict", "cycle", "unproductive"]).toContain(code);
    if (!ok) return "refused";
    const module = await createParser(grammar.source, { engine });
    const random = randomFrom(grammar.source);
    return textsFor(grammar, 10, 6).flatMap((letters) => {
      const tokens = [...letters.filter((token) => token !== "_"), end].map((token) => gaps[random(3)] + token);
      const text = tokens.join("").slice(0, -1);
      const { value, error } = attempt(module, () => module.default.parse(text));
      const reading = withFallback ? readingOf(grammar, tokens) : { read: tokens };
      const derivations = reading.read ? derivationsOf(grammar, reading.read) : [];
      expect(error?.code, text).toBe(["unexpected", undefined, "ambiguous"][derivations.length]);
      if (derivations.length > 1) return "ambiguous";
      expectEditorsAgree(module, text, error);
      if (reading.error) expect({ offset: error.offset, expected: error.expected }, text).toEqual(reading.error);
      if (error) return "unexpected";
      expect(shapeOf(value), text).toEqual(shapeOf(valueOf(derivations[0])));
      return reading.read.length > tokens.length ? ["value", "fallback"] : "value";
    });
  });
  for (const kind of ["value", "unexpected"]) expect(seen[kind], kind).toBeGreaterThan(30);
  if (withFallback) expect(seen.fallback).toBeGreaterThan(5);
});

const basics = String.raw`skip Space = /\s+/; word Name = /[a-z]+/;`;
const statements = `${basics} fallback End = $newline | &"}" | $eof;
  Block = body:Stmt*;
  Stmt = callee:Name (!$newline "!")? (";" | End) -> Call | "{" @Block "}";`;

test.each(engines)(
  "%s: a fallback is an empty leaf, and no part of a span, a message or a completion",
  async (engine) => {
    const module = await createParser(statements, { engine });
    const calls = module.default.parse("a \nb! ").body;
    expect(calls.map(({ start, end: to }) => [start, to])).toEqual([
      [0, 1],
      [3, 5],
    ]);
    expect(leavesOf(module.parseTree("a\n")).map(({ type }) => type)).toEqual(["Name", "End", "Space"]);
    expect(module.complete("{ a")).toEqual(['"!"', '";"', '"}"']);
    expect(module.complete("{ a\n")).toEqual(['";"', '"{"', '"}"', "Name"]);
    expect(attempt(module, () => module.default.parse("a\n!")).error.reason).toMatch(
      /^Did not expect a line break before "!"/,
    );
  },
);

test.each(engines)(
  "%s: parseAt stops at the first token that cannot continue, and counts from the start",
  async (engine) => {
    const module = await createParser(statements, { engine });
    const call = { type: "Call", start: 4, end: 6, callee: "a" };
    expect(module.parseAt("x ( a!; ) '", 3)).toEqual({
      value: { type: "Block", start: 4, end: 7, body: [{ ...call, end: 7 }] },
      end: 7,
    });
    expect(module.parseAt("x ( a! } '", 3)).toEqual({
      value: { type: "Block", start: 4, end: 6, body: [call] },
      end: 6,
    });
    expect(module.parseAt("ab )", 2)).toEqual({ value: { type: "Block", start: 2, end: 2, body: [] }, end: 2 });
    expect(attempt(module, () => module.parseAt("?\n? { a; )", 3)).error).toMatchObject({
      offset: 9,
      line: 2,
      column: 8,
      found: ")",
    });
    expect(() => module.parseAt("a", 2)).toThrow(RangeError);
    expect(module.default.parse("").start).toBe(0);
  },
);

test.each(engines)("%s: $word reads a keyword as a word, and a reserved literal is never split", async (engine) => {
  const module = await createParser(`${basics} reserved "++", "enum"; S = "if" Name ("." $word)* ("+" "+")?;`, {
    engine,
  });
  expect(
    module
      .tokenize("if a.if.enum")
      .map(({ kind }) => kind)
      .join(),
  ).toBe("keyword,skip,word,literal,word,literal,word");
  expect(module.complete("if a.")).toEqual(["Name"]);
  const offsets = ["if a+ +", "if a++", "if enum"].map(
    (text) => attempt(module, () => module.default.parse(text)).error?.offset,
  );
  expect(offsets).toEqual([undefined, 4, 3]);
});

test.each([
  [`S = Name $newline Name; skip Blank = / /; word Name = /a/;`, "bad-reference", "no skip matches a line end"],
  [`S = "a" $space "b";`, "bad-reference", "has no skip"],
  [`S = $word;`, "bad-reference", "declares no `word`"],
  [`S = !Pair "a"; Pair = "a" "b";`, "bad-reference", "Pair is neither"],
  [`S = !Loop "a"; Loop = "b" | Loop;`, "bad-reference", "Loop is neither"],
  [`S = !("a"+) "b";`, "bad-reference", "without `?`"],
  [`S = !() "b";`, "bad-reference", "the empty text"],
  [`flag F; S = !T "b"; T = [+F] "a";`, "bad-reference", "cannot depend on a flag"],
  [`S = !("a" "a" "a" "a") "a"*;`, "limit", "option lookahead = 4"],
  [`S = !("a" "b") G; general G = "a" ("b" | "c");`, "conflict", "border of a general rule"],
  [`fallback End = ";"; S = "a" End;`, "bad-reference", "takes only restrictions"],
  [`fallback End = &("a" "b"); S = "a" End;`, "bad-reference", "on one token"],
  [`word W = /a+/; reserved "a"; soft "a"; S = W;`, "bad-reference", "is reserved"],
])("%s is refused", (source, code, message) => {
  expect(analyze(source).diagnostics).toContainEqual(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});

test.each(engines)("%s: a node that begins with a fallback starts at its first text", async (engine) => {
  const { default: parser } = await createParser(`${basics} fallback F = (); S = Name @X; X = F name:Name;`, {
    engine,
  });
  expect(parser.parse("a  b")).toEqual({ type: "X", start: 3, end: 4, name: "b" });
});

test("an entry that asks about the text before the end of input keeps its type", () => {
  expect(compile(`${basics} S = (names:Name $newline)*;`).types).toContain('$Entries = {\n  "S": S;');
});

test("an example of a conflict shows the line end that it needs", () => {
  const { diagnostics, conflicts } = analyze(`${basics} S = Name $newline Name | Name Name;`);
  expect(conflicts[0].inputs).toEqual(["a\nb", "a\nb"]);
  expect(diagnostics[0].message).toContain("a ↵ b");
});

test("a conflict between the elements of a list offers a fallback, which settles it", async () => {
  const sums = `${basics} E = E "-" Name | "-"? Name => ($text);`;
  const [{ message }] = analyze(`S = E*; ${sums}`).diagnostics;
  const [, declaration] = /declare `(fallback .*?)` and put End after each E\./.exec(message);
  const { default: parser } = await createParser(`S = (@E End)*; ${declaration} ${sums}`);
  expect(["a\n- b", "a\nb"].map((text) => parser.parse(text).length)).toEqual([1, 2]);
});
