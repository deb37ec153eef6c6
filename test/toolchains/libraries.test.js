// A library that contains a grammar, built from a fresh clone, and then used by a program that knows nothing of grammars.
/** @module-tag pnpm */
/** @module-tag npm */
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { laterNode } from "../support/tooling/later-node.js";
import { examplesIn } from "../support/tooling/manual.js";
import { folderOf, installedProject, patience } from "../support/tooling/packed.js";
import { installedFolder, outputOf } from "../support/tooling/project.js";

const { files } = examplesIn("setup.md");
const tools = installedProject({
  tsdown: "0.23.9",
  tsup: "9.0.0",
  typescript: "6.0.3",
  vite: "8.4.4",
  "vite-plugin-dts": "5.1.2",
});
let node;
beforeAll(async () => (node = await laterNode()), patience);

const tsconfig = (more) =>
  JSON.stringify({ compilerOptions: { module: "nodenext", strict: true, lib: ["es2022"], types: [], ...more } });

const sources = {
  "package.json": '{ "type": "module" }',
  "tsconfig.json": tsconfig({ allowArbitraryExtensions: true }),
  "tsdown.config.js": files["tsdown.config.js"],
  "vite.config.js": files["vite.library.config.js"],
  "src/syntax/query.grammar": `import { amount, type Amount } from "../amount.js";
    include "./tokens.grammar";
    Query = items:list1<Item, ","> -> Query;
    Item = "@" value:Value -> Ref | "*" -> All;
    Value: Amount = Digits => (amount($text));`,
  "src/syntax/tokens.grammar": 'token Digits = /\\d+/;\nComma = ",";',
  "src/amount.ts":
    "export interface Amount { n: number }\nexport const amount = (text: string): Amount => ({ n: +text });",
  "src/index.ts": `import parser from "./syntax/query.grammar";
    export { ParseError, type Item } from "./syntax/query.grammar";
    export { default as parser } from "./syntax/query.grammar";
    export const { parse } = parser;
    export const first = (text: string) => parser.parse(text).items[0];`,
  "test/broken.grammar": "A = Missing;",
};

function library(changes) {
  const project = folderOf(tools, { ...sources, ...changes });
  return { ...project, build: (tool, ...args) => project.run(node, [tools.bin(tool), ...args]) };
}

/** `Same` tells a type from `any`. */
async function expectUsable(project, entry) {
  const imports = `import { first, parse, ParseError, parser } from "../dist/${entry}";`;
  project.write({
    "user/tsconfig.json": tsconfig({ noEmit: true }),
    "user/types.ts": `${imports}
      import type { Item } from "../dist/${entry}";
      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
      const [a, b, c] = [parse("*"), parser.parse("*"), first("*")];
      export const checks: [
        Same<typeof a.type, "Query">, Same<typeof b.items, Item[]>, Same<typeof c.type, "Ref" | "All">,
        Same<Extract<Item, { type: "Ref" }>["value"]["n"], number>, Same<ParseError["offset"], number>,
      ] = [true, true, true, true, true];`,
    "user/main.js": `${imports}\nconsole.log(first("@4").value.n, parse("*,*").end, parser.parse("*").type, typeof ParseError);`,
  });
  const tsc = join(installedFolder("typescript"), "bin/tsc");
  expect(await project.node([tsc, "-p", "user"])).toMatchObject({ status: 0, stdout: "" });
  expect(await outputOf(project.node(["user/main.js"]))).toBe("4 3 Query function\n");
}

test.each([
  ["esm", "index.mjs", ""],
  ["cjs", "index.cjs", ""],
  ["cjs", "index.cjs", "inputOptions() {}, "],
])("tsdown bundles the grammar's types for %s, as %s %s", async (format, entry, setting) => {
  const project = library();
  project.edit("tsdown.config.js", "plugins", `${setting}plugins`);
  expect(await outputOf(project.build("tsdown", "--format", format))).not.toContain("allowArbitraryExtensions");
  await expectUsable(project, entry);
  expect(project.has("src/syntax/tokens.d.grammar.ts")).toBe(false);
});

test("tsdown says what is missing where the types would be wrong", async () => {
  const project = library({ "tsconfig.json": tsconfig() });
  project.edit("tsdown.config.js", "gramloom()", "gramloom({ dts: false })");
  const { status, stdout, stderr } = await project.build("tsdown");
  expect(status).toBe(1);
  expect(stdout + stderr).toMatch(/allowArbitraryExtensions.*query\.grammar, which has no declarations/s);
});

test("Vite puts the grammar's types beside those of vite-plugin-dts", async () => {
  const project = library();
  await outputOf(project.build("vite", "build"));
  await expectUsable(project, "index.js");
});

test("Vite stops with a recipe where the grammar's types would lie outside the output", async () => {
  const project = library();
  project.edit(
    "vite.config.js",
    "dts()",
    'dts({ beforeWriteFile: (_, text) => ({ content: text.replaceAll("./syntax/", "../") }) })',
  );
  expect(await project.build("vite", "build")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Run `gramloom build` first"),
  });
  expect(project.has("query.d.grammar.ts")).toBe(false);
});

test("tsup stops with a recipe, which works", async () => {
  const project = library({
    "plugin.config.js": 'import gramloom from "gramloom/esbuild";\nexport default { esbuildPlugins: [gramloom()] };',
  });
  const args = ["src/index.ts", "--format", "esm", "--dts"];
  expect(await project.build("tsup", ...args, "--config", "plugin.config.js")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Run `gramloom build` first"),
  });
  await outputOf(project.build("gramloom", "build", "src"));
  project.write({ "src/index.ts": sources["src/index.ts"].replaceAll("query.grammar", "query.parser.js") });
  await outputOf(project.build("tsup", ...args));
  await expectUsable(project, "index.js");
});
