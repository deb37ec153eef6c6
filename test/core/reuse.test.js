// A compile that reuses the plan of an earlier one gives what a first compile does.
import { Session } from "node:inspector/promises";
import fc from "fast-check";
import { analyze, compile, GrammarError } from "gramloom";
import { expect, test } from "vitest";
import { forAll } from "../support/runs.js";
import { createProject } from "../support/tooling/project.js";

/** `«a¦b»` is a part that edits change. Every grammar has the labels `a` and `b` wherever it has an ACTION. */
const parts = {
  ACTION:
    "«(a)¦([b, a])¦(1)¦(null)¦($text)¦($text.slice(1, -1))¦(f(a as string))¦{\n  return $fail(`${b}`);\n}¦($context)»",
  SPANS: "«(a)¦($span.a)¦($span.b)¦($span)¦(b)»",
  STATEMENT: "«{ f(); }¦{ f(a); }¦{ f($end); }¦{}»",
  TYPE: "«¦: number¦: T[]¦: string | null»",
  NOTE: "«¦ ¦/* a note */¦// a line\n¦\n\n»",
  IMPORT: '«import { f, type T } from "./f.ts";¦import { g as f, type T } from "./g.ts";\nimport "./h.ts";¦»',
};

const lists = `NOTE IMPORT skip Space = /\\s+/; word Name = /[a-z]+/;
  NOTE List TYPE = "(" a:Item* NOTE b:")" => ACTION;
  Item TYPE = a:Name b:("=" @Name)? => ACTION | NOTE Pair<"<", ">"> | List
    | "{" @(a:Name b:"!" => ACTION) "}" | "[" a:Name b:Name* "]" => SPANS | "?" a:Name do STATEMENT b:";" => ACTION;
  Pair<Open, Close> TYPE = a:Open b:Close => ACTION; NOTE «¦Unused = "(";»`;

const grammars = {
  lists: [lists, ["auto", "descent", "lr", "recur", "compact", "elr", "graph", "earley"]],
  "levels and restrictions": [
    `NOTE IMPORT precedence { «left¦right» sum; left product; } attribute plain; token N = /«\\d+¦[0-9]+x?»/;
    S = NOTE «!"("¦! "("¦!N» @E«¦[plain]¦[product]»;
    E TYPE = a:E "+" b:E %sum => ACTION | a:E NOTE "*" b:E %«product¦sum» => ACTION | "(" @E ")" | N has plain;`,
    ["auto", "earley"],
  ],
  "flags, a general rule and a scanner": [
    `NOTE import { f } from "./f.ts"; flag In; external token Raw = «f¦(f)¦((...all) => f(...all))»;
    S TYPE = a:E[+In] ";" b:E[-In] NOTE "." G => ACTION;
    E TYPE = a:"x" b:Raw => ACTION | [+In] a:"in" b:E => ACTION;
    general G TYPE = a:G "+" b:G => ACTION | "g";`,
    ["auto"],
  ],
  "warnings of the constructions": [
    `NOTE option forks = 2; token A = /[a-z]+/; NOTE token B = /[a-c]+/;
    S TYPE = a:E b:(A | B) => ACTION; NOTE E = a:E "+" b:E NOTE => ACTION | "1";`,
    ["auto"],
  ],
  "yacc's order of alternatives": [
    `NOTE option conflicts = yacc; S = A | B; NOTE «A = "x" -> First; B = "x" -> Second;¦B = "x" -> Second; A = "x" -> First;»
    NOTE start S, T; T TYPE = a:T "+" b:T => ACTION | "t";`,
    ["auto"],
  ],
};

/** The texts that a grammar becomes as one part after another changes. */
function histories(template) {
  const pieces = template.replace(/[A-Z]{4,}/g, (name) => parts[name]).split(/«([^»]*)»/);
  const choices = pieces.map((piece, index) => (index % 2 ? piece.split("¦") : [piece]));
  const edit = fc.tuple(fc.nat(choices.length / 2 - 1.5), fc.nat(11));
  return fc.array(edit, { minLength: 8, maxLength: 8 }).map((edits) => {
    const chosen = choices.map(([first]) => first);
    const texts = edits.map(([part, choice]) => {
      const own = choices[2 * part + 1];
      chosen[2 * part + 1] = own[choice % own.length];
      return chosen.join("");
    });
    return [choices.map(([first]) => first).join(""), ...texts];
  });
}

