// Jison files that are converted with a folder for their modules, against Jison itself.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { convert, createParser, GrammarError } from "gramloom";
import { afterAll, expect, test } from "vitest";
import { derive } from "../support/generators/sentences.js";
import { convertedParser, jisonParser, saveConverted, traceOf } from "../support/jison/oracle.ts";
import { randomFrom } from "../support/random.ts";
import { forAll } from "../support/runs.js";
import { createProject, removeFolder, temporaryFolder } from "../support/tooling/project.js";

const folder = temporaryFolder();
afterAll(() => removeFolder(folder));
let count = 0;

/** Checks that both parsers do the same on each text, and gives the conversion and how each parse ended. */
async function compare(source, texts, { filename = "a.jison", yy = {}, ...options } = {}) {
  const file = { filename: join(folder, filename), source, ...options };
  const original = jisonParser(file);
  const { conversion, parse } = await convertedParser(file, join(folder, `${count++}`));
  const endings = texts.map((text) => {
    const expected = traceOf(original, text, ["log"], yy);
    expect(traceOf(parse, text, ["log"], yy), `${source}\non ${JSON.stringify(text)}`).toEqual(expected);
    return /\w+/.exec(expected.at(-1))[0];
  });
  return { ...conversion, endings };
}

const words = String.raw`\s+ /* skip */
[a-z]+ return 'W'
[0-9]+ return 'N'
[;()] return yytext
<<EOF>> return 'EOF'`;
const file = (rules, { lexer = words, head = "", code = "" } = {}) =>
  `%lex\n${head}\n%%\n${lexer}\n/lex\n${code}\n%%\n${rules}`;
/** Logs each token with all that Jison knows of it. */
const listing = (...tokens) =>
  `all: | all one; one: ${[...tokens, "EOF"].map((token) => `${token} { yy.log("${token}", $1, @1, yyleng, yylineno) }`).join(" | ")};`;

