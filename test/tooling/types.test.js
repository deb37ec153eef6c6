// What the declarations promise, proved with tsc. It also fails on a @ts-expect-error that marks a right use.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProject, installedFolder, outputOf, repository } from "../support/tooling/project.js";

const grammar = {
  "lang.grammar": `import { type Color, toColor } from "./color.js";
include "./parts/values.grammar";
skip Space = /\\s+/;
word Name = /[a-z]+/;

start Program = body:Statement*;
Statement =
    "let" name:Name ("=" value:Expr)? ";" -> Let
  | "print" args:list<Expr, ","> ";"      -> Print;
start Paint: Color = "#" name:Name => (toColor(name));
start Untyped = "?" => (1);
flag Loud;
start Shout = "!" @Noise[+Loud] | Noise;
Noise = [+Loud] "bang" -> Noise { volume: 11, loud: true } | [-Loud] "hush" -> Noise { volume: -0.5, tone: "low" };
start Answer: true = "yes" => (true);
extend Answer: false = "no" => (false);`,
  "parts/values.grammar": `import type { Amount } from "./amount.js";
token Digits = /\\d+/;
Expr = sign:("+" | "-") amount:Number -> Signed | name:Name -> Variable;
Number: Amount = Digits => (BigInt($text));`,
  "parts/amount.ts": "export type Amount = bigint;",
  "color.ts": "export interface Color { name: string }\nexport const toColor = (name: string): Color => ({ name });",
};

const uses = (from) => `import parser, { ParseError, type Expr, type Program, type Statement } from "${from}";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const is = <Expected>() => <Actual>(_: Actual, ...proof: Same<Actual, Expected> extends true ? [] : [never]) => proof;

is<Program>()(parser.parse(""));
is<string>()(parser.parse("", { startRule: "Paint", filename: "a", maxDepth: 9, context: {} }).name);
is<unknown>()(parser.parse("", { startRule: "Untyped" }));
is<11 | -0.5>()(parser.parse("", { startRule: "Shout" }).volume);
is<"low" | null>()(parser.parse("", { startRule: "Shout" }).tone);
is<boolean>()(parser.parse("", { startRule: "Answer" }));

export function describe(statement: Statement): number {
  switch (statement.type) {
    case "Let":
      is<Expr | null>()(statement.value);
      // @ts-expect-error: it may be null
      statement.value.type;
      // @ts-expect-error: that is the other node's
      statement.args;
      return statement.start;
    case "Print":
      for (const arg of statement.args) if (arg.type === "Signed") is<"+" | "-">()(arg.sign);
      for (const arg of statement.args) if (arg.type === "Signed") is<bigint>()(arg.amount);
      return statement.end;
  }
}

export function explain(error: unknown) {
  if (error instanceof ParseError) is<string[]>()(error.expected);
}

// @ts-expect-error: the proof itself can fail
is<string>()(parser.parse(""));
// @ts-expect-error: not an entry
parser.parse("", { startRule: "Expr" });
// @ts-expect-error: not a string
parser.parse(1);
// @ts-expect-error: not an option
parser.parse("", { start: "Paint" });
// @ts-expect-error: not a node type
parser.parse("").body[0].type === "Loop";
`;

async function expectToCompile(project, resolution, more) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2023",
    lib: ["es2023"],
    types: [],
    skipLibCheck: false,
  };
  project.write({
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, ...resolution, ...more } }),
  });
  expect(await project.node([join(repository, "node_modules/typescript/bin/tsc")])).toMatchObject({
    status: 0,
    stdout: "",
  });
}

describe.each([
  { moduleResolution: "bundler", module: "esnext" },
  { moduleResolution: "nodenext", module: "nodenext" },
])("under $moduleResolution", (resolution) => {
  test("the declarations of a grammar, and of a built module", async () => {
    const project = createProject({ ...grammar, "a.ts": uses("./lang.grammar"), "b.ts": uses("./out/lang.parser.js") });
    await outputOf(project.gramloom(["types"]));
    await outputOf(project.gramloom(["build", "--out-dir", "out"]));
    // The fallback must not hide them.
    await expectToCompile(project, resolution, { allowArbitraryExtensions: true, types: ["gramloom/client"] });
  });

  test("the fallback, the library and the plugins that need no bundler's types", async () => {
    const project = createProject({
      "a.ts": `import { analyze, compile, createParser, GrammarError, type Diagnostic } from "gramloom";
        import "gramloom/register";
        import rspack from "gramloom/rspack";
        import webpack, { type PluginOptions } from "gramloom/webpack";
        import parser, { ParseError } from "./any.grammar";

        // @ts-expect-error: the value is unknown
        parser.parse("").type;
        export const line = (error: unknown): number => (error instanceof ParseError ? error.line : 0);
        export const column = (error: ParseError): number => error.column;

        export const found = (error: GrammarError): Diagnostic[] => [...error.diagnostics, ...compile("").warnings];
        export const value: number = (await createParser<number>("")).default.parse("");
        // @ts-expect-error: not an engine
        analyze("", { engine: "fast" });

        const options: PluginOptions = { include: [/a/, "b"], dts: false, engine: "lr" };
        webpack(options).apply({});
        // @ts-expect-error: not an option
        rspack({ types: false });`,
    });
    await expectToCompile(project, resolution, { types: ["gramloom/client"] });
  });

  test("each plugin fits its bundler's configuration", async () => {
    const configs = {
      vite: ["vite", "UserConfig"],
      rollup: ["rollup", "RollupOptions"],
      rolldown: ["rolldown", "RolldownOptions"],
      esbuild: ["esbuild", "BuildOptions"],
      webpack: ["webpack", "Configuration"],
      rspack: ["@rspack/core", "Configuration"],
    };
    const project = createProject();
    project.link("node_modules/@types/node", join(repository, "node_modules/@types/node"));
    for (const [entry, [bundler, type]] of Object.entries(configs)) {
      project.link(`node_modules/${bundler}`, installedFolder(bundler));
      project.write({
        [`${entry}.ts`]: `import gramloom from "gramloom/${entry}";
          import type { ${type} } from "${bundler}";
          export default { plugins: [gramloom(), gramloom({ exclude: "a" })] } satisfies ${type};
          // @ts-expect-error: not a number
          gramloom({ lookahead: "2" });`,
      });
    }
    await expectToCompile(project, resolution, { types: ["node"], lib: ["es2024", "esnext.disposable", "dom"] });
  });
});

