import { readFileSync } from "node:fs";
import fc from "fast-check";
import { compile, createParser, format, GrammarError } from "gramloom";
import { globSync } from "tinyglobby";
import { describe, expect, test } from "vitest";
import { flaggedGrammars } from "../support/generators/flagged-grammars.js";
import { extendedGrammars, operatorGrammars } from "../support/generators/grammars.js";
import { sourceOf } from "../support/generators/notation.js";
import { randomFrom } from "../support/random.ts";
import { forAll } from "../support/runs.js";
import { createProject, savedForms } from "../support/tooling/project.js";

const read = (path) => readFileSync(path, "utf8");
const messy = read("test/core/format/messy.txt");
const notation = await createParser(read("packages/core/src/syntax/notation.grammar"));

test("the layout", () => expect(format(messy)).toMatchFileSnapshot("format/formatted.txt"));

/** Code and types count as one token each, since they must stay as they are. */
function leavesOf(text) {
  const whole = /^(Literal|Type|Block|Expression|Scanner)$/;
  const leaves = ({ type, start, end, children }) =>
    children && !whole.test(type) ? children.flatMap(leaves) : { type, text: text.slice(start, end) };
  return leaves(notation.parseTree(text)).filter(({ type }) => type !== "Space");
}

/** The same tokens, with random space and comments between them. */
function scrambled(source, seed) {
  const random = randomFrom(seed);
  const rarity = [1e9, 40, 6][random(3)];
  const breaks = [1e9, 10, 2][random(3)];
  let count = 0;
  const space = () => (random(breaks) ? " ".repeat(1 + random(2)) : ["\n", "\n\t", "\n\n\n"][random(3)]);
  const comment = () => [`// ${count++}\n`, `/* ${count++} */`, `/* ${count++}\n */`][random(3)];
  const gap = () => space() + (random(rarity) ? "" : comment() + gap());
  const tokens = leavesOf(source).filter(({ type }) => type !== "Comment");
  return tokens.map(({ text }) => gap() + text).join("") + gap();
}

function expectFaithful(source) {
  const formatted = format(source);
  expect(format(formatted)).toBe(formatted);
  const [before, after] = [source, formatted].map((text) => {
    const leaves = leavesOf(text);
    const tokens = leaves.filter(({ type }) => type !== "Comment").map((own) => own.text);
    return {
      comments: leaves.filter(({ type }) => type === "Comment"),
      // A leading bar is dropped.
      tokens: tokens.filter((own, index) => own !== "|" || !["=", "("].includes(tokens[index - 1])),
    };
  });
  expect(after).toEqual(before);
  expect(formatted).not.toMatch(/[ \t]\n|^\n|\n\n\n|\n\n$/);
  return formatted;
}

test("formatting is idempotent and keeps the comments, and the grammar compiles to the same module", async () => {
  const grammars = fc.oneof(extendedGrammars({ marks: true }), operatorGrammars(), flaggedGrammars(extendedGrammars()));
  const moduleOf = (source) => {
    try {
      const { code, types } = compile(source, { engine: "lr", lookahead: 1 });
      return { code, types };
    } catch (error) {
      if (!(error instanceof GrammarError)) throw error;
      return { errors: new Set(error.diagnostics.map(({ code }) => code)) };
    }
  };
  const seen = await forAll(fc.tuple(grammars, fc.nat(), fc.constantFrom(0, 25)), 50, ([grammar, seed, longer]) => {
    // Long names make lines wrap.
    const source = scrambled(sourceOf(grammar).replace(/\bR(?=\d)/g, "R".padEnd(longer, "r")), seed);
    const module = moduleOf(source);
    expect(moduleOf(expectFaithful(source))).toEqual(module);
    return module.code ? "compiled" : "refused";
  });
  expect(seen.compiled).toBeGreaterThan(4);
});

const ours = globSync("{examples,packages}/**/*.grammar", { ignore: "**/{node_modules,dist}/**" }).sort();

test.each(ours)("%s is formatted", (path) => expect(format(read(path)), "run `pnpm format`").toBe(read(path)));

test("real grammars keep their tokens and comments too, however they are spaced", async () => {
  const sources = [messy, messy, messy, ...ours.map(read)];
  await forAll(fc.tuple(fc.nat(sources.length - 1), fc.nat()), 12, ([index, seed]) => {
    expectFaithful(scrambled(sources[index], seed));
  });
});

test("deep nesting is laid out up to the compiler's limit, and is the same error past it", () => {
  const nested = (depth) => `A = ${'x:("a" | '.repeat(depth)}"b"${")?".repeat(depth)};`;
  expectFaithful(nested(33));
  for (const source of [nested(34), `A = "a"${"?".repeat(5000)};`])
    expect(() => format(source)).toThrow(/nested.*\[limit\]/);
});

describe("the command", () => {
  const [before, after] = ['A="é"|B;\nB="b";\n', 'A = "é" | B;\nB = "b";\n'];

  test("rewrites files in their own encoding, and with --check only names them", async () => {
    const forms = Object.entries({ plain: String, ...savedForms });
    const project = createProject(Object.fromEntries(forms.map(([name, save]) => [`${name}.grammar`, save(before)])));
    const expectFiles = (text) => {
      for (const [name, save] of forms)
        expect(readFileSync(project.path(`${name}.grammar`)), name).toEqual(Buffer.from(save(text)));
    };
    expect(await project.gramloom(["format", "--check", "plain.grammar"])).toEqual({
      status: 1,
      stdout: "Not formatted: plain.grammar\n",
      stderr: "",
    });
    expectFiles(before);
    expect(await project.gramloom(["format"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Formatted cr.grammar\n"),
    });
    expectFiles(after);
    expect(await project.gramloom(["format", "--check"])).toEqual({
      status: 0,
      stdout: "6 files already formatted\n",
      stderr: "",
    });
  });

  test("leaves a file with a syntax error alone, and goes on with the others", async () => {
    const project = createProject({ "a.grammar": 'A="a" B="b";', "b.grammar": before });
    expect(await project.gramloom(["format"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^a\.grammar:1:8: error/),
    });
    expect([project.read("a.grammar"), project.read("b.grammar")]).toEqual(['A="a" B="b";', after]);
  });

  test("formats standard input", async () => {
    expect(await createProject().gramloom(["format", "-"], { input: before })).toEqual({
      status: 0,
      stdout: after,
      stderr: "",
    });
  });
});