test.each([
  [
    "EOF in a list, read once",
    file("s: l { return $1 }; l: { $$ = [] } | l W { $1.push($2) } | l EOF { $1.push('end') };"),
    "a b",
  ],
  [
    "a return from deep inside",
    file("s: '(' t ')' EOF; t: W { if ($1 == 'stop') return 7; } | N { return; };"),
    "(stop 1",
    "(a)",
    "(1)",
  ],
  [
    "a return of nothing, and a break",
    file(
      "s: t EOF { return $1 }; t: W { $$ = 1; return yy.none; } | N { $$ = 2; for (;;) break; $$++; break; $$ = 9 };",
    ),
    "a",
    "1",
  ],
  [
    "a reduction that wins a state's only cell, before the lexer goes on",
    file("s: t N EOF | W N; t: W { yy.log('t') };", {
      code: "%left N\n%left W",
      lexer: `[1] yy.log(); return 'N'\n${words}`,
    }),
    "a 1",
  ],
  ["YYACCEPT and YYABORT", file("s: W { YYACCEPT } | N { YYABORT };"), "a", "1"],
  ["values below the alternative", file("s: W N t EOF { return $3 }; t: ';' { $$ = [$-1, $0, $1, @-1] };"), "a 1;"],
  [
    "places of empty rules, and @$ changed",
    file("s: W e t EOF { return [@2, @3, @$] }; e: ; t: N { @$.last_line = 9; this._$.own = this.$ };"),
    " a\r\n\n 1",
  ],
  [
    "yytext after a rule",
    file("s: t EOF { return $1 }; t: u { yytext += '!'; $$ = [yytext, yyleng] }; u: W N;"),
    "a 22",
  ],
  [
    "a prologue with state",
    file("s: W W EOF { total += next(); seen = $1; return [next(), total, Parser === parser.Parser, seen] };", {
      code: "%{ var n = 0, total = 010; function next() { for (i = 0; i < 2; i++) n++; return n } %}",
    }),
    "a b",
    "a b",
  ],
  [
    "a var of another action, and words that strict mode reserves",
    file("s: t EOF { var package = [$1]; return { package } }; t: W { package = $1; $$ = package + '\\101' };"),
    "a",
  ],
  [
    "templates over lines",
    file("s: W EOF {\n  return `a\n    ${$1} ${line()}` + yy.none\n};", {
      code: "%{\n    // `\n    const line = () => `x\n  y`;\n%}",
    }),
    "a",
  ],
  [
    "slips that Jison passes over",
    file("%type <x> s\ns: W\\[first] = N, <y> EOF { return $first + yy.none } | W;"),
    "a 1",
  ],
  [
    "recovery",
    file("s: l EOF { return $1 }; l: { $$ = [] } | l W ';' { $1.push($2) } | l error ';' { $1.push(@2) };"),
    "a; 1 b; c;",
    "1; 2; a;",
    "a; 1",
    "a ? b;",
  ],
  [
    "an epilogue that replaces parseError",
    file(
      "s: l EOF; l: | l W | l error N;\n%%\nparser.parseError = function (message, hash) { this.yy.seen.push(message); if (hash.token == ';') throw new Error(this.yy.seen.splice(0).reverse().join().slice(1)) };",
    ),
    "a 1 b c d ;",
  ],
  [
    "an action that steers the lexer",
    file("s: m T EOF { return $2 }; m: '(' { yy.lexer.begin('raw') };", {
      head: "%x raw",
      lexer: `<raw>.+ this.popState(); return 'T'\n${words}`,
    }),
    "(a 1",
  ],
  [
    "conditions on a stack",
    file(listing("W", "D"), {
      head: "%s a\n%x b",
      lexer: `<*>"[" this.pushState(YY_START == 'a' ? 'b' : 'a')\n<a,b>"]" this.popState()\n<b>. yytext = this.topState(1) + this.stateStackSize(); return 'D'\n${words}`,
    }),
    "x[y[z]]w",
  ],
  [
    "unput, less, more and input",
    file(listing("W", "N"), {
      head: "%options ranges",
      lexer: `"#"\\n this.unput("a\\nb")\n"12" this.less(1); return 'N'\n"+" this.more()\n"'" this.input(); return 'W'\n${words}`,
    }),
    "12 +a '\n b",
    "a\n#\n",
  ],
  [
    "reject",
    file("s: N W EOF { return $1 + $2 };", {
      head: "%options backtrack_lexer",
      lexer: `[a-z]+ if (yytext != 'one') { this.reject(); return false } return 'N'\n${words}`,
    }),
    "one two",
  ],
  [
    "several tokens at once",
    file(listing("W", "N"), { code: "%options token-stack", lexer: `"!" return ['W', 'N']\n${words}` }),
    "a!b",
  ],
  [
    "the lexer's own code",
    file(listing("W"), {
      head: "%{\n let seen = 0;\n function cut() { return yytext.slice(++seen) }\n%}",
      lexer: `"<"\\w+ yytext = cut() + this.own() + this.matches.length; return 'W'\n${words}\n%%\nlexer.own = function () { return this.yylineno };`,
    }),
    "<ab\n<cd",
  ],
  [
    "the start of the rest of the text",
    file(listing("W", "N"), { lexer: `^"#" return 'N'\n\\b"1" return 'W'\n${words}` }),
    "a#a1",
  ],
  [
    "a token with an escape in its name",
    file("s: W '\\n' EOF { return 1 };", { lexer: `\\n return '\\n'\n${words}` }),
    "a\n",
  ],
])("%s", async (_, source, ...texts) => {
  const { summary, modules, endings } = await compare(source, [...texts, "", "?"], { yy: { seen: [] } });
  expect({ summary, modules: modules.length }).toEqual({ summary: null, modules: 2 });
  expect(endings[0]).toBe(source.includes("parseError") ? "throws" : "gives");
});

test("yy.parseError is told what Jison tells it", async () => {
  const parseError = (message) => {
    throw new Error(`Told: ${message}`);
  };
  const { endings } = await compare(
    file("s: W W EOF { yy.log() };"),
    ["first\n1 and so on and so forth, and on", "a ?", "a"],
    { yy: { parseError } },
  );
  expect(endings).toEqual(["throws", "throws", "throws"]);
});

