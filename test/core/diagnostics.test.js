import { readFileSync } from "node:fs";
import { analyze, compile } from "gramloom";
import { expect, test } from "vitest";
import { randomFrom } from "../support/random.ts";

// Each grammar has one problem, and « stands where it must be reported.
test.each([
  ["syntax", 'A = "a" «{ x };', /=>/],
  ["syntax", 'A = "a" => (1 +«);', /not valid TypeScript/],
  ["syntax", 'A = ("a" %«x);\nprecedence { left x; }', /after the group/],
  ["syntax", 'option lookahead = «0;\nA = "a";', /from 1 to 8/],
  ["syntax", 'A = "a" x:«/b+/;', /token Name = /],
  ["syntax", "A = @«[a-z]+;", /token Name = /],
  ["syntax", 'A = "a" !«/b/;', /token Name = /],
  ["syntax", 'A = "a" «/ "b" / "c";', /separated by `\|`/],
  ["syntax", 'const «limit = 9;\nA = "a";', /Move this to a module, and `import/],
  ["syntax", 'A = "a";\nexport «function f() {}', /Move this to a module/],
  ["syntax", '«{ let depth = 0 }\nA = "a";', /Move this to a module/],
  ["syntax", 'const «Digits = /\\d+/;\nA = "a";', /`fragment`/],
  ["conflict", 'A = «"[" list<"a"?, ","> "]";', /Write `list1<"a"\?, ",">` to allow gaps, or `trailingList<"a", ",">`/],
  ["conflict", 'A = "[" trailingList<«B, ","> "]";\nB = "a"?;', /B can be empty.*`list1<B, ",">`/],
  ["file-not-found", 'include «"./nowhere.grammar";\nA = "a";', /nowhere/],
  ["undefined-name", 'A = «Itme;\nItem = "a";', /Did you mean Item\?/],
  ["undefined-name", "token T = /«{Digts}/;\nfragment Digits = /\\d+/;\nA = T;", /Did you mean Digits\?/],
  ["undefined-name", 'option «fork = 2;\nA = "a";', /Did you mean forks\?/],
  ["undefined-name", 'A = name:"a" => ($span.«nmae);', /Did you mean name\?/],
  ["duplicate-name", 'A = "a";\n«A = "b";', /on line 1/],
  ["duplicate-name", "word V = /a+/;\nword «W = /b+/;\nA = V W;", /one `word`/],
  ["bad-reference", 'A = «Pair<"a">;\nPair<K, V> = K V;', /takes 2 arguments/],
  ["bad-reference", "skip Space = / +/;\nA = «Space;", /skip/],
  ["bad-reference", 'attribute x;\nA = "a" %«x;', /an attribute, not a level/],
  ["empty-token", "token T = «/a*/;\nA = T;", /`\+` for `\*`/],
  ["empty-token", 'A = «"";', /\(\)/],
  ["bad-pattern", "token T = /a/«g;\nA = T;", /flags/],
  ["bad-pattern", "token T = /«+/;\nA = T;", /nothing to repeat/],
  ["unproductive", 'A = "a" B;\n«B = "b" C;\nC = "c" B;', /through C/],
  ["unproductive", '«A = !"a" "a";', /restrictions/],
  ["unproductive", '«A = "a" ("b" A => (1));', /needs A again\./],
  ["unproductive", 'A = "a" B?;\n«B = (!"b" "b" => (1));', /^B matches no text/],
  ["cycle", '«A = B | "a";\nB = A;', /through B/],
  ["cycle", 'A = «B*;\nB = "b"?;', /can be empty/],
  ["reserved-label", 'A = «start:"a";', /start/],
  ["reserved-label", 'A = «class:"a" => (1);', /class/],
  ["mixed-value", 'A = x:"a" «@"b";', /Keep one/],
  ["limit", 'A = Grow<"a">;\nGrow<X> = X | «Grow<(X X)>;', /never stops growing/],
  ["limit", "token T = «/(a|b)*a(a|b){14}/;\nA = T;", /too large/],
  ["unused", 'A = "a";\n«B = "b";', /B/],
  ["missing-word", 'token «Name = /[a-z]+/;\nA = "let" Name;', /word/],
  ["shadowed-token", "token T = /[0-9]+/;\ntoken «U = /[01]+/;\nA = T | U U;", /U/],
  ["shadowed-token", 'word W = /[a-z]+/;\ntoken «U = /[a-z]+/;\nA = "if" | W | U U;', /U can never win/],
  ["shadowed-token", 'word W = /[a-z]+/;\ntoken «U = /[a-c]+/;\nA = "if" (W | U U);', /U can never win/],
  ["unproved-forks", 'option forks = 2;\nA = «A A | "a";', /limit/],
])("%s in %j", (code, marked, wording) => {
  const before = marked.slice(0, marked.indexOf("«")).split("\n");
  const { ok, diagnostics } = analyze(marked.replace("«", ""));
  const reported = diagnostics.filter((other) => other.code === code || other.severity === "error");
  const place = { line: before.length, column: before.at(-1).length + 1 };
  expect(reported).toMatchObject([{ code, ...place, message: expect.stringMatching(wording) }]);
  expect(ok).toBe(reported[0].severity === "warning");
});

test("a token that wins on the keywords, which the word never matches, is not shadowed", () => {
  expect(analyze('word W = /[a-z]+/; token U = /[a-z]+/; A = "if" "(" (W | U U);').diagnostics).toEqual([]);
});

test("a grammar with a slip in it compiles, or gets errors that lie within it", () => {
  const manual = ["language", "conflicts"].map((page) => readFileSync(`docs/${page}.md`, "utf8")).join("");
  const grammars = manual.match(/(?<=^```grammar\n)[^]*?(?=^```)/gm);
  const random = randomFrom(process.env.GRAMLOOM_SEED ?? "slips");
  const pick = (choices) => choices[random(choices.length)];
  const codes = new Set();
  for (let run = 0; run < 500; run++) {
    const pieces = pick(grammars).match(/"[^"\n]*"|\w+|\s+|[^]/g);
    pieces.splice(
      random(pieces.length),
      random(2),
      pick(["", pick(pieces), pick(["?", "*", "|", "()", "@", " $eof "])]),
    );
    const source = pieces.join("");
    const { ok, diagnostics } = analyze(source);
    expect(ok, source).toBe(diagnostics.every(({ severity }) => severity === "warning"));
    if (ok) compile(source);
    for (const { code, line, column, message } of diagnostics) {
      codes.add(code);
      expect(column, source).toBeLessThanOrEqual(source.split("\n")[line - 1].length + 1);
      expect(message, source).not.toMatch(/undefined|NaN|\[object/);
    }
  }
  expect([...codes]).toEqual(expect.arrayContaining(["syntax", "undefined-name", "cycle", "conflict"]));
});
