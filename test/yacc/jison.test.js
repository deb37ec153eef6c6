// Converted grammars against Jison itself.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { convert, createParser } from "gramloom";
import { expect, onTestFinished, test, vi } from "vitest";
import { randomFrom } from "../support/random.ts";
import { derive, outcomeOf } from "../support/generators/sentences.js";

const jison = createRequire(import.meta.url)("jison");

async function bothParsers(source) {
  // Jison prints its conflicts.
  const print = vi.spyOn(jison, "print").mockImplementation(() => {});
  onTestFinished(() => print.mockRestore());
  const generator = new jison.Generator(source);
  const original = generator.createParser();
  const conversion = convert(source);
  const { default: converted } = await createParser(conversion.grammar);
  const run = (text) => [
    outcomeOf(() => Object.assign(original, { yy: { known: {} } }).parse(text)),
    outcomeOf(() => converted.parse(text, { context: { known: {} } })),
  ];
  return { generator, conversion, run };
}

const spellings = {
  NUMBER: ["0", "12", "2.5"],
  STRING: ['"a b"', '"\\""', "''", "'egg'"],
  NAME: ["flour", "iffy", "cupboard", "mix_2"],
  CUPS: ["cup", "cups"],
  AT_MOST: ["<="],
  AT: ["@"],
  OTHER: ["?", "é", "/"],
  EOF: [""],
};

test("a grammar with a lexer gives Jison's values on texts derived from it", async () => {
  const source = readFileSync(new URL("samples/recipes.jison", import.meta.url), "utf8");
  const { generator, conversion, run } = await bothParsers(source);
  expect(conversion.omissions).toEqual([]);
  const rules = Object.fromEntries(
    Object.keys(generator.nonterminals).map((name) => [
      name,
      generator.productions.filter(({ symbol }) => symbol === name).map(({ handle }) => handle.filter(Boolean)),
    ]),
  );
  const random = randomFrom("recipes");
  const pick = (options) => options[random(options.length)];
  const used = new Set();
  let accepted = 0;
  for (let round = 0; round < 1500; round++) {
    const tokens = derive(rules, "recipe", random, round % 8) ?? [];
    const gaps = [" ", " ", "\n", " # note\n", " /* a\nb */ "];
    const text = tokens.map((token) => pick(spellings[token] ?? [token.toLowerCase()]) + pick(gaps)).join("");
    const [expected, actual] = run(text);
    expect(actual, text).toStrictEqual(expected);
    if (expected === "refused") continue;
    accepted++;
    for (const token of tokens) used.add(token);
  }
  expect(accepted).toBeGreaterThan(1000);
  expect(
    Object.values(rules)
      .flat(2)
      .filter((symbol) => !(symbol in rules) && !used.has(symbol)),
  ).toEqual(["$end"]);
});

const listing = (names) =>
  `%%\nall: list EOF { return $1; };\nlist: { $$ = []; } ${names.map((name) => `| list ${name} { $1.push("${name} " + $2); }`).join(" ")};`;

test.each([
  ["the first rule that matches wins", "", ["a+", "[a-c]+", '"."', "[.-][.-]?"]],
  ["a pattern that ends in a letter ends at a word's end", "", ['"ab"', "a\\d", "[a-c1]", "."]],
  ["a lookahead wins over a later literal", "", ['"a"/"."', '[b]/!"."', '"a"', "[a-c.]"]],
  ["a keyword gives way to a longer name", "", ['"a."|"c"', "[a-c]\\w*", "[\\d-.]"]],
  ["the longest match wins if asked for", "%options flex", ['"a"', '"ab"', "[a-c]+1", "[a-c1.-]"]],
  ["case is ignored if asked for", "%options case-insensitive", ['"AB"', "[A-C]\\w*", "[^A-C]"]],
])("in a lexer, %s", async (_, options, patterns) => {
  const names = patterns.map((_, index) => `T${index}`);
  const lines = patterns.map((pattern, index) => `${pattern} return '${names[index]}';\n`);
  const { run } = await bothParsers(
    `%lex\n${options}\n%%\n\\s+ {}\n${lines.join("")}<<EOF>> return 'EOF';\n/lex\n${listing(names)}`,
  );
  const random = randomFrom(patterns.join());
  const found = new Set();
  for (let round = 0; round < 500; round++) {
    const text = Array.from({ length: 1 + random(5) }, () => "aabbc1.- "[random(9)]).join("");
    const [expected, actual] = run(text);
    if (expected !== "refused") expect(actual, text).toEqual(expected);
    for (const token of expected.value ?? []) found.add(token.split(" ")[0]);
  }
  expect(found).toEqual(new Set(names));
});

test.each([
  ["no action returns", "s: s X { $$ = 1; } | X;"],
  ["a rule below the start returns", "s: t; t: X X { return $2; } | X { $$ = 1; };"],
  ["an action accepts", "s: X { YYACCEPT; } | X X { return 2; };"],
])("parse gives the same where %s", async (_, rules) => {
  const { run } = await bothParsers(`%lex\n%%\n[x] return 'X';\n/lex\n%%\n${rules}`);
  for (const text of ["x", "xx"]) {
    const [expected, actual] = run(text);
    expect(expected).toHaveProperty("value");
    expect(actual).toEqual(expected);
  }
});
