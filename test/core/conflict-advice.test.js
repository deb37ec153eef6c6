// Whether conflicts are traced to their cause, and whether the fixes that are suggested do harm.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { analyze, createParser } from "gramloom";
import { expect, test } from "vitest";
import { fixesIn } from "../support/fixes.js";
import { deletionsOf, isWellReported, reportsAddedTo } from "../support/generators/deletions.ts";
import { extendedGrammars, operatorGrammars } from "../support/generators/grammars.js";
import { forAll } from "../support/runs.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const errorsOf = (source) => analyze(source).diagnostics.filter(({ severity }) => severity === "error");
const tokens = "skip Space = /\\s+/; word Name = /[a-z]+/;\n";

/** Gives whether a text has "no", "one" or "several" parses. */
async function parseCounter(source) {
  const { default: parser } = await createParser(source, { engine: "earley" });
  return (text) => {
    try {
      parser.parse(text, { context: () => null });
      return "one";
    } catch (error) {
      if (!error.code) throw error;
      return error.code === "ambiguous" ? "several" : "no";
    }
  };
}

test.each([
  ["lua", ["do end (f)()", "a = 1 (f)()", "local a (f)()", "break (f).x = 1", "a = function () end (f)()"]],
  ["graphql", ["{ a } { b }", "query a { b } { c }", "scalar a { b }", "type a { b: c! } { d }"]],
  ["javascript", ["{ }", "a = { };", "({ a });", "function * f() { { yield { a: b }; } }"]],
])("in %s the first fix settles every conflict, keeps other texts, and names one that it loses", async (name, kept) => {
  const source = read(`conflicts/languages/${name}.grammar`);
  const errors = errorsOf(source);
  expect(errors).toHaveLength(1);
  await expect(`${errors[0].message}\n`).toMatchFileSnapshot(`conflicts/languages/${name}.txt`);
  const [{ fixed, lost }] = fixesIn(source, errors[0].message);
  expect(errorsOf(fixed)).toEqual([]);
  const [before, after] = await Promise.all([source, fixed].map(parseCounter));
  for (const text of kept) expect([text, before(text), after(text)]).toEqual([text, "one", "one"]);
  expect([before(lost), after(lost)]).toEqual(["one", "no"]);
});

test("a mistake in a template is one report, though each instance is a conflict", () => {
  const source = `${tokens}S = "a" If<"x"> | "b" If<"y"> | "c" If<"z">;\nIf<X> = "if" If<X> ("else" If<X>)? | X;`;
  expect(analyze(source).conflicts).toHaveLength(3);
  expect(errorsOf(source).map(({ line }) => line)).toEqual([3]);
});

test("of several options at an open end, each forbids only its own token", () => {
  const source = `${tokens}Loop = "for" Loop ("else" Name)? ("finally" Name)? | Name;`;
  const [{ fixed }] = fixesIn(source, errorsOf(source)[0].message);
  expect(fixed).toBe(`${tokens}Loop = "for" Loop ("else" Name | !"else") ("finally" Name | !"finally") | Name;`);
});

test("where the nearest fix loses texts, one is also offered where the readings diverge", () => {
  const source = `${tokens}Program = Statement*;
Statement = "{" Statement* "}" | Expr ";";
Expr = Expr "[" Expr "]" | Name | "[" Expr "]" | "{" list<(Name (":" Expr)?), ","> "}";`;
  const errors = errorsOf(source);
  expect(errors).toHaveLength(1);
  const { fixed } = fixesIn(source, errors[0].message)[1];
  expect(fixed).toBe(source.replace('| Expr ";"', '| !"{" Expr ";"'));
  expect(errorsOf(fixed)).toEqual([]);
});

test("a restriction on two tokens is offered where the second shows the conflict, if the lookahead allows it", () => {
  const source = `${tokens}soft "let";
Statement = "let" (Name | "[" Name "]") "=" Operand ";" | Operand "=" Operand ";";
Operand = Name | Operand "[" Operand "]";`;
  const wanted = source.replace('| Operand "="', '| !("let" "[") Operand "="');
  expect(fixesIn(source, errorsOf(source)[0].message).map(({ fixed }) => fixed)).toContain(wanted);
  expect(errorsOf(wanted)).toEqual([]);
  expect(errorsOf(`option lookahead = 1; ${source}`)[0].message).not.toContain('!("let"');
});