test("an action may parse again", async () => {
  const source = file("s: '(' W EOF { return [yy.again($2), yytext, yy.lexer.matched, @2] } | W EOF { return $1 };");
  const { parse } = await convertedParser({ filename: "again.jison", source }, join(folder, "again"));
  const place = { first_line: 1, last_line: 1, first_column: 1, last_column: 2 };
  expect(parse("(a", { again: (text) => parse(`${text}b`) })).toEqual(["ab", "", "(a", place]);
});

test("a grammar without a lexer takes one of another make, and tokenize stops at text that no rule matches", async () => {
  const own =
    "parser.lexer = { setInput(text) { this.rest = [...text] }, lex() { return (this.yytext = this.rest.shift()) } };";
  const { endings, omissions } = await compare(`%%\ns: a b { return $1 + $2 };\n%%\n${own}`, ["ab", "aa"]);
  expect([endings, omissions]).toMatchObject([
    ["gives", "refuses"],
    [{ message: expect.stringContaining("no lexer") }],
  ]);

  const { conversion, path } = saveConverted(
    { filename: "a.jison", source: file(listing("W")) },
    join(folder, "tokens"),
  );
  const { tokenize } = await createParser(conversion.grammar, { filename: path });
  expect(tokenize("a ? b").map(({ kind }) => kind)).toEqual(["token", "skip", "unknown", "skip"]);
});

test("require becomes an import of the same file", async () => {
  writeFileSync(join(folder, "twice.cjs"), "module.exports = (text) => text + text;");
  const code = "%{ var path = require('path') %}";
  const { endings } = await compare(file("s: W EOF { return require('./twice.cjs')(path.sep) };", { code }), ["a"]);
  expect(endings).toEqual(["gives"]);
});

test.each(["bnf", "ebnf"])("the JSON format, with %s", async (format) => {
  const grammar = {
    lex: {
      macros: { digit: "[0-9]" },
      startConditions: { note: 1 },
      rules: [
        ["\\s+", ""],
        ["#", "this.begin('note')"],
        [["note"], ".*", "this.popState()"],
        ["{digit}+", "return 'N'"],
        ["[-*]", "return yytext"],
        ["$", "return 'EOF'"],
      ],
    },
    operators: [
      ["left", "-"],
      ["left", "*"],
      ["right", "SIGN"],
    ],
    moduleInclude: "var base = 10; // of numbers",
    startSymbol: "all",
    [format]: {
      e: [
        ["e - e", "$$ = $1 - $3"],
        ["e * e", "$$ = $1 * $3"],
        ["- e", "$$ = -$2", { prec: "SIGN" }],
        ["n", "$$ = parseInt($1, base)"],
      ].map(([items, ...rest]) => [format === "bnf" ? items : items.replace(/[-*]/, "'$&'"), ...rest]),
      n: ["N"],
      all: [[format === "bnf" ? "e EOF" : "e? EOF", "return $1"]],
    },
  };
  const source = `// A comment\n${JSON.stringify(grammar, null, 2)}`;
  const { endings, summary } = await compare(source, ["1 - -2 * 3 - 4 # note", "1 1"], { filename: "a.json" });
  expect({ endings, summary }).toEqual({ endings: ["gives", "refuses"], summary: null });
  expect(convert(source).summary).toContain("--out");
  expect(() => convert(source.replace('"e EOF"', "1").replace('"e? EOF"', "1"), { out: folder })).toThrow(
    /:\d\d+:\d+: error: Expected an array/,
  );
});

const [tokens, names] = [
  ["A", "B", "C"],
  ["s", "t", "u"],
];
const alternatives = fc.array(
  fc.record({
    body: fc.array(fc.constantFrom(...tokens, ...tokens, ...names, "t", "error"), { maxLength: 3 }),
    prec: fc.option(fc.constantFrom(...tokens), { freq: 2 }),
  }),
  { minLength: 2, maxLength: 3 },
);
const grammars = fc.record({
  levels: fc.array(fc.constantFrom("%left", "%right", "%nonassoc", "// "), { minLength: 3, maxLength: 3 }),
  rules: fc.tuple(alternatives, alternatives, alternatives),
  parserType: fc.constantFrom("lalr", "lalr", "slr"),
});