let folders = 0;
const newName = () => `/nowhere/${++folders}/lang.grammar`;

function outcomeOf(source, options, run = compile) {
  let result;
  try {
    result = run(source, options);
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    result = error.diagnostics;
  }
  return JSON.parse(JSON.stringify(result).replaceAll(options.filename, "lang.grammar"));
}

test.each(Object.entries(grammars))("edits give what a first compile does: %s", async (_, [template, engines]) => {
  const runs = fc.tuple(histories(template), fc.constantFrom(...engines));
  const seen = await forAll(runs, engines.length > 2 ? 12 : 4, ([texts, engine]) => {
    const filename = newName();
    const edited = texts.map((text) => outcomeOf(text, { filename, engine }));
    expect(edited).toEqual(texts.map((text) => outcomeOf(text, { filename: newName(), engine })));
    const analyses = [filename, newName()].map((own) => outcomeOf(texts.at(-1), { filename: own, engine }, analyze));
    expect(analyses[0]).toEqual(analyses[1]);
    return edited.map(({ code }) => (code ? "compiles" : "refused"));
  });
  expect(seen.compiles).toBeGreaterThan(3 * (seen.refused ?? 0));
});

test.each(grammars.lists[1])(
  "%s gives what a first compile does when actions come to share code, or cease to",
  (engine) => {
    const filename = newName();
    const template = lists.replace(/[A-Z]{4,}/g, (name) => (name === "ACTION" ? name : parts[name]));
    for (const action of ["(a)", "(null)", "($text)", "(1)"]) {
      const text = template.replaceAll("ACTION", action).replace(/«([^¦]*)[^»]*»/g, "$1");
      const reused = outcomeOf(text, { filename, engine });
      expect(reused.code).toBeDefined();
      expect(reused).toEqual(outcomeOf(text, { filename: newName(), engine }));
    }
  },
);

test("an edit to an included file moves its places, and leaves the other file's", () => {
  const root = 'include "./part.grammar"; S = a:Part => (a);';
  const part = (action) => `import { f } from "./f.js"; token A = /a+/; token B = /a/;\nPart = a:(A | B) => ${action};`;
  const project = createProject({ "part.grammar": part("(a)") });
  const [first, second] = ["first", "second"].map((name) => ({ filename: project.path(`${name}.grammar`) }));
  compile(root, first);
  project.write({ "part.grammar": `// A line more.\n${part("(f($text))")}` });
  const [reused, fresh] = [first, second].map((options) => compile(root, options));
  expect(reused.warnings).toMatchObject([{ code: "shadowed-token", line: 2 }]);
  expect(JSON.stringify(reused).replaceAll("first.grammar", "second.grammar")).toBe(JSON.stringify(fresh));
});

test("only an edit to what the constructions read builds an automaton, and the memory is bounded", async () => {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", { callCount: true });
  const filename = newName();
  const builds = async (source, options) => {
    await session.post("Profiler.takePreciseCoverage");
    compile(source, { filename, ...options });
    const { result } = await session.post("Profiler.takePreciseCoverage");
    return result.some(({ functions }) => functions.some(({ functionName }) => functionName === "buildAutomaton"));
  };
  try {
    const sum = (head, action, sign = "+") => `${head} = a:E "${sign}" b:"n" => ${action} | "n";`;
    expect(await builds(sum("E", "(a + b)"))).toBe(true);
    expect(await builds(sum("E", "(b)"))).toBe(false);
    expect(await builds(sum("// Sums.\nE: string", "{ return $text; }"))).toBe(false);
    expect(await builds(sum('import { f } from "./f.js"; E', "(f(a))"))).toBe(false);
    expect(await builds(sum("E", "(b)", "-"))).toBe(true);
    expect(await builds(sum("E", "(b)", "-"), { lookahead: 1 })).toBe(true);
    expect(await builds(sum("E", "(b)", "-"))).toBe(false);
    for (const option of ["forks = 2", "conflicts = yacc"]) {
      const warned = `option ${option}; token A = /a+/; token B = /a/; E = E "+" E | A | B;`;
      expect([await builds(warned, { lookahead: 2 }), await builds(`\n${warned}`, { lookahead: 2 })]).toEqual([
        true,
        false,
      ]);
    }
    for (let other = 0; other < 50; other++) compile('S = "s";', { filename: newName() });
    expect(await builds(sum("E", "(b)", "-"))).toBe(true);
  } finally {
    session.disconnect();
  }
});
