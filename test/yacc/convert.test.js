// What the converter prints, lists and refuses.
import { readFileSync } from "node:fs";
import { convert, createParser, GrammarError } from "gramloom";
import { expect, test } from "vitest";
import { randomFrom } from "../support/random.ts";
import { createProject, savedForms } from "../support/tooling/project.js";

const sample = (filename) => ({
  filename,
  source: readFileSync(new URL(`samples/${filename}`, import.meta.url), "utf8"),
});
const [settings, settingsLexer, recipes] = ["settings.y", "settings.l", "recipes.jison"].map(sample);
const convertSettings = () => convert(settings.source, { filename: settings.filename, lexer: settingsLexer });

// After an intended change: npx vitest run test/yacc/convert --update
test("the samples convert to the grammars beside them", async () => {
  await expect(convertSettings().grammar).toMatchFileSnapshot("samples/settings.grammar");
  await expect(convert(recipes.source, { filename: recipes.filename }).grammar).toMatchFileSnapshot(
    "samples/recipes.grammar",
  );
});

test("a Flex lexer's patterns match what they did", async () => {
  const { grammar, diagnostics } = convertSettings();
  expect(diagnostics).toEqual([]);
  const { default: parser, ParseError } = await createParser(grammar);
  const leaves = (value) => (value?.children ? value.children.flatMap(leaves) : (value ?? []));
  const words = (text) => leaves(parser.parse(text)).join(" ");
  expect(words("# note\n[a.on-line];x=1.5|!YES=>'it''s'\n")).toBe("\n [ a . on-line ] ; x = 1.5 | ! YES => 'it''s' \n");
  for (const text of ["x = 1 # note\n", "on = 1\n", "x = 1 < 2 < 3\n"])
    expect(() => words(text), text).toThrow(ParseError);
});

const withLexer = (rules, grammar = "s: A EOF { return $1; };", prologue = "") =>
  `${prologue}%lex\n%%\n${rules}\n/lex\n%%\n${grammar}`;
const withAction = (action, prologue) =>
  withLexer("[a] return 'A';", `s: t { return $1; };\nt: A { ${action} };`, prologue);
const usual = "[a] return 'A';\n<<EOF>> return 'EOF';";

test.each([
  ["%glr-parser\n%%\ns: 'a' %dprec 1;", [1, /in parallel/], [3, /%dprec/]],
  ["%define lr.type ielr\n%novel\n%%\ns: 'a';", [1, /LALR/], [2, /%novel/]],
  ["%%\ns: 'a'\n| t;\nt: error;", [3, /needs t/], [4, /recovers/]],
  ["%token a\n%%\ns: 'a' a;"],
  ["%%\ns: 'a' \"a\";", [2, /same text/]],
  ["%expect-rr 1\n%%\ns: t | u;\nt: 'b';\nu: 'a';\nt: 'a';", [5, /line 6, which now comes first/]],
  [withLexer(`${usual}\n"(" this.begin("x");\n<x>")" this.popState();`), [5, /start condition/], [6, /<x>/]],
  [withLexer(`${usual}\n[b] return pick(yytext);\n[c] yy.count++;`), [5, /computes/], [6, /no longer runs/]],
  [
    withLexer(`${usual}\n"ab" return 'A';\n[b]? return 'A';\n{none} {}`),
    [5, /line 3 always wins/],
    [6, /empty/],
    [7, /no macro/],
  ],
  [withLexer(`${usual}\n\\n return 'EOF';`), [4, /end of input/]],
  [withLexer(`"if" return 'IF';\n[a-z-]+ return 'A';`, "s: IF A;"), [4, /whole name/]],
  [withLexer("[a] return 'A';", "s: A\nB;"), [7, /no pattern/]],
  [withAction("$$ = [@1.first_line, yylineno];"), [7, /Locations/], [7, /yylineno/]],
  [withAction("$$ = $0;"), [7, /outside/]],
  [withAction("return 1;"), [7, /whole parse/]],
  [withAction("total = 1; YYABORT;"), [7, /not declared/], [7, /YYABORT/]],
  [withAction("$$ = 010;"), [7, /not valid/]],
  [withAction("$$ = next();", "%{\nvar n = 0;\nfunction next() { return n++; }\n%}\n"), [2, /import/], [3, /import/]],
  [withAction("$$ = new N() instanceof N;", "%{\nfunction N() {}\n%}\n"), [2, /import/]],
])("what is lost is listed with its line: %j", (source, ...expected) => {
  const { grammar, omissions, diagnostics } = convert(source);
  expect(omissions.map(({ line, message }) => [line, message])).toEqual(
    expected.map(([line, message]) => [line, expect.stringMatching(message)]),
  );
  for (const { line, message } of omissions) expect(grammar).toContain(`:${line}: ${message}`);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
});

