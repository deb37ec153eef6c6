// Hover, completion, the outline, folding and formatting.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { mutate } from "../support/generators/mutate.js";
import { randomFrom } from "../support/random.ts";
import { sharedEditor } from "./editor.js";

const open = sharedEditor();

const source = `import { helper } from "./helper.ts";
skip Space = /\\s+/;
fragment Digit = /\\d/;
token Num = /{Digit}+/;
word Name = /[a-z]+/;
precedence {
  left sum;
}
attribute call;
flag Loud;

// What a program
// is made of.
Stmt "a statement" = "go" what:Expr[call] ";" | [+Loud] "!";
Expr =
    a:Expr "+" b:Expr %sum -> Add
  | name:Name "(" args:list<Expr, ","> ")" has call -> Call
  | Value;
Value: number = digits:Num => {
  return helper(digits);
};
Spare<X> = X?;
Unused = "\`" Value;
`;

describe("hover", () => {
  async function hoverAt(before, editor) {
    const own = editor ?? (await open({ "a.grammar": source }));
    own.moveTo("a.grammar", own.documentOf("a.grammar").getText().indexOf(before) + before.length);
    return (await own.ask("hover"))?.contents.value;
  }

  test("gives a rule's type, its first tokens and a shortest example that obeys its bounds", async () => {
    expect(await hoverAt("made of.\n")).toBe(`\`\`\`gramloom
// What a program
// is made of.
Stmt "a statement"
\`\`\`

\`\`\`typescript
type Stmt = StmtNode | "!";
\`\`\`

Begins with: \`"go"\`

Shortest example: \`go a ( ) ;\``);
  });

  test.each([
    ["what:", /type Expr = Add \| Call \| Value;[^]*Begins with: `Name` `Num`\n\nShortest example: `1`$/],
    ["digits:", /token Num = \/\{Digit\}\+\/;\n```\n\nShortest example: `1`$/],
    ["return helper(", /digits: string/],
    ['"(" ', /args: Expr\[\]/],
    ["%", /left sum;/],
    ["X?;\n", /interface Unused \{[^]*children: \["`", Value\];[^]*Shortest example: `` ` 1 ``$/],
  ])("after %s", async (before, expected) => expect(await hoverAt(before)).toMatch(expected));

  test("goes on answering while another rule is half-typed", async () => {
    const editor = await open({ "a.grammar": source });
    await editor.expectProblems(
      "a.grammar",
      ["unused Spare", "unused Unused", 'unused [+Loud] "!"'].sort(
        (a, b) => source.indexOf(a.slice(7)) - source.indexOf(b.slice(7)),
      ),
    );
    await editor.edit("a.grammar", source.replace("Spare<X> = X?;", "Spare = (Num |"));
    expect(await hoverAt("what:", editor)).toContain("type Expr = Add | Call | Value;");
    expect(await hoverAt("skip Space = /", editor)).toBeUndefined();
  });
});

const items =
  "Stmt Expr Value Spare Unused New Num Name list list1 trailingList trailingList1 $eof $newline $space $word";
const variables = "$text $start $end $span $context $fail helper";

test.each([
  ["New = ‸", `${items} do`],
  ['New<T> = "a" (x:Nu‸', `T ${items}`.replace(" $eof $newline $space", "")],
  ["New = Expr %‸", "sum"],
  ["New = Expr[‸];", "sum call"],
  ["New = Expr[+‸", "Loud"],
  ["New = Expr has ‸", "call"],
  ["New = p:Expr q:Expr has call if ‸", "p q"],
  ["New = Expr -> ‸", "Add Call"],
  ["New = p:Expr (q:Num)? r:(s:Num) => (f([‸", `p q r ${variables}`],
  ["New = p:Expr do { `${‸} } q:Num;", `p ${variables}`],
  ["New = p:Expr => ($span.‸);", "p"],
  ["New = p:Expr => (p.‸);", ""],
  ["token New = /a{Di‸}/;", "Digit Num Name New"],
  ["option conflicts = ‸", "error yacc"],
  ["override ‸", /Stmt.*token/],
  ["prec‸", /precedence.*token/],
  ['New = "a‸";', ""],
  ["// New = ‸", ""],
])("completion at %s", async (line, expected) => {
  const editor = await open({ "a.grammar": `${source}${line}\nskip Last = /#/;\n` });
  const labels = (await editor.ask("completion")).map(({ label }) => label);
  if (expected instanceof RegExp) expect(labels.join(" ")).toMatch(expected);
  else expect(labels.sort()).toEqual(expected.split(" ").filter(Boolean).sort());
});

test("the outline and the folds, also of a text with mistakes", async () => {
  const editor = await open({ "a.grammar": source.replace("flag Loud;", "flag Loud") });
  const symbols = await editor.ask("documentSymbol");
  expect(
    symbols.map(({ name, detail, children }) => [detail, name, ...children.map((own) => own.name)].join(" ")),
  ).toEqual([
    "skip Space",
    "fragment Digit",
    "token Num",
    "token Name",
    "level sum",
    "attribute call",
    "flag Loud",
    "rule Stmt",
    "rule Expr Add Call",
    "rule Value",
    "rule Spare",
    "rule Unused",
  ]);
  expect(await editor.ask("foldingRange")).toEqual([
    { startLine: 5, endLine: 7 },
    { startLine: 11, endLine: 12, kind: "comment" },
    { startLine: 14, endLine: 17 },
    { startLine: 18, endLine: 20 },
  ]);
});

test("formatting keeps the line ends, and leaves a text with a syntax error alone", async () => {
  const editor = await open({ "a.grammar": '// é\r\nA=B\r\n|"a";B="b";\r\n' });
  const edits = await editor.ask("formatting", { options: { tabSize: 4, insertSpaces: false } });
  expect(editor.applied({ changes: { [editor.documentOf("a.grammar").uri]: edits } })).toEqual({
    "a.grammar": '// é\r\nA =\r\n    B\r\n  | "a";\r\nB = "b";\r\n',
  });
  await editor.edit("a.grammar", "A=(");
  expect(await editor.ask("formatting")).toBeNull();
});

test("no request fails on a damaged text", async () => {
  const random = randomFrom(process.env.GRAMLOOM_SEED ?? 1);
  const pieces = '| ; = ( ) { } [ ] < > -> => % " / /* ` has if do extend token $context: include \n'.split(" ");
  const samples = [source, readFileSync("test/core/format/messy.txt", "utf8")];
  const editor = await open({ "a.grammar": "" });
  let answers = 0;
  for (let round = 0; round < 25 * (process.env.GRAMLOOM_RUNS ?? 1); round++) {
    const text = mutate(samples[round % 2], pieces, random);
    await editor.edit("a.grammar", text);
    for (const method of [
      "documentSymbol",
      "foldingRange",
      "formatting",
      "completion",
      "completion",
      "hover",
      "hover",
      "definition",
      "documentHighlight",
    ]) {
      editor.moveTo("a.grammar", random(text.length + 1));
      answers += +!!(await editor
        .ask(method)
        .catch((cause) => Promise.reject(new Error(`${method} on:\n${text}`, { cause }))));
    }
  }
  expect(answers).toBeGreaterThan(100);
});
