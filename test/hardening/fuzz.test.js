// Whatever our readers are given, the outcome is a result or a diagnostic. `pnpm fuzz` runs this for longer.
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { analyze, compile, createParser, freePositions, GrammarError } from "gramloom";
import { expect, test } from "vitest";
import { randomFrom } from "../support/random.ts";
import { forAll } from "../support/runs.js";
import { createProject } from "../support/tooling/project.js";
import { mutate } from "../support/generators/mutate.js";

const engines = ["auto", "descent", "lr", "compact", "elr", "graph", "earley"];
const seeds = fc.noShrink(fc.noBias(fc.nat())).map(String);

function filesIn(folder, ending) {
  const url = new URL(folder, import.meta.url);
  const names = readdirSync(url).filter((name) => name.endsWith(ending));
  return names.sort().map((name) => readFileSync(new URL(name, url), "utf8"));
}

const caseFiles = filesIn("../fixtures/", ".cases");
const fixtures = caseFiles.flatMap((file) => file.split(/^(?=###)/m)).filter((text) => !/import|include/.test(text));
const bodyOf = (section) => section.replace(/.*\n/, "").split(/\n---/)[0];
// Damaged code may do anything, so actions are made harmless, and scanners stay whole behind a name.
const tame = (source) => source.replace(/=> *[({].*[)}]/g, "=> ($text)");
const scanner = "((text, at) => (text[at] === '#' ? at + 1 : text[at] === '~' ? at : -1))";
const samples = [
  ...fixtures.map((text) => text.split(/^(?====)/m).map(bodyOf)).filter((parts) => parts.length > 1),
  ...Array.from({ length: 4 }, () => [
    [
      `skip Space = /\\s+/; word Name = /[a-z]+/; soft "if";
      layout Newline = newline outside "(" ")"; layout Indent = indent; layout Dedent = dedent;
      S = Entry*; Entry = name:Name ("(" Name* ")")? Newline inner:(Indent @Entry+ Dedent)? | "if" ":" Newline;`,
      "a (x\ny)\n  b\n\nif:\nd",
    ],
    [
      `skip Space = /\\s+/; word Name = /[a-z]+/; external token Mark = SCAN; layout End = newline after Name;
      S = (@list1<Name, "+"> do {} (";" | End) | Mark "!" | "~" "?")*;`,
      "a +\n b\nc; #! d ~?",
    ],
    [
      `skip Space = / +/; immediate token Tail = /[0-9]+/; start S = ("[" G "]" Tail? | Pair<"a", S> ";")*;
      start general G = "a" G "a" | "b" G "b" | "a" do {} | (); Pair<K, V> = key:K ":" value:V;`,
      "[abba]1 a: [aaa];",
    ],
  ]).flat(),
];
const pieces = String.raw`| ; = ( ) () ? * + @ ! $eof < > , [ ] : % -> => { } " ' / \ /* // has if do start general skip
  token word soft immediate fragment external layout newline indent attribute precedence left option include import
  list trailingList1 __proto__ constructor "" "a"i /a*/ 0 é 😀`.split(/\s+/);
pieces.push("\0", "\ud800", "\u2028", "\r", "option forks = 2;", "option lookahead = 1;", "do {}", "-> Node");

function orRefusal(work, Refusal) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return null;
  }
}

/** Runs everything on a grammar, and says how far it came. */
async function exercise(source, engine, texts) {
  try {
    const { ok, diagnostics } = analyze(source, { engine });
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    expect(errors.length === 0).toBe(ok);
    for (const { line, column } of diagnostics) expect(Math.min(line, column)).toBeGreaterThan(0);
    orRefusal(() => freePositions(source, { engine }), GrammarError);
    if (!ok) {
      expect(() => compile(source, { engine })).toThrow(GrammarError);
      return errors[0].code;
    }
    const module = await createParser(source, { engine });
    for (const text of texts) {
      for (const run of [
        module.default.parse,
        module.parseWithComments,
        module.parseTree,
        module.complete,
        module.tokenize,
      ])
        orRefusal(() => run(text), module.ParseError);
      expect(module.recover(text).tree).toMatchObject({ start: 0, end: text.length });
    }
    return "compiled";
  } catch (cause) {
    throw new Error(`On ${engine}, with the texts ${JSON.stringify(texts)}:\n${source}`, { cause });
  }
}

test("damaged grammars", async () => {
  const seen = await forAll(seeds, 300, (seed) => {
    const random = randomFrom(seed);
    const [source, ...texts] = samples[random(samples.length)];
    const damaged = mutate(tame(source), pieces, random).replace(/(?<== )SCAN(?=;)/g, scanner);
    const inputs = texts.slice(0, 3).flatMap((text) => [text, mutate(text, pieces, random)]);
    const hasOtherCode = /=>(?! \(\$text\)\s*[;|)])|\bdo\b(?! \{\})|external(?! token \w+ =;)/;
    return exercise(
      damaged,
      engines[random(7)],
      hasOtherCode.test(damaged.replaceAll(` ${scanner}`, "")) ? [] : inputs,
    );
  });
  expect(seen.compiled).toBeGreaterThan(25);
  expect(seen.syntax).toBeGreaterThan(25);
});

