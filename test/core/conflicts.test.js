import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { analyze, compile, createParser } from "gramloom";
import { expect, onTestFinished, test } from "vitest";
import { sqlWithConflict } from "../support/generators/sql-grammars.ts";
import { pasteFixes } from "../support/fixes.js";
import { extendedGrammars, operatorGrammars, twinGrammars } from "../support/generators/grammars.js";
import { forAll } from "../support/runs.js";

const folder = new URL("conflicts/", import.meta.url);
const classics = readdirSync(folder).flatMap((name) => /^(.*)\.grammar$/.exec(name)?.[1] ?? []);
const read = (name) => readFileSync(new URL(`${name}.grammar`, folder), "utf8");
const errorsOf = (source, options) =>
  analyze(source, options).diagnostics.filter(({ severity }) => severity === "error");
const tokens = "skip Space = /\\s+/; word Name = /[a-z]+/;\n";

test.each(classics)("the report on %s", async (name) => {
  let message = "";
  try {
    compile(read(name), { filename: `${name}.grammar` });
  } catch (error) {
    message = error.message;
  }
  await expect(`${message}\n`).toMatchFileSnapshot(`conflicts/${name}.txt`);
});

const mistakes = {
  // Only its author can say how two readings of one name should differ.
  ...Object.fromEntries(classics.filter((name) => name !== "same-text").map((name) => [name, read(name)])),
  "an else in an alternative of its own": `${tokens}S = "if" Name S -> If | "if" Name S "else" S -> If | Name;`,
  "an else in any case, under a label": `${tokens}S = test:"if"i then:S otherwise:("else"i @S)? | Name;`,
  "a list of lists": `${tokens}Text = Sentence*; Sentence = Name+;`,
  "lists with one separator": `${tokens}Rows = list1<Row, ",">; Row = list1<Name, ",">;`,
  "a call or two statements": `${tokens}Body = Expr+; Expr = Expr "(" Expr ")" | "(" @Expr ")" | Name;`,
  "application and lambda": `${tokens}Term = Term Term -> Apply | "fn" Name "." Term -> Lambda | Name;`,
  "operators of every shape": `${tokens}T = T "[" "]" | "&" T | T "|" T | T "?" | T "if" T "else" T | Name;`,
  "operators in rules of their own": `${tokens}E = Sum | Product | Name; Sum = E "+" E; Product = E "*" E;`,
  "operators from a template": `${tokens}E = Infix<"+"> | Infix<"*"> | Name; Infix<Op> = E Op E;`,
  "levels that nothing is on": `${tokens}precedence { left sum; right power; }\nE = E "+" E | E "^" E | "-" E | Name;`,
  "an empty precedence block": `${tokens}precedence {}\nE = E "+" E | Name;`,
  "an assignment that could be a comparison": `${tokens}precedence { left same; left sum; }\nS = E "=" E; E = E "=" E %same | E "+" E %sum | Name;`,
  "two expressions in a row": `${tokens}precedence { left sum; prefix sign; }\nS = "at" x:E y:Y?; Y = E; E = E "-" E %sum | "-" E %sign | Name;`,
  "two repetitions in a row": `${tokens}Line = before:Name* ","? after:Name*;`,
  "lookahead set too low": `${tokens}option lookahead = 1;\nS = A "." "x" | B "." "y"; A = Name; B = Name;`,
  "two kinds of modifier": `${tokens}M = F* "var" | G* "fun"; F = "public" | "static" | "final"; G = "public" | "static" | "async";`,
  "an SQL operator without its level": sqlWithConflict["An operator loses its level"],
  "SQL's BETWEEN without its bound": sqlWithConflict["BETWEEN's low end is any expression"],
};

test.each(Object.entries(mistakes))("one report, and each of its fixes works when pasted: %s", async (_, source) => {
  const errors = errorsOf(source);
  expect(errors.map(({ code }) => code)).toEqual(["conflict"]);
  const fixed = pasteFixes(source, errors[0].message);
  expect(fixed).not.toEqual([]);
  for (const text of fixed) expect(errorsOf(text), text).toEqual([]);
  // The first fix does the least harm, and never loses the sample.
  const { default: parser } = await createParser(fixed[0]);
  const startRule = /for the entry (\w+)/.exec(errors[0].message)?.[1];
  const samples = errors[0].message.match(/^  .*•.*/gm).map((line) => line.replace("•", ""));
  for (const input of samples) expect(() => parser.parse(input, { startRule }), input).not.toThrow();
});

test("a fix names the included file that it edits", () => {
  const directory = mkdtempSync(join(tmpdir(), "gramloom-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  writeFileSync(join(directory, "levels.grammar"), `${tokens}precedence { left sum; }`);
  const source = 'include "./levels.grammar";\nE = E "+" E %sum | E "!" | Name;';
  const [{ message }] = errorsOf(source, { filename: join(directory, "main.grammar") });
  expect(message).toContain("levels.grammar:2 | precedence { left sum; postfix level1; }");
  expect(message).toContain(' 2 | E = E "+" E %sum | E "!" %level1 | Name;');
});

test("on random grammars a pasted fix is well formed, and nearly always makes the report go away", async () => {
  const grammars = fc.oneof(operatorGrammars(), twinGrammars(), extendedGrammars({ letters: "abc" }));
  const seen = await forAll(grammars, 150, ({ source }) => {
    const [first] = errorsOf(source);
    if (first?.code !== "conflict") return [];
    const example = (message) => message.split("\n").slice(0, 4).join("\n");
    return pasteFixes(source, first.message)
      .slice(0, 1)
      .map((text) => {
        const errors = errorsOf(text);
        const faults = errors.filter(({ code }) => code !== "conflict" && code !== "unproductive");
        expect(faults, `${first.message}\n${text}`).toEqual([]);
        // In a tangled grammar a restriction can rule out all that a rule matched.
        const fails = errors.some(
          ({ code, message }) => code !== "conflict" || example(message) === example(first.message),
        );
        return fails ? "stays" : "goes";
      });
  });
  expect(seen.goes).toBeGreaterThan(20);
  expect(seen.stays ?? 0).toBeLessThan(seen.goes / 10);
});

test.each([
  [`A = "if" E "then" A | "print" E; E = E "-" E | "x";`, "print x - x - x"],
  [`A = "f" "(" B ")" ";" ";" | "do" "it" "so" B; B = "if" B | "if" B "else" B | "x";`, "do it so if if x else x"],
  [`A = "f" B ";" ";" ";" | "do" "it" B; B = X | Y; X = "x"; Y = "x";`, "do it x"],
])("a sample has the fewest tokens in all, not before the choice: %s", (rules, sample) => {
  expect(analyze(`skip Space = / /; ${rules}`).conflicts).toMatchObject([{ inputs: [sample, sample] }]);
});

test("a diagram names the tokens that have no text", () => {
  const [{ message }] = errorsOf(`${tokens}layout End = newline; File = Line*; Line = Name End? | End;`);
  expect(message).toContain("a • ‹End›");
});

test("a fix says so if it leaves a list with one element", () => {
  const [{ message }] = errorsOf(`${tokens}Text = Sentence*; Sentence = Name+;`);
  expect(message).toContain("which leaves room for only one");
});
