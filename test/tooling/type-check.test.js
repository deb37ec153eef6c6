// `gramloom check --types`, with the TypeScript of a user's project.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProject, installedFolder, outputOf, repository } from "../support/tooling/project.js";

/** A comment `// ^ TS1234` says that the line above has that error in the column of the `^`. */
const files = {
  "tsconfig.json":
    '{ "files": [], "references": [{ "path": "./tsconfig.node.json" }, { "path": "./tsconfig.app.json" }] }',
  "tsconfig.node.json": '{ "compilerOptions": { "composite": true }, "include": ["tool.ts"] }',
  "tool.ts": "",
  "tsconfig.app.json": `{
    // As in a library that is built with tsc.
    "compilerOptions": {
      "strict": true, "target": "es2022", "module": "esnext", "moduleResolution": "bundler", "types": [], "lib": ["es2022"],
      "composite": true, "declarationMap": true, "rootDir": "src", "outDir": "dist", "paths": { "@/*": ["./src/*"] },
      "noUnusedLocals": true, "noUnusedParameters": true, "verbatimModuleSyntax": true, "noUncheckedIndexedAccess": true
    },
    "include": ["src"]
  }`,
  "src/globals.d.ts": "declare const VERSION: string;",
  "src/unrelated.ts": "export const broken: number = '';",
  "src/env.ts": `export interface Env { names: Map<string, number> }
    export const double = (value: number) => 2 * value;
    export const scan = (text: string, offset: number, state: unknown, context: Env) => offset;`,
  "src/parts/unit.ts": 'export const unit = "m";',
  "src/parts/part.grammar": `import { unit } from "./unit.js";
$context: { depth: number };
Part: number = "part" => ($context.depth + unit);
                      // ^ TS2322
Other: number = "other" => (double(1));
                         // ^ TS2304`,
  "src/lang.grammar": `import { double, Env, scan, tripel } from "@/env";
                         // ^ TS2305
import { gone } from "./gone.js";
                  // ^ TS2307
include "./parts/part.grammar";
$context: Env;
skip Space = /\\s+/;
token Num = /\\d+/;
external token Fine = scan;
external token Odd = ((text: string) => text);
                  // ^ TS2322

All = Sum | Spelt | Maybe | Known | Block | Mid | Many<Num> | Tree | Typo | Wide | Part | Other | Fine | Odd;
Sum: number = a:Num "+" b:Num => (a + b);
                              // ^ TS2322
Spelt: string = "spelt" value:Num => (valeu);
                                   // ^ TS2552
Maybe: number = "maybe" one:Num? all:("," @Num)* => (one.length + all[0].length + $span.one.start + $span.all.end);
                                                  // ^ TS18047
                                                               // ^ TS2532
                                                                               // ^ TS18047
Known: number = "known" name:Num => {
  const value = $context.names.get(name + VERSION);
  if (value === undefined) $fail("Unknown", $span.name);
  return double(value) + $context.depth + $end - $start + $text.length;
};
Block: number = "block" => { if ($start) return 1; };
                        // ^ TS2366
Mid = "mid" n:Num do { $context.nemes.set(n, 1); } ";";
                             // ^ TS2551
Many<X>: X[] = "many" item:X => ([item as X, 1]);
                                          // ^ TS2322
Pair = left:Num ":" right:Num;
Tree: Pair = "tree" pair:Pair => ({ ...(pair as Pair), left: double(pair.right) });
                                                    // ^ TS2322
                                                                 // ^ TS2345
Typo: Map<string, Nubmer> = "typo" => (new Map());
               // ^ TS2552
Wide: string = "𝒳é" => ("𝒳é" + nothing);
                              // ^ TS2304
Unused: boolean = "unused" => (0);
                           // ^ TS2322
`,
};

function markedErrors() {
  return ["src/lang.grammar", "src/parts/part.grammar"].flatMap((file) => {
    let line = 0;
    return files[file].split("\n").flatMap((text, index) => {
      const code = /^ *\/\/ \^ (TS\d+)/.exec(text)?.[1];
      if (!code) line = index + 1;
      return code ? `${file}:${line}:${text.indexOf("^") + 1} ${code}` : [];
    });
  });
}

function withTypeScript(contents) {
  const project = createProject(contents);
  project.link("node_modules/typescript", installedFolder("typescript"));
  return project;
}

async function expectMarkedErrors(project) {
  const listing = () => [readdirSync(project.root), readdirSync(project.path("src"))];
  const before = listing();
  const { status, stdout, stderr } = await project.gramloom(["check", "--types", "--json"]);
  expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
  const errors = JSON.parse(stdout)[0].diagnostics.filter(({ code }) => code === "type");
  const shown = errors.map(
    ({ file, line, column, message }) => `${file}:${line}:${column} ${/TS\d+/.exec(message)[0]}`,
  );
  expect(shown).toEqual(markedErrors());
  expect(errors.map(({ message }) => message).join("\n")).not.toMatch(/\$(type|\d)|gramloom-/);
  expect(listing()).toEqual(before);
}

