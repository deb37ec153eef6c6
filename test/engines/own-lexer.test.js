// Grammars that name their own lexer, on every deterministic engine.
import fc from "fast-check";
import { analyze, compile, createParser } from "gramloom";
import { describe, expect, test } from "vitest";
import { analyzeValid, expectParsesAsDerived } from "../support/agreement.js";
import { prefixedGrammars } from "../support/generators/engine-grammars.js";
import { bnfGrammars, extendedGrammars, operatorGrammars } from "../support/generators/grammars.js";
import { randomFrom } from "../support/random.ts";
import { forAll } from "../support/runs.js";

const engines = ["auto", "descent", "lr", "recur", "compact", "elr", "graph"];

const rules = `
  Program = body:Statement*;
  Statement = mark:Mark "let" name:Name "=" value:Sum ";" -> Let | "{" body:Statement* "}" -> Block | @Sum ";";
  Mark = bang:"!"?;
  Sum = first:Atom (ops:("+" | "-") rest:Atom)*;
  Atom = n:Num => ([n, $span.n, $text]) | Name | "(" items:list<Sum, ","> ")" => ({ items, at: [$start, $end] });`;
const scanned = String.raw`skip Space = /\s+/; skip Comment = /#.*/; word Name = /[a-z]+/; token Num = /\d+/; ${rules}`;
const lexed = String.raw`
  lexer (function* (text: string) {
    for (const { 0: found, index } of text.matchAll(/\s+|#.*|[a-z]+|\d+|./g)) {
      const kinds = { Space: /^\s/, Comment: /^#/, let: /^let$/, Name: /^[a-z]/, Num: /^\d/ };
      const type = Object.keys(kinds).find((kind) => kinds[kind].test(found)) ?? found;
      yield { type, start: index, end: index + found.length };
    }
  });
  skip Space, Comment; token Name, Num; ${rules}`;

function outcome(work) {
  try {
    return work();
  } catch ({ name, code, offset, line, column, found, expected }) {
    return { name, code, offset, line, column, found, expected };
  }
}

describe.each(engines)("on %s", (engine) => {
  test("values, trees, comments and errors are those of the same grammar with patterns", async () => {
    const [mine, theirs] = await Promise.all([lexed, scanned].map((source) => createParser(source, { engine })));
    const random = randomFrom(engine);
    const statements = ["let a = 1 + b ;", "! let c = ( ) ;", "{ }", "{ let d = ( 2 , e - 3 ) ; }", "f ;"];
    const kinds = new Set();
    for (let round = 0; round < 150; round++) {
      const tokens = Array.from({ length: random(4) }, () => statements[random(5)].split(" ")).flat();
      if (round % 2) tokens.splice(random(tokens.length + 1), random(2), ["", "?", "}", "7", "("][random(5)]);
      const text = tokens.map((token) => [" ", "\n ", " # note\n"][random(3)] + token).join("") + " ".repeat(random(2));
      const read = (module) =>
        [module.default.parse, module.parseTree, module.parseWithComments].map((parse) => outcome(() => parse(text)));
      const expected = read(theirs);
      expect(read(mine), text).toEqual(expected);
      kinds.add(expected[0].name ?? expected[0].type);
    }
    expect(kinds).toEqual(new Set(["Program", "ParseError"]));
  });

  test("a token is taken once, after the actions that do not need it", async () => {
    const { default: parser } = await createParser(
      String.raw`
      lexer (function* (text, { log, types }) {
        try {
          for (const { 0: word, index } of text.matchAll(/\S+/g)) {
            log.push(word);
            yield { type: types.has(word) ? "Type" : /^\w$/.test(word) ? "Name" : word, start: index, end: index + word.length };
          }
          log.push("end");
        } finally {
          log.push("closed");
        }
      });
      token Name, Type;
      File = Opening Statement*;
      Opening = () => ($context.log.push("open"));
      Statement =
          "typedef" name:Name ";" => { $context.types.add(name); $context.log.push("declared"); }
        | "{" do { $context.log.push("scope"); } Statement* "}"
        | Type "*" Name ";" => ($context.log.push("pointer"))
        | Name "*" Name ";" => ($context.log.push("product"));`,
      { engine },
    );
    const logOf = (text) => {
      const context = { log: [], types: new Set() };
      const { name = "" } = outcome(() => parser.parse(text, { context }));
      return [...context.log, name].join(" ").trim();
    };
    expect(logOf("a * b ; typedef a ; a * b ; { }")).toBe(
      "open a * b ; product typedef a ; declared a * b ; pointer { scope } end closed",
    );
    expect(logOf("a * * b ;")).toBe("open a * * closed ParseError");
  });

  test("tokens may have values of their own, and no text", async () => {
    const { default: parser, parseTree } = await createParser(
      `lexer ((text, tokens) => tokens); token Num: number; token End; token Plus = "+";
       Sum = a:Num Plus b:Num ends:End*;`,
      { engine },
    );
    const context = [
      { type: "Num", start: 1, end: 2, value: 1 },
      { type: "Plus", start: 2, end: 3 },
      { type: "Num", start: 3, end: 4, value: null },
      { type: "End", start: 4, end: 4 },
      { type: "End", start: 4, end: 4 },
    ];
    expect(parser.parse(" 1+2", { context })).toEqual({ type: "Sum", start: 1, end: 4, a: 1, b: null, ends: ["", ""] });
    expect(
      parseTree(" 1+2", { context })
        .children.map(({ type }) => type)
        .join(),
    ).toBe('$Skipped,Num,"+",Num,End,End');
  });
});