test("two mistakes are two reports", () => {
  const source = `${tokens}S = "a" If | "b" Range;\nIf = "if" If ("else" If)? | Name;\nRange = Name? ":"? Name?;`;
  expect(errorsOf(source).map(({ line }) => line)).toEqual([3, 4]);
});

const conditions = `${tokens}precedence { left sum; } attribute plain;
Block = "{" (If | Expr ";")* "}";
If = "if" test:Expr[plain] Block;
Expr has plain if left, right =
    left:Expr "+" right:Expr %sum
  | name:Name "{" list<Expr, ","> "}" has !plain
  | name:Name;`;

test.each(["[plain]", " has !plain", ", right"])("the fix for a missing %s is to put it back", (text) => {
  const source = conditions.replace(text, "");
  const errors = errorsOf(source);
  expect(errors).toHaveLength(1);
  expect(fixesIn(source, errors[0].message)[0].fixed).toBe(conditions);
});

test("on random grammars a text that a fix is said to lose is lost, and a fix that loses one nearly always says so", async () => {
  const grammars = fc.oneof(
    operatorGrammars(),
    extendedGrammars({ letters: "abc" }),
    extendedGrammars({ letters: "abc", marks: true }),
  );
  const seen = await forAll(grammars, 150, async ({ source }) => {
    const [first] = errorsOf(source);
    if (!first?.message.startsWith("The grammar is ambiguous")) return [];
    const before = await parseCounter(source);
    const alphabet = [...new Set(Array.from(source.matchAll(/"(.)"/g), ([, letter]) => letter))];
    const texts = [""];
    for (const text of texts)
      if (texts.length < 400 && text.length < 6) texts.push(...alphabet.map((letter) => text + letter));
    const unambiguous = texts.filter((text) => before(text) === "one");
    const outcomes = [];
    for (const { fixed, lost } of fixesIn(source, first.message)) {
      if (errorsOf(fixed).some(({ code }) => code !== "conflict")) continue;
      const after = await parseCounter(fixed);
      const text = lost?.replace("the empty text", "").replaceAll(" ", "");
      if (lost) expect([before(text) !== "no", after(text)], `${first.message}\n${fixed}`).toEqual([true, "no"]);
      outcomes.push(lost ? "admitted" : unambiguous.some((own) => after(own) === "no") ? "hidden" : "harmless");
    }
    return outcomes;
  });
  expect(seen.admitted).toBeGreaterThan(5);
  expect(seen.harmless).toBeGreaterThan(5);
  expect(seen.hidden ?? 0).toBeLessThan(seen.admitted / 10);
});

// `pnpm bench deletions` tries them all.
test.each([
  ["sql/sql", ["%not in Expr", "[concat] in Expr"]],
  ["python/python", ['!"_" in Capture', '!"*" in Comma']],
  ["go/go", ["[plain] in IfStmt", "if x in Constraint", "[whole] in Unnamed"]],
])("a deletion in the example %s is reported at its rule", (name, sample) => {
  const text = read(`../../examples/${name}.grammar`);
  const reportsAfter = reportsAddedTo(text, "example.grammar");
  for (const wanted of sample) {
    const deletion = deletionsOf(text).find((own) => own.name.startsWith(wanted));
    const reports = reportsAfter(deletion);
    expect(isWellReported(deletion, reports), `${wanted}: ${reports.map(({ line }) => line).join()}`).toBe(true);
  }
});

test("under forks, an operator without a level in a large grammar is warned of, and reaches no limit", () => {
  const python = readFileSync(new URL("../../examples/python/python.grammar", import.meta.url), "utf8");
  const { ok, diagnostics } = analyze(python.replace(/right:Expr\[and\] +%or/, "right:Expr"));
  expect(ok).toBe(true);
  expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set(["unproved-forks"]));
  expect(diagnostics.some(({ frame }) => frame.includes('op:"or"'))).toBe(true);
});
