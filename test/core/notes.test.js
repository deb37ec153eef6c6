import { readFileSync } from "node:fs";
import { analyze, compile } from "gramloom";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { randomFrom } from "../support/random.ts";

const basics = String.raw`skip Space = /\s+/; word Name = /[a-z]+/; `;

// « stands where the one note must be.
test.each([
  ["null-in-list", 'A = (xs:"a" ",")* xs:«"a"?;', /Write `\(xs:"a"\)\?`/],
  ["null-in-list", 'A = L<"a"> L<"b">;\nL<X> = "(" xs:X ("," xs:«X?)? ")" => (xs);', /array xs/],
  ["dead-pattern", "token T = /\\d+|«0x[\\da-f]+/;\nA = T;", /`\\d\+` matches first/],
  ["dead-pattern", "token T = /#(<|>|«<=)/;\nA = T;", /"<=", `<` matches first/],
  ["dead-pattern", "fragment F = /a|«ab/i;\ntoken T = /x{F}/; token U = /y{F}/;\nA = T U;", /"ab"/],
  ["ignored-type", 'A: «number = "a" | "b" -> B;', /no alternative of A/],
  ["word-prefix", `${basics}A = «"#if" Name;`, /"#ifif" reads as "#if" and then Name.*\n.*\/#if\(\?!\\w\)\//],
  ["word-prefix", `${basics}A = «".end"i "now";`, /\/\\\.end\(\?!\\w\)\/i/],
])("%s in %j", (code, marked, wording) => {
  const before = marked.slice(0, marked.indexOf("«")).split("\n");
  const source = marked.replace("«", "");
  const place = { line: before.length, column: before.at(-1).length + 1 };
  expect(analyze(source)).toMatchObject({
    ok: true,
    diagnostics: [],
    notes: [{ severity: "note", code, ...place, message: expect.stringMatching(wording) }],
  });
  expect(compile(source).warnings).toEqual([]);
});

test.each([
  'A = (xs:"a" ",")* (xs:"a")?;',
  'A = xs:"a"? ("," xs:"a"?)*;',
  "token T = /0x[\\da-f]+|\\d+/; A = T;",
  "token T = /(a|ab)c/; A = T;",
  "token T = /a|[ab]|c/; A = T;",
  "token T = /a(?!b)|ab/; A = T;",
  "fragment F = /a|ab/; token T = /x{F}/; token U = /y{F}c/; A = T U;",
  'A: number = "a" => (1) | "(" @A ")";',
  `${basics}A = "#if" "(" Name ")";`,
  `${basics}token Hex = /[0-9a-f]+/; A = "0x" Hex;`,
  String.raw`${basics}token If = /#if(?!\w)/; A = If Name;`,
  'token Name = /[a-z]+/; A = "-f" Name;',
  'A: number = "a" Missing;',
])("no note in %j", (source) => {
  expect(analyze(source).notes).toEqual([]);
});

test.each(globSync("examples/*/{.,src}/*.grammar"))("no note in %s", (filename) => {
  expect(analyze(readFileSync(filename, "utf8"), { filename })).toMatchObject({ ok: true, notes: [] });
});

test("the alternatives that are called dead are those that a RegExp never takes", () => {
  const random = randomFrom("dead");
  const piece = () => ["a", "b", "[ab]", "a+", "b?a", "ab"][random(6)];
  const texts = [""];
  for (const text of texts) if (text.length < 7) texts.push(`${text}a`, `${text}b`);
  let dead = 0;
  for (let run = 0; run < 60; run++) {
    const alternatives = Array.from({ length: 3 }, () => piece() + (random(2) ? piece() : ""));
    const native = new RegExp(`^(?:${alternatives.map((own) => `(${own})`).join("|")})`);
    const taken = new Set(texts.map((text) => native.exec(text)?.findLastIndex(Boolean)));
    const source = `token T = /${alternatives.join("|")}/; A = T;`;
    const noted = analyze(source).notes.map(({ column }) => source.slice(0, column).split("|").length);
    expect(noted, source).toEqual([1, 2, 3].filter((number) => !taken.has(number)));
    dead += noted.length;
  }
  expect(dead).toBeGreaterThan(20);
});
