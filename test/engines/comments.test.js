import { buildSync } from "esbuild";
import fc from "fast-check";
import { analyze, compile, createParser } from "gramloom";
import { expect, test } from "vitest";
import { layeredGrammars } from "../support/generators/engine-grammars.js";
import { twinGrammars } from "../support/generators/grammars.js";
import { lexicons } from "../support/generators/lexicons.js";
import { actionLog } from "../support/generators/notation.js";
import { textsFor } from "../support/generators/texts.js";
import { randomFrom } from "../support/random.ts";
import { forAll } from "../support/runs.js";

const engines = ["auto", "descent", "lr", "recur", "compact", "elr", "graph", "earley"];

/** Holds the comments against the skips of the concrete tree, and the value and actions against those of `parse`. */
function expectCommentsOfTree(module, text) {
  const [plain, own] = [actionLog(), actionLog()];
  let value;
  try {
    value = module.default.parse(text, { context: plain.context });
  } catch (error) {
    expect(() => module.parseWithComments(text, { context: own.context })).toThrow(error.message);
    return "wrong";
  }
  const skips = module
    .tokenize(text)
    .filter(({ kind, start, end }) => kind === "skip" && text.slice(start, end).trim())
    .map(({ type, start, end }) => ({ type, start, end }));
  expect(module.parseWithComments(text, { context: own.context }), text).toMatchObject({ comments: skips });
  expect(own.calls, text).toEqual(plain.calls);
  expect(module.parseWithComments(text, { context: own.context }).value, text).toEqual(value);
  return skips.length ? "comments" : "none";
}

test("every comment is found once, where parsers look ahead, fork and call the general engine", async () => {
  const general = layeredGrammars().map((own) => ({ ...own, source: own.source.replace("\nR1 =", "\ngeneral R1 =") }));
  const choices = fc.tuple(fc.oneof(twinGrammars(), general), fc.constantFrom(...engines), fc.constantFrom(1, 2));
  const seen = await forAll(choices, 80, async ([grammar, engine, forks]) => {
    const source = `skip Note = /#\\d/; ${grammar.source}`;
    if (!analyze(source, { engine, forks }).ok) return "refused";
    const module = await createParser(source, { engine, forks });
    return textsFor(grammar, 6).map((tokens) => expectCommentsOfTree(module, `#0${tokens.join(" #1#2 ")} #3`));
  });
  expect(seen.comments).toBeGreaterThan(40);
});

test("the same holds where tokens and skips compete for the text", async () => {
  const seen = await forAll(fc.tuple(lexicons(), fc.constantFrom(...engines)), 60, async ([{ source }, engine]) => {
    if (!analyze(source, { engine }).ok) return "refused";
    const module = await createParser(source, { engine });
    const random = randomFrom(source);
    const piece = () => ["a", "b", "ab", "B", "-", ">", " "][random(7)];
    return Array.from({ length: 30 }, () =>
      expectCommentsOfTree(module, Array.from({ length: random(6) }, piece).join("")),
    );
  });
  expect(seen.comments).toBeGreaterThan(5);
});

const outline = String.raw`skip Space = /\s+/; skip Note = /#.*/; skip Aside = /\([^)]*\)/; token Title = /[a-z]+/;
  layout Newline = newline; layout Indent = indent; layout Dedent = dedent;
  Outline = topics:Topic*;
  Topic = title:Title "!"? Newline (Indent topics:Topic+ Dedent)? -> Topic | "?" Newline => ($context());`;

test.each(engines)("on %s, a comment has the nodes around it", async (engine) => {
  const { parseWithComments } = await createParser(outline, { engine });
  const text = "\uFEFF# top\na (why) !\n  b # after b\n  # before c\n  c\n?\nd\n# last";
  // A parse that an action starts has comments of its own.
  const context = () => parseWithComments("x # inner").comments.length;
  const { value, comments } = parseWithComments(text, { context });
  const nameOf = (node) => node && (node.title ?? node.type);
  expect(value.topics[1]).toBe(1);
  expect(
    comments.map(({ type, start, end, enclosing, preceding, following }) => [
      `${type} ${text.slice(start, end)}`,
      ...[enclosing, preceding, following].map(nameOf),
    ]),
  ).toEqual([
    ["Note # top", null, null, "Outline"],
    ["Aside (why)", "a", null, "b"],
    ["Note # after b", "a", "b", "c"],
    ["Note # before c", "a", "b", "c"],
    ["Note # last", null, "Outline", null],
  ]);
});

test("a bundle has the code for comments only if it imports that", () => {
  const { code } = compile(outline);
  const bundle = (name) =>
    buildSync({
      stdin: { contents: `${code.replace(/^export .*/gm, "")}\nconsole.log(${name});` },
      bundle: true,
      write: false,
    }).outputFiles[0].text;
  expect(bundle("$parseWithComments")).toMatch(/ = replacement;[^]*enclosing/);
  expect(bundle("$parse")).not.toMatch(/replacement|enclosing/);
});
