// Converted grammars against Bison itself.
/** @module-tag bison */
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import fc from "fast-check";
import { analyze, convert, createParser, GrammarError } from "gramloom";
import { globSync } from "tinyglobby";
import { afterAll, expect, test } from "vitest";
import { randomFrom } from "../support/random.ts";
import { forAll } from "../support/runs.js";
import { bisonExamples } from "../support/tools.ts";
import { removeFolder, temporaryFolder } from "../support/tooling/project.js";
import { conflictCounts, runBison } from "../support/oracles/bison.js";
import { derive, outcomeOf } from "../support/generators/sentences.js";

const folder = temporaryFolder();
afterAll(() => removeFolder(folder));

const find = (pattern, cwd) => globSync(pattern, { cwd, absolute: true }).sort();
const examples = find("**/*.{y,yy}", bisonExamples);
const file = (filename) => ({ filename, source: readFileSync(filename, "utf8") });

test("Bison's examples are all there", { tags: "bison-examples" }, () => {
  expect(examples.length).toBeGreaterThan(10);
});

test.each(examples)("%s converts, with Bison's verdict", (filename) => {
  const { source } = file(filename);
  const bison = runBison(source, folder);
  const lexers = find("*.{l,ll}", dirname(filename)).map(file);
  for (const lexer of [undefined, ...lexers]) {
    const conversion = convert(source, { filename, lexer });
    const { ok, states } = analyze(conversion.grammar);
    expect({ ok, counts: conflictCounts(conversion) }).toEqual({ ok: bison.ok, counts: bison.counts });
    expect(conversion.diagnostics).toEqual([]);
    const dropsRules = conversion.omissions.some(({ message }) => message.startsWith("This alternative is dropped"));
    if (!dropsRules) expect(states).toBe(bison.states);
  }
});

const tokens = ["A", "B", "C", "D"];
const names = ["s", "t", "u"];

const yaccGrammars = fc.record({
  levels: fc.array(fc.constantFrom("%left", "%right", "%nonassoc", "%precedence"), { minLength: 3, maxLength: 3 }),
  ranks: fc.array(fc.nat(3), { minLength: 5, maxLength: 5 }),
  rules: fc.tuple(
    ...names.map(() =>
      fc.array(
        fc.record({
          body: fc.array(fc.constantFrom(...tokens, ...tokens, ...names, ...names, "s", "{}"), { maxLength: 4 }),
          prec: fc.option(fc.constantFrom(...tokens, "HIGH"), { freq: 2 }),
        }),
        { minLength: 2, maxLength: 4 },
      ),
    ),
  ),
});

function printYacc({ levels, ranks, rules }) {
  const lines = levels.flatMap((kind, rank) => {
    const own = [...tokens, "HIGH"].filter((_, index) => ranks[index] === rank);
    return own.length ? `${kind} ${own.join(" ")}\n` : [];
  });
  const alternative = ({ body, prec }) => `${body.join(" ")}${prec ? ` %prec ${prec}` : ""}`;
  const bodies = rules.map((own, index) => `${names[index]}: ${own.map(alternative).join(" | ")};\n`);
  return `%token ${tokens.join(" ")} HIGH\n${lines.join("")}%%\n${bodies.join("")}`;
}

/** Bison's tree as ours would be, where an alternative of one item or none makes no node. */
function simplified(tree) {
  if (typeof tree === "string") return tree;
  const [type, ...children] = tree;
  return children.length > 1
    ? { type, children: children.map(simplified) }
    : children.length
      ? simplified(children[0])
      : null;
}

const withoutSpans = (value) =>
  value?.children ? { type: value.type, children: value.children.map(withoutSpans) } : value;

test("random grammars have Bison's conflicts, and give its trees", async () => {
  const seen = await forAll(yaccGrammars, 80, async (grammar) => {
    const source = printYacc(grammar);
    const bison = runBison(source, folder);
    if (!bison.ok) {
      expect(() => convert(source)).toThrow(GrammarError);
      return "refused";
    }
    const conversion = convert(source);
    // Bison takes a rule that derives itself, though its parser may then never end.
    if (conversion.diagnostics.some(({ code }) => code === "cycle")) return "cycle";
    expect(conflictCounts(conversion)).toEqual(bison.counts);
    if (conversion.diagnostics.some(({ message }) => /empty \w+ for ever/.test(message))) return "endless";
    if (conversion.omissions.some(({ message }) => message.includes("now comes first"))) return "reordered";

    const { default: parser } = await createParser(conversion.grammar);
    const random = randomFrom(source);
    const rules = Object.fromEntries(
      names.map((name, index) => [name, grammar.rules[index].map(({ body }) => body.filter((own) => own !== "{}"))]),
    );
    const outcomes = Array.from({ length: 40 }, (_, round) => {
      const text = derive(rules, "s", random, round % 5) ?? [];
      if (round % 4 === 3) text.splice(random(text.length + 1), random(2), tokens[random(tokens.length)]);
      const expected = outcomeOf(() => simplified(bison.parse(text)));
      expect(
        outcomeOf(() => withoutSpans(parser.parse(text.join(" ")))),
        text.join(" "),
      ).toEqual(expected);
      return expected;
    });
    return [
      ...(outcomes.some(({ value }) => value?.children) ? ["trees"] : []),
      ...(bison.counts[0] ? ["shift/reduce"] : []),
      ...(bison.counts[1] ? ["reduce/reduce"] : []),
    ];
  });
  for (const kind of ["trees", "shift/reduce", "reduce/reduce"]) expect(seen[kind], kind).toBeGreaterThan(12);
});