test("random grammars reduce, recover and call the lexer as Jison's do", async () => {
  const seen = await forAll(grammars, 100, async ({ levels, rules, parserType }) => {
    const printed = rules.map((own, rule) => {
      const lines = own.map(
        ({ body, prec }, index) =>
          `${body.join(" ")} ${prec ? `%prec ${prec}` : ""} { yy.log("${names[rule]}${index}", yytext, @$) }`,
      );
      return `${names[rule]}: ${lines.join(" | ")};`;
    });
    const code = levels.map((kind, index) => `${kind} ${tokens[index]}`).join("\n");
    const source = file(printed.join("\n"), { lexer: "[ABC] yy.log(yytext); return yytext", code });
    let conversion;
    try {
      conversion = convert(source, { out: folder, parserType });
    } catch (error) {
      if (error instanceof GrammarError) return "unproductive";
      throw error;
    }
    if (conversion.summary) return "listed";
    // Rules that nothing uses count towards Jison's SLR lookaheads.
    if (parserType === "slr" && conversion.diagnostics.length) return "unused";
    const random = randomFrom(source);
    const bodies = Object.fromEntries(rules.map((own, rule) => [names[rule], own.map(({ body }) => body)]));
    const texts = Array.from({ length: 25 }, (_, round) =>
      (derive(bodies, "s", random, round % 4) ?? [])
        .map((token) => (token === "error" || !random(9) ? tokens[random(3)] : token))
        .join(""),
    );
    const { endings } = await compare(source, texts, { parserType });
    return [...new Set(endings), ...(conversion.grammar.includes("expectReduceReduce") ? ["reduce/reduce"] : [])];
  });
  expect(Math.min(seen.gives, seen.refuses, seen["reduce/reduce"]), JSON.stringify(seen)).toBeGreaterThan(10);
});

const patterns = [
  '"a"',
  '"ab"',
  '"b"',
  '"<"',
  '"<="',
  '"="',
  '"/"',
  '"//".*',
  "[a-b]\\w*",
  "[a-z_]\\w*",
  "\\d+",
  "a\\d",
  "[<=]",
  '"a"/"<"',
  "[^a\\n]",
  "(a|1)+?b",
  "b{0,2}1",
  "\\n|\\r",
  "A",
];
const lexers = fc.record({
  options: fc.constantFrom("", "", "%options flex", "%options case-insensitive"),
  rules: fc.uniqueArray(fc.constantFrom(...patterns), { minLength: 2, maxLength: 4 }),
  skipped: fc.nat(5),
});

test("random lexers cut up a text as Jison's do, with plain tokens or without", async () => {
  const seen = await forAll(lexers, 70, async ({ options, rules, skipped }) => {
    const used = rules.flatMap((_, index) => (index === skipped ? [] : `T${index}`));
    const lines = rules.map(
      (pattern, index) => `${pattern} ${index === skipped ? "/* skip */" : `return 'T${index}'`}`,
    );
    const lexer = ['" " {}', ...lines, "<<EOF>> return 'EOF'", ". return 'OTHER'"].join("\n");
    // Only some tokens may come first, which a scanner would take as a hint.
    const list = used.map((token) => `| list ${token} { $1.push("${token}" + $2) }`).join(" ");
    const source = file(`s: list EOF { return $1 }; list: ${used.at(-1)} { $$ = [$1] } ${list};`, {
      head: options,
      lexer,
    });
    const random = randomFrom(source);
    const pieces = ["a", "b", "ab", "A", "1", "<", "=", "/", " ", " ", "\n", "\r\n", "_"];
    const texts = Array.from({ length: 100 }, () =>
      Array.from({ length: 1 + random(4) }, () => pieces[random(13)]).join(""),
    );
    const original = jisonParser({ filename: "a.jison", source });
    const { conversion, parse } = await convertedParser({ filename: "a.jison", source }, join(folder, `${count++}`));
    const outcome = (own, text) => traceOf(own, text, [])[0].replace(/^refuses[^]*/, "refuses");
    for (const text of texts)
      expect(outcome(parse, text), `${source}\non ${JSON.stringify(text)}`).toBe(outcome(original, text));
    return conversion.modules.length ? "module" : "plain";
  });
  expect(Math.min(seen.plain, seen.module), JSON.stringify(seen)).toBeGreaterThan(5);
});