test.each([
  ["", "syntax 1:1"],
  ["%%\n", "syntax 1:3"],
  ["%%\ns: 'a' { if (x) { };", "syntax 2:21"],
  ["%%\ns: 'a /* */;", "syntax 2:4"],
  ["%%\ns: /* a;", "syntax 2:4"],
  ["%{\n%%\ns: ;", "syntax 1:1"],
  ["%expect many\n%%\ns: ;", "syntax 1:1"],
  ["%%\ns: t;", "undefined-name 2:4"],
  ["%start t\n%%\ns: ;", "undefined-name 1:8"],
  ["%token s\n%%\ns: ;", "duplicate-name 3:1"],
  ["%left 'a'\n%right 'a'\n%%\ns: ;", "duplicate-name 2:8"],
  ["%%\ns: s 'a';", "unproductive 2:1"],
  [withLexer("(a return 'A';"), "syntax 3:3"],
  [withLexer(usual, "s: A"), "syntax 7:5"],
  [`%%\ns: ${"{".repeat(5000)}`, "limit 2:"],
])("a faulty file is refused at its place: %j", (source, expected) => {
  let diagnostics = [];
  try {
    convert(source);
  } catch (error) {
    ({ diagnostics } = error);
  }
  expect(diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`.slice(0, expected.length))).toEqual([
    expected,
  ]);
});

test("Flex's start conditions carry over where actions only switch them", async () => {
  const source = String.raw`%x COMMENT STRING
%s TAG
%%
"/*"               yy_push_state(COMMENT);
<COMMENT>{
  "/*"             yy_push_state(COMMENT);
  "*/"             yy_pop_state();
  <<EOF>>          { yyerror("open comment"); yyterminate(); }
}
\"                 { length = 0; BEGIN(STRING); }
<STRING>[^"]+      append(yytext);
<STRING>\"         { BEGIN 0; return TEXT; }
"<"                { BEGIN(TAG); return '<'; }
<TAG>[a-z]+        return NAME;
<TAG>">"           { yyless(0); BEGIN(INITIAL); }
[a-z]+             return WORD;
">"                return *yytext;
" "                ;
"!"                { if (deep) BEGIN(TAG); }
"#"                return open(WORD);
.                  return BAD;
%%
int open(int token) {
  BEGIN(TAG);
}
`;
  const rules = "%token TEXT NAME WORD\n%%\ns: %empty | s WORD | s TEXT | s '<' NAME NAME '>';";
  const { grammar, omissions, diagnostics } = convert(rules, { lexer: { source } });
  expect([diagnostics, omissions]).toMatchObject([
    [],
    [
      { line: 19, message: expect.stringContaining("always does") },
      { line: 20, message: expect.stringContaining("open changes") },
    ],
  ]);
  const { default: parser, tokenize, ParseError } = await createParser(grammar);
  const text = 'a /* " /* b */\n */ "c /* d" <e f> g';
  const tokens = tokenize(text).filter(({ kind }) => kind !== "skip");
  expect(tokens.map(({ type, start, end }) => `${type} ${text.slice(start, end)}`).join()).toBe(
    'WORD a,TEXT "c /* d","<" <,NAME e,NAME f,">" >,WORD g',
  );
  expect(parser.parse(text).end).toBe(text.length);
  for (const wrong of ["a /* b", "a ?", "<e>"]) expect(() => parser.parse(wrong), wrong).toThrow(ParseError);
});

test("an alias in two pairs of quotes is the token's text", async () => {
  const { grammar } = convert(`%token ARROW "'=>'"\n%token <id> T_IF "'if'"\n%%\ns: T_IF ARROW;`);
  expect((await createParser(grammar)).default.parse("if =>").children).toEqual(["if", "=>"]);
});

test("a Flex rule whose action may read on is listed", () => {
  const lexer = { source: '%%\n"/*" { comment(); }\n" " { count(); }\n. return *yytext;' };
  expect(convert("%%\ns: 'a';", { lexer }).omissions).toMatchObject([{ file: "lexer.l", line: 2 }]);
});

test("names and strings of the original stay text", async () => {
  const source = `%token do start\n%%\nskip: do start "\\"; x = (" '\\\\' "*/\\n" token;\ntoken: "\${1}\`";`;
  const { default: parser } = await createParser(convert(source, { filename: "a\nb.y" }).grammar);
  expect(parser.parse('do start "; x = ( \\ */\n ${1}`').children).toEqual([
    "do",
    "start",
    '"; x = (',
    "\\",
    "*/\n",
    "${1}`",
  ]);
});

test("a damaged file gives a grammar or a diagnostic", () => {
  const random = randomFrom("damage");
  const pieces = [
    ..."{}[]()<>|;:'\"/\\%*+?$@^.-\n `0é",
    "%%",
    "/*",
    "%{",
    "%}",
    "{{",
    "->",
    "$$",
    "error",
    "\u2028",
    "\0",
  ];
  const damaged = (text) => {
    const at = random(text.length);
    const from = random(text.length);
    const inserted = [pieces[random(pieces.length)], text.slice(from, from + random(30)), ""][random(3)];
    return text.slice(0, at) + inserted + text.slice(at + random(2) * random(12));
  };
  const counts = { converted: 0, refused: 0 };
  for (let round = 0; round < 180 * Number(process.env.GRAMLOOM_RUNS ?? 1); round++) {
    const [source, lexer] = [
      () => [damaged(settings.source)],
      () => [settings.source, { source: damaged(settingsLexer.source) }],
      () => [damaged(recipes.source)],
    ][round % 3]();
    let diagnostics;
    try {
      ({ diagnostics } = convert(source, { lexer }));
    } catch (error) {
      expect(error, lexer?.source ?? source).toBeInstanceOf(GrammarError);
      counts.refused++;
      continue;
    }
    // A grammar may be at fault in what it says, but not in how it is written.
    const errors = diagnostics.filter(
      ({ severity, code }) => severity === "error" && code !== "cycle" && code !== "conflict",
    );
    expect(errors, lexer?.source ?? source).toEqual([]);
    counts.converted++;
  }
  expect(Math.min(counts.converted, counts.refused)).toBeGreaterThan(20);
});

test("the command prints the grammar however the files were saved, and lists the rest on standard error", async () => {
  const project = createProject({
    "settings.y": savedForms.utf16le(savedForms.crlf(settings.source)),
    "settings.l": savedForms.bom(savedForms.cr(settingsLexer.source)),
    "broken.y": "%%\ns: t;",
    "cycle.y": "%%\ns: s | 'a';",
  });
  const calls = [
    ["settings.y", "settings.l"],
    ["broken.y"],
    ["cycle.y", "--json"],
    ["none.y"],
    ["cycle.y", "--from", "peg"],
  ];
  const [good, broken, cycle, ...wrong] = await Promise.all(
    calls.map((args) => project.gramloom(["convert", ...args])),
  );
  expect(good).toMatchObject({ status: 0, stdout: convertSettings().grammar });
  expect(good.stderr).toMatch(/^This does not behave as the original: .*\nsettings\.y:\d+:\d+: /);
  expect(broken).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("broken.y:2:4: error") });
  expect([cycle.status, JSON.parse(cycle.stdout).diagnostics[0].code]).toEqual([1, "cycle"]);
  expect(wrong.map(({ status }) => status)).toEqual([2, 2]);
});
