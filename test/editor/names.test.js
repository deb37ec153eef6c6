// Definition, references and rename.
import { analyze } from "gramloom";
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./editor.js";

const open = sharedEditor();

// `§key` is an occurrence of the thing with that key, `¶key` a declaration of it, and `§§key` a shorthand property.
// Most things have one and the same name, so that only their scopes tell them apart.
const nameOf = (key) =>
  ({ token: "Num", fragment: "Digit", skip: "Space", flag: "In", attribute: "p", open: "Open" })[key] ?? "x";
const project = {
  "main.grammar": `include "./base.grammar";
start §rule, Other;
extend precedence after §level { left tighter; }
layout End = newline after §token outside §open ")" except §skip;
extend §rule = §open ¶shared:§rule[§level, §attribute] ")" %tighter -> x;
Other: §rule[] | { x: 1 } =
    ¶a:§token ("," ¶a:§token)* do { §a.push($span.§a); } End => {
      { const { §§span } = $span; }
      const copy: typeof §a = { §§a, x: "x", y: \`x\${§a}\` }.x; // x
      { const x = 1; x; }
      try { [1].map((x) => x); } catch (x) { x; }
      x: for (const own of §a) break x;
      return copy as unknown as §rule[];
    }
  | "!" ¶b:(¶c:§token => (§c) | ¶d:"d" do { §d; }) => (§b)
  | "?" Many<¶e:§rule[+§flag]> ¶f:§token => (function () { return §f; });
Many<¶parameter>: §parameter[] = "<" item:§parameter => ([item as §parameter]);
`,
  "base.grammar": `skip ¶skip = / +/;
skip Lines = /\\n/;
fragment ¶fragment = /\\d/;
token ¶token = /{§fragment}+[{Digit}]?/;
token ¶open = "(";
token Two = /{§token}!/;
precedence { left ¶level; }
attribute ¶attribute;
flag ¶flag;
¶rule has §attribute if §shared =
    ¶shared:§rule "+" y:§token %§level has §attribute if §shared
  | [+§flag] "in" Two
  | §token has §attribute;
`,
  "dialect.grammar": 'include "./base.grammar";\noverride token ¶token = /0/;\nAll = §rule;\n',
  "unrelated.grammar": "token Num = /1/; x = x:Num;",
};
const marker = /(§§|§|¶)([a-z]+)/g;

function render(text, renamed) {
  return text.replace(marker, (_, sign, key) => {
    const isSpan = key === "span";
    if ((isSpan ? "a" : key) !== renamed) return nameOf(key);
    return sign !== "§§" ? "fresh" : isSpan ? "fresh: x" : "x: fresh";
  });
}

const rendered = (renamed) =>
  Object.fromEntries(Object.entries(project).map(([name, text]) => [name, render(text, renamed)]));

const marks = Object.entries(project).flatMap(([file, text]) =>
  [...text.matchAll(marker)].map(({ 1: sign, 2: key, index }) => {
    const lines = render(text.slice(0, index)).split("\n");
    return {
      file,
      key: key === "span" ? "a" : key,
      declares: sign === "¶",
      offset: lines.join("\n").length,
      place: `${file}:${lines.length}:${lines.at(-1).length + 1}`,
    };
  }),
);

test("the grammars of these tests are valid", async () => {
  const { project: folder } = await open(rendered());
  for (const name of ["main.grammar", "dialect.grammar"]) {
    const { diagnostics } = analyze(folder.read(name), { filename: folder.path(name), engine: "earley" });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  }
});

test.each([...new Set(marks.map(({ key }) => key))])(
  "from each occurrence of the %s, all of them are found and renamed",
  async (key) => {
    const editor = await open(rendered());
    const own = marks.filter((mark) => mark.key === key);
    const placesOf = (some) => some.map(({ place }) => place).sort();
    const found = async (...request) => (await editor.ask(...request)).map(editor.placeOf).sort();
    for (const { file, offset, place } of own) {
      editor.moveTo(file, offset);
      expect(await found("definition"), place).toEqual(placesOf(own.filter(({ declares }) => declares)));
      expect(await found("references", { context: { includeDeclaration: true } }), place).toEqual(placesOf(own));
      expect({ ...rendered(), ...editor.applied(await editor.ask("rename", { newName: "fresh" })) }, place).toEqual(
        rendered(key),
      );
    }
  },
);

test("as in yacc, a token's name may be its level", async () => {
  const source = (name) =>
    `option conflicts = yacc; token ${name} = "+"; precedence { left ${name}; } A = A ${name} A %${name} | "a";`;
  const editor = await open({ "a.grammar": source("Plus").replace("%", "%‸") });
  expect(editor.applied(await editor.ask("rename", { newName: "Add" }))).toEqual({ "a.grammar": source("Add") });
});

test("the tokens of a lexer are declared in lists", async () => {
  const editor = await open({ "a.grammar": "lexer (() => []);\ntoken A, B: number;\nS = A ‸B;" });
  expect((await editor.ask("definition")).map(editor.placeOf)).toEqual(["a.grammar:2:10"]);
  await editor.expectProblems("a.grammar", []);
});

test("an include leads to its file, and a name is found past a half-typed rule", async () => {
  const editor = await open({ "a.grammar": 'include "./‸b.grammar";', "b.grammar": 'C = (x:"c" => {\nB = "b";' });
  expect((await editor.ask("definition")).map(editor.placeOf)).toEqual(["b.grammar:1:1"]);
  await editor.edit("a.grammar", 'include "./b.grammar";\nA = ("a" | ‸B');
  expect((await editor.ask("definition")).map(editor.placeOf)).toEqual(["b.grammar:2:1"]);
});

describe("a renaming is refused", () => {
  test.each([
    ['‸A = B; B = "b";', "B", /B is in use already, at a\.grammar:1/],
    ['‸A = "a";', "1st", /is not a name/],
    ['‸A = "a";', "has", /word of the notation/],
    ['A = T<"a">; T<X> = X ‸B; B = "b";', "X", /X is in use already/],
    ['A = T<"a">; T<‸X> = X B; B = "b";', "B", /B is in use already/],
    ['A: B[] = B => ([]); ‸B = "b";', "Map", /would mean something else/],
    ['A = ‸a:"a" b:"b";', "b", /a label b already/],
    ['A = ‸a:"a";', "start", /Every node has the field start/],
    ['A = ‸a:"a" => (a);', "class", /could not use class/],
    ['A = ‸a:"a" => ([1].map((b) => a + b));', "b", /has a variable b already/],
    ['A = ‸a:"a" => (Number(a));', "Number", /has a variable Number already/],
    ['A = ‸a:"a" => (a a);', "b", /has a syntax error/],
    ['A = ‸B;\nB = "b";\nC = => ( B', "D", /a\.grammar:3 mentions B and has a syntax error/],
    ["A = ‸B;", "C", /not declared/],
    ['include "./node_modules/p/p.grammar"; A = ‸P;', "Q", /belongs to an installed package/],
  ])("in %s, to %s", async (source, newName, reason) => {
    const editor = await open({ "a.grammar": source, "node_modules/p/p.grammar": 'P = "p";' });
    await expect(editor.ask("rename", { newName })).rejects.toThrow(reason);
  });
});