const words = String.raw`lexer ((text) => [...text.matchAll(/\S+/g)].map(({ 0: type, index }) => ({ type, start: index, end: index + type.length })));`;

test.each(engines)("on %s, random grammars with a lexer give what brute force does", async (engine) => {
  const lexer = `${words.replace("({ type,", '({ type: type === "c" ? "C" : type,')} token C;`;
  const predictable = [
    extendedGrammars({ letters: "abcdefgh" }),
    extendedGrammars({ marks: true }),
    prefixedGrammars(),
  ];
  const grammars = fc.oneof(...predictable, ...(engine === "descent" ? [] : [bnfGrammars(), operatorGrammars()]));
  const seen = await forAll(grammars, 30, (scanning) => {
    const grammar = { ...scanning, source: scanning.source.replace(/^skip .*?\/c\/;/m, () => lexer) };
    expect(grammar.source).toContain("lexer");
    return analyzeValid(grammar, { engine })?.ok ? expectParsesAsDerived(grammar, { engine }, { texts: 8 }) : "refused";
  });
  expect(Math.min(seen.value, seen.unexpected)).toBeGreaterThan(4);
});

test.each(["lr", "graph"])("%s looks further ahead without taking a token twice", async (engine) => {
  const source = `${words} S = @A "x" "y" | @B "x" "z" | @C "x"; A = "a" => (1); B = "a" => (2); C = "a" => (3);`;
  const { default: parser } = await createParser(source, { engine });
  expect(["a x y", "a x z", "a x"].map((text) => parser.parse(text))).toEqual([1, 2, 3]);
});

test.each([
  ["auto", `S = "a" !"b" Rest; Rest = "b" | "c";`, "a c", "a b"],
  ["elr", `S = A Rest; A = "a" !"b"; Rest = "b" | "c";`, "a c", "a b"],
  ["graph", `S = A Rest; A = "a" !"b"; Rest = "b" | "c";`, "a c", "a b"],
  ["lr", `S = A Rest; A = "a" !"b"; Rest = "b" | "c";`, "a c", "a b"],
  ...["lr", "compact", "elr", "graph"].map((engine) => [
    engine,
    `precedence { nonassoc c; } E = E "<" E %c | "a";`,
    "a < a",
    "a < a < a",
  ]),
  ["lr", `option conflicts = yacc; precedence { nonassoc "<"; } E = E "<" E %"<" | "a";`, "a < a", "a < a < a"],
])("a reduction that is made early passes over no error: %s, %s", async (engine, source, good, bad) => {
  const { default: parser, ParseError } = await createParser(`${words} ${source}`, { engine });
  expect(parser.parse(good).end).toBe(good.length);
  expect(() => parser.parse(bad)).toThrow(ParseError);
});