test.each([
  ["%{ exports.one = 1 %}", "s: W { return yy };", /`exports` no longer/],
  ["%{ var load = require %}", "s: W { return yy };", /no `require`/],
  ["%{ var old = parser.parse %}", "s: W { return yy };", /`parser.parse` no longer/],
  ["%{ with (Math) {} %}", "s: W { return yy };", /does not load/],
  ["%{ require('./gone') %}", "s: W { return yy };", /was not found/],
  ["", "s: W { return yystate };", /yystate/],
  ["", "s: W { return 'costs $1' };", /stays as written/],
  ["", "s: W { return ) };", /not valid JavaScript/],
])("what a module cannot keep is listed: %s %s", (code, rules, message) => {
  const { omissions, summary } = convert(file(rules, { code }), { out: folder });
  expect(omissions).toMatchObject([{ message: expect.stringMatching(message) }]);
  expect(summary).toMatch(/^This does not behave as the original/);
});

test("a grammar that only Jison's SLR table makes sense of gets that table, and says so", async () => {
  const source = file("s: a W EOF { return 1 } | b N EOF { return 2 }; a: ';' { yy.log() }; b: ';';");
  const { parse, conversion } = await convertedParser({ filename: "a.jison", source }, join(folder, "slr"));
  expect([parse(";1", {}), conversion.omissions[0].message]).toEqual([2, expect.stringContaining("-p slr")]);
  expect((await compare(source, [";a", ";1"], { parserType: "lalr" })).endings).toEqual(["gives", "refuses"]);
});

test("a damaged file gives a grammar or a diagnostic", () => {
  const source = readFileSync(new URL("samples/recipes.jison", import.meta.url), "utf8");
  const json = JSON.stringify({
    lex: { rules: [[["*"], "a", "return 'A'"]] },
    bnf: { s: [["A", "return @1"], "s A"] },
  });
  const random = randomFrom("damage");
  const pieces = [..."{}[]()<>|;:,'\"/\\%*+?$@^.-\n `0é", "%%", "/*", "%{", "%}", "->", "$$", "error", "break", "this"];
  const counts = { converted: 0, refused: 0 };
  for (let round = 0; round < 90 * Number(process.env.GRAMLOOM_RUNS ?? 1); round++) {
    const text = round % 3 ? source : json;
    const at = random(text.length);
    const damaged = text.slice(0, at) + pieces[random(pieces.length)] + text.slice(at + random(2) * random(12));
    let conversion;
    try {
      conversion = convert(damaged, { out: folder, from: "jison" });
    } catch (error) {
      expect(error, damaged).toBeInstanceOf(GrammarError);
      counts.refused++;
      continue;
    }
    expect(
      conversion.diagnostics.filter(({ code }) => code === "syntax"),
      damaged,
    ).toEqual([]);
    counts.converted++;
  }
  expect(Math.min(counts.converted, counts.refused)).toBeGreaterThan(10);
});

test("the command writes the files once, and without --out begins with the advice to use it", async () => {
  const project = createProject({ "list.jison": file(listing("W")), "taken/list.runtime.mjs": "mine" });
  const [written, taken, printed] = await Promise.all(
    [["--out", "new/folder"], ["--out", "taken"], []].map((flags) =>
      project.gramloom(["convert", "list.jison", ...flags]),
    ),
  );
  expect(written).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/list\.grammar, .*list\.lexer\.mjs/),
    stderr: "",
  });
  expect(taken).toMatchObject({ status: 1, stderr: expect.stringContaining("list.runtime.mjs is there already") });
  expect([project.read("taken/list.runtime.mjs"), project.has("taken/list.grammar")]).toEqual(["mine", false]);
  for (const text of [printed.stdout, printed.stderr]) expect(text.split("\n")[0]).toContain("--out");
});