describe("every error is reported at its place in the grammar", () => {
  test("with TypeScript 7", () => expectMarkedErrors(withTypeScript(files)));

  // These are fetched here, so that an install of the repository need not have them.
  test.each(["5.0", "6"])("with TypeScript %s", { tags: ["npm"], timeout: 300_000 }, async (version) => {
    const project = createProject({ ...files, "tools/package.json": "{}" });
    const flags = ["--no-audit", "--no-fund", "--prefer-offline"];
    await outputOf(project.run("npm", ["install", ...flags, `typescript@${version}`], { cwd: project.path("tools") }));
    project.link("node_modules/typescript", project.path("tools/node_modules/typescript"));
    await expectMarkedErrors(project);
  });
});

const sum = 'token Num = /\\d+/;\nSum: number = a:Num "+" b:Num => (a + b);\n';

test("without a tsconfig it is strict, and without the flag nothing is checked", async () => {
  const project = withTypeScript({ "sum.grammar": sum });
  expect(await project.gramloom(["check"])).toMatchObject({ status: 0 });
  expect(await project.gramloom(["check", "--types"])).toEqual({
    status: 1,
    stdout: expect.stringMatching(/^✗ sum.grammar: .*1 error\n$/),
    stderr: `sum.grammar:2:34: error: Type 'string' is not assignable to type 'number'. (TS2322) [type]
> 2 | Sum: number = a:Num "+" b:Num => (a + b);
    |                                  ^^^^^^^

`,
  });
});

test("a grammar that declares no types hears only of its real mistakes, conflicts or not", async () => {
  const project = withTypeScript({
    "tsconfig.json": '{ "compilerOptions": { "strict": true, "target": "es2022", "module": "preserve" } }',
    "helpers.js": "export const id = (value) => value;",
    "lang.grammar": `import { id } from "./helpers.js";
token Num = /\\d+/;
Expr =
    a:Expr "*" b:Expr => (a * b + $context.base.offset)
  | "[" all:List "]" => (all.map((item, { length }) => id(item).x + length))
  | "{" key:Num value:(Num => (1)) "}" => { const made = {}, seen = []; made[key] = value.y; seen.push(made); return seen; }
  | digits:Num => (Number(digit));
List = items:Expr* JSON? => (items);
JSON = "json" => (JSON.parse($text));`,
  });
  const [{ diagnostics }] = JSON.parse((await project.gramloom(["check", "--types", "--json"])).stdout);
  expect(diagnostics.filter(({ code }) => code !== "conflict").map(({ message }) => message)).toEqual([
    "Cannot find name 'digit'. Did you mean 'digits'? (TS2552)",
  ]);
});

test("a lexer must give tokens, and their values have the types that are declared", async () => {
  const project = withTypeScript({
    "lang.grammar": `lexer (function* (text: string) { yield { type: "Num", start: text.length }; });
token Num: number;
token Name: Nmae;
Sum: string = a:Num Name => (a);`,
  });
  const [{ diagnostics }] = JSON.parse((await project.gramloom(["check", "--types", "--json"])).stdout);
  expect(diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`)).toEqual([
    "type 1:7",
    "type 3:13",
    "type 4:29",
  ]);
});

test.each([
  ["no TypeScript", {}, /needs TypeScript 5 or later\.\n.*npm install --save-dev typescript\n$/],
  ["an old one", { "node_modules/typescript/package.json": '{ "version": "4.9.5" }' }, /5 or later, not 4\.9\.5/],
])("with %s it says what to install", async (_, more, message) => {
  const project = createProject({ "sum.grammar": sum, ...more });
  expect(await project.gramloom(["check", "--types"])).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("it does not pass when TypeScript stops at a syntax error elsewhere", async () => {
  const project = withTypeScript({ "sum.grammar": `import "./broken.ts";\n${sum}`, "broken.ts": "const = ;" });
  const { status, stderr } = await project.gramloom(["check", "--types"]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^TypeScript stopped before it checked the types of sum\.grammar:\nbroken\.ts\(1,/);
});

test("`$context: Type` makes the option required, where an action may run", async () => {
  const project = withTypeScript({
    "env.ts": "export interface Env { base: number }",
    "part.grammar": '$context: { name: string };\nPart = "p";',
    "lang.grammar":
      'import type { Env } from "./env.ts";\ninclude "./part.grammar";\n$context: Env;\nAll = $context:Part;',
    "tsconfig.json": '{ "compilerOptions": { "strict": true, "noEmit": true, "allowArbitraryExtensions": true } }',
    "use.ts": `import parser, { parseAt, recover } from "./lang.grammar";
      parser.parse("", { context: { base: 1, name: "" } }).$context;
      recover("");
      // @ts-expect-error
      parser.parse("");
      // @ts-expect-error
      parseAt("", 0, {});
      // @ts-expect-error
      parser.parse("", { context: { base: 1 } });`,
  });
  await outputOf(project.gramloom(["types"]));
  expect(await project.node(["node_modules/typescript/bin/tsc"])).toMatchObject({ status: 0, stdout: "" });
  const twice = await project.gramloom(["check", "-"], { input: '$context: A; $context: B; A = "a";' });
  expect(twice.stderr).toMatch(/^<stdin>:1:14: error: .*\[duplicate-name\]/);
});

test("the actions of all examples pass", { timeout: 300_000 }, async () => {
  // Types do not depend on the engine, and this one needs no automaton.
  const args = ["check", "--types", "--json", "--engine", "earley", join(repository, "examples")];
  const { status, stdout } = await createProject().gramloom(args);
  const reports = JSON.parse(stdout);
  expect(reports.flatMap(({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error"))).toEqual([]);
  expect(reports.length).toBeGreaterThan(10);
  expect(status).toBe(0);
});