test("messages name the token that the lexer gave", async () => {
  const { default: parser } = await createParser(lexed);
  expect(() => parser.parse("a;\nlet 12")).toThrow(
    'input:2:5: Expected Name, but found Num "12" in Let, which began at 2:1',
  );
  expect(() => parser.parse("{{{{", { maxDepth: 2 })).toThrow("nested too deeply");
});

test.each([
  [null, /iterable/],
  [[{ type: "a", offset: 0 }], /start undefined/],
  [[{ type: "a", start: 0, end: 3 }], /from 0 to 2/],
  [
    [
      { type: "a", start: 0, end: 2 },
      { type: "a", start: 1, end: 2 },
    ],
    /from 2 to 2/,
  ],
])("a lexer that gives %j is told so", async (context, message) => {
  const { default: parser } = await createParser('lexer ((text, tokens) => tokens); S = "a"*;');
  expect(() => parser.parse("aa", { context })).toThrow(message);
});

test.each([
  ["token A = /a/; S = A;", /patterns/],
  ["skip Space = /a/; S = 'b';", /skip Space;/],
  ["layout N = newline; S = N;", /layout/],
  ["external token A = (() => 1); S = A;", /external/],
  ["fallback F = $eof; S = 'a' F;", /fallback/],
  ["S = 'a' $newline 'b';", /\$newline/],
  ["S = 'a'i;", /ignores case/],
  ["reserved 'a'; S = 'a';", /reserved/],
  ["general S = 'a';", /general/],
  ["option engine = earley; S = 'a';", /earley/],
  ["option forks = 2; S = 'a';", /forks/],
])("what needs the scanner is refused: %s", (source, message) => {
  expect(analyze(`${words} ${source}`).diagnostics).toContainEqual(
    expect.objectContaining({ code: "needs-scanner", message: expect.stringMatching(message) }),
  );
});

test.each([
  ["token A, B; S = A B;", ["syntax", "syntax"]],
  ["lexer lex; S = 'a';", ["undefined-name"]],
  [`${words} ${words} S = 'a';`, ["duplicate-name"]],
  [`${words} token A; S = A "A";`, ["duplicate-name"]],
  [`${words} token A, B; S = A;`, ["unused"]],
  ["lexer = token; token = 'a';", []],
])("declarations are checked: %s", (source, codes) => {
  expect(analyze(source).diagnostics.map(({ code }) => code)).toEqual(codes);
});

test("a conflict is shown in the names of tokens", () => {
  expect(analyze(`${words} token N; E = E "+" E | N;`).conflicts[0].inputs[0]).toBe("N + N + N");
});

test("the types have the tokens' values, and neither they nor the module have what needs the scanner", async () => {
  const source = `import type { Big } from "./big.ts"; ${words} token A, B: Big | null; token C; S = a:A b:B* c:C op:"+";`;
  const { types } = compile(source);
  expect(types).toMatch(/a: \S+Big \| null;\s+b: \(\S+Big \| null\)\[\];\s+c: string;\s+op: string;/);
  const declared = [...types.matchAll(/^export declare \w+ (\w+)/gm)].map(([, name]) => name);
  expect(new Set(Object.keys(await createParser(source)))).toEqual(new Set([...declared, "default"]));
  expect(declared).not.toContain("recover");
});

test("an edit of the lexer or of a token's names is not lost to the remembered plan", async () => {
  const parse = async (type, more) => {
    const source = `lexer (() => [{ type: "${type}", start: 0, end: 1 }]); ${more} S = "a" => (1) | "b" => (2);`;
    return outcome(
      await createParser(source, { filename: "same.grammar" }).then((own) => () => own.default.parse("x")),
    );
  };
  expect([await parse("a", ""), await parse("b", "")]).toEqual([1, 2]);
  expect([await parse("A", 'token A = "a";'), await parse("A", 'token A = "b";')]).toEqual([1, 2]);
});