test("the declarations hold for awkward names, and bind a template's parameters", async () => {
  const names =
    `Generator SyntaxError Error Array Object Function Promise Symbol Iterator IteratorResult Record Node Parent
    Type Entry ByType Comment Tree Options Nodes ParseError globalThis undefined null void this typeof string number any
    unknown never object type interface declare abstract namespace module global default export import new as is in of
    infer keyof readonly unique out accessor satisfies async await yield let static enum constructor toString __proto__
    parse parser parseTree parseAll parseWithComments recover complete tokenize walk incremental A A1 A_1 größe`.split(
      /\s+/,
    );
  const all = (make, separator = " ") => names.map(make).join(separator);
  const quoted = (index) => `"${index};"`;
  const project = createProject({
    "rules.grammar": `option engine = earley; Root = ${all((name) => name, " | ")};
      ${all((name, index) => `${name} = ${quoted(index)} inner:Root? ${name === "type" || name === "__proto__" ? "" : `${name}:"x"`};`)}`,
    "aliases.grammar": `option engine = earley; Root = ${all((name) => name, " | ")};
      ${all((name, index) => `start ${name} = ${quoted(index)} @Root*;`)}`,
    "nodes.grammar": `option engine = earley;
      Root = ${[...names, "$Tree", "$Nodes", "$parser", "$string"].map((name, index) => `${quoted(index)} -> ${name}`).join(" | ")};`,
    "templates.grammar": `option engine = earley; Root = ${all((name, index) => `${name}<${quoted(index)}>`, " | ")};
      ${all((name) => `${name}<${name}>: ${name}[] = xs:${name}+ => (xs);`)}`,
    "bound.grammar": `skip Note = /#.*/;
      start Items = Many<Item>;
      start Table = Keyed<"k", Item?>;
      start Expr = Nested<Expr> | Paren | Item;
      start Steps: Generator<number> | null = "s" => (null);
      start WeakRef: WeakRef<Item> = "w" => (null);
      start ArrayBuffer: ArrayBuffer | null = "b" => (null);
      Generator = "g" -> Generator;
      Item = name:"i" inner:Generator?;
      Paren: Expr = "(" e:Expr ")" => (e);
      Nested<X>: X = "[" x:X "]" => (x);
      Many<X>: X[] = xs:Some<X> => (xs);
      Some<Y> = Y+;
      Keyed<K, V>: { K: Map<K, V[]> } = k:K v:V => (null);`,
    "a.ts": `import parser, { type Item, parseWithComments, type Generator as Rule } from "./bound.grammar";
      import { parseAll, type Root } from "./rules.grammar";
      ${uses("")
        .match(/^(type Same|const is).*/gm)
        .join("\n")}
      is<Item[]>()(parser.parse(""));
      is<{ K: Map<"k", (Item | null)[]> }>()(parser.parse("", { startRule: "Table" }));
      is<Item>()(parser.parse("", { startRule: "Expr" }));
      is<Generator<number> | null>()(parser.parse("", { startRule: "Steps" }));
      is<WeakRef<Item>>()(parser.parse("", { startRule: "WeakRef" }));
      is<ArrayBuffer | null>()(parser.parse("", { startRule: "ArrayBuffer" }));
      is<Generator<Root, void>>()(parseAll(""));
      const { value, comments } = parseWithComments("", { startRule: "Expr" });
      is<Item>()(value);
      is<"Note">()(comments[0].type);
      is<Item | Rule | null>()(comments[0].preceding);`,
  });
  await outputOf(project.gramloom(["types"]));
  await expectToCompile(project, { moduleResolution: "bundler", module: "esnext" }, { allowArbitraryExtensions: true });
});