test("patterns from arbitrary pieces", async () => {
  const parts = String.raw`a b a b . | * + ? *? {2} {1,3} {0} {3,1} {9999999999} ( ) (a|b) (?: (?= (?!a) (?<=a) (?<n>a) \k<n> \1
    [ ] [^ [a-c] [^] [] - ^ $ \b \d \W \s \p{Lu} \p{No} \P{ \u{1F600} \ud83d \u{110000} \x4 \cA \0 \- \/ \ {F} {T} { } ſ 😀 " (?i:a)`;
  const pattern = fc.array(fc.constantFrom(...parts.split(/\s+/)), { minLength: 1, maxLength: 5 });
  const seen = await forAll(fc.tuple(pattern, fc.constantFrom("", "", "i", "s", "g")), 200, ([own, flags]) =>
    exercise(`fragment F = /(a)\\1?/; token T = /${own.join("")}/${flags}; S = (T | "a")*;`, "auto", [
      "abaa",
      "S😀\ud83d",
    ]),
  );
  expect(seen.compiled).toBeGreaterThan(15);
  expect(seen["bad-pattern"]).toBeGreaterThan(15);
});

test("names and literals that generated code uses too", async () => {
  const generated = engines.map((engine) => compile('word W = /a+/; S = x:W "b"* => (x);', { engine }).code).join();
  const common =
    "constructor __proto__ toString undefined Object Math Array Error state input at end value é a$b".split(" ");
  const used = [...new Set(generated.match(/[a-z]\w*/gi))].filter((name) => !/^(has|do)$/.test(name)).sort();
  const name = fc.oneof(fc.constantFrom(...common), fc.constantFrom(...used));
  const odd = [
    "$input",
    "$parse",
    "\0enterParse",
    "*/",
    "</script>",
    "${a}",
    "`",
    '"',
    "\\",
    "$&",
    "$'",
    "end = ",
    "//",
  ];
  const literal = fc.constantFrom(...odd, "__proto__", "constructor", "\ud800", "\u2028", "\n");
  const choices = fc.tuple(fc.uniqueArray(name, { minLength: 5, maxLength: 5 }), literal, fc.constantFrom(...engines));
  const seen = await forAll(choices, 100, async ([[rule, other, token, label, type], text, engine]) => {
    const quoted = JSON.stringify(text);
    const source = `token ${token} = /[0-9]/;
      ${rule} = ${label}:${other}* ${quoted} -> ${type};
      ${other} = ${label}:${token} do {} "," => ([${label}, $text]);`;
    const { diagnostics } = analyze(source, { engine });
    if (diagnostics.length) {
      expect(diagnostics[0].code).toBe("reserved-label");
      return "reserved";
    }
    const module = await createParser(source, { engine });
    const input = `1,${text}`;
    expect(module.default.parse(input)).toEqual({ type, start: 0, end: input.length, [label]: [["1", "1,"]] });
    expect(module.parseTree(input).type).toBe(type);
    expect(module.complete("")).toEqual([quoted, token]);
    return "compiled";
  });
  expect(seen.compiled).toBeGreaterThan(60);
});

test("damaged test files", async () => {
  const marks = [
    "\n###",
    "\n=== ",
    "\n---\n",
    "\n\\---",
    "\n=== a [quoted]\n",
    "\n=== a [start=B spans]\n",
    "\r",
    "\0",
  ];
  await forAll(seeds, 3, async (seed) => {
    const random = randomFrom(seed);
    const project = createProject({ "a.grammar": 'S = "a";' });
    const text = mutate(tame(fixtures[random(fixtures.length)]), marks, random);
    project.write({ "a.cases": text });
    const { status, stdout, stderr } = await project.gramloom(["test", "a.cases"]);
    expect(status, text).toBeOneOf([0, 1]);
    expect(stdout + stderr, text).toMatch(/a\.cases|passed/);
    expect(stderr, text).not.toMatch(/^Node\.js v/m);
  });
});
