// The declarations that the packed package writes: what linters say of them, and when they go.
/** @module-tag pnpm */
import { copyFileSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { folderOf, installedProject, usualVersions } from "../support/tooling/packed.js";
import { outputOf, repository } from "../support/tooling/project.js";

const installed = installedProject({
  ...usualVersions("oxlint", "rollup"),
  "@eslint/js": "10.0.1",
  "create-vite": "9.4.1",
  eslint: "10.17.0",
  "eslint-plugin-react-hooks": "7.1.1",
  "eslint-plugin-react-refresh": "0.5.8",
  globals: "17.15.1",
  typescript: "6.0.3",
  "typescript-eslint": "8.77.0",
});
const gramloom = (project, ...args) => outputOf(project.node([installed.bin("gramloom"), ...args]));

test.each([
  ["oxlint", "--no-eslint", "--deny-warnings"],
  ["eslint", "--eslint", "--max-warnings=0"],
])("pass %s as Vite's react-ts template sets it up", async (linter, choice, strict) => {
  const project = folderOf(installed, {});
  const create = [installed.bin("create-vite"), ".", "--template", "react-ts", "--no-interactive", "--no-immediate"];
  await outputOf(project.node([...create, choice]));
  project.write({
    "src/no-nodes.grammar": 'A: number = "a" => (1);',
    "src/general.grammar": 'option engine = earley;\noption typeKey = kind;\nA = type:"a" | ();',
    "src/names.grammar": `import type { Shape, Unused } from "./shapes";
      Array = string Pair<"a", "b"> Dropped<"c"> => (1);
      string: Shape = "s" => (1);
      Pair<K, V> = key:K value:V;
      Dropped<X>: Unused = X X* => (1);`,
  });
  for (const file of globSync("examples/{calculator/src,graphql,json,sql}/*.grammar", { cwd: repository }))
    copyFileSync(join(repository, file), project.path(`src/${file.split("/").at(-1)}`));
  await gramloom(project, "types");
  // A file that must fail shows that the linter looks at these.
  project.write({ "src/control.d.grammar.ts": "export type Control = String;\n" });
  const { stdout } = await project.node([installed.bin(linter), strict, "."]);
  expect(new Set(stdout.match(/[\w-]+(?=\.d\.grammar\.ts)/g)), stdout).toEqual(new Set(["control"]));
});

const build = async (project, path) => {
  project.write({ "main.js": `export { default } from "./${path}";` });
  await outputOf(project.node([installed.bin("rollup"), "main.js", "-p", "gramloom/rollup", "-o", "out.js"]));
};

test.each([
  ["a build", build],
  ["gramloom types", (project) => gramloom(project, "types")],
])("of a grammar that was renamed or moved go with %s, and no other file does", async (_, write) => {
  const project = folderOf(installed, { "src/a.grammar": 'A = "a";', "src/mine.d.grammar.ts": "export {};" });
  const declarations = () => globSync("**/*.d.grammar.ts", { cwd: project.root }).sort();
  const move = (from, to) => renameSync(project.path(from), project.path(to));
  await write(project, "src/a.grammar");
  mkdirSync(project.path("lib"));
  copyFileSync(project.path("src/a.d.grammar.ts"), project.path("lib/copy.d.grammar.ts"));

  // As in a fresh clone, nothing is known of earlier runs.
  rmSync(installed.path("node_modules/.cache"), { recursive: true });
  move("src/a.grammar", "src/b.grammar");
  await write(project, "src/b.grammar");
  expect(declarations()).toEqual(["lib/copy.d.grammar.ts", "src/b.d.grammar.ts", "src/mine.d.grammar.ts"]);

  move("src/b.grammar", "lib/c.grammar");
  project.edit("lib/c.grammar", "A", "C");
  await write(project, "lib/c.grammar");
  expect(declarations()).toEqual(["lib/c.d.grammar.ts", "lib/copy.d.grammar.ts", "src/mine.d.grammar.ts"]);

  // The user has taken the file over.
  project.write({ "lib/c.d.grammar.ts": "export {};" });
  move("lib/c.grammar", "lib/d.grammar");
  await write(project, "lib/d.grammar");
  expect(declarations()).toContain("lib/c.d.grammar.ts");
});
