// The manifests say what the sources do: each import is of a declared package, and through that package's exports.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { parseSync, Visitor } from "rolldown/utils";
import { globSync } from "tinyglobby";
import { describe, expect, test } from "vitest";

const manifestIn = (folder) => ({ folder, ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) });
const root = manifestIn(".");
const packages = globSync(["packages/*/package.json", "{scripts,test}/package.json"]).map(dirname).map(manifestIn);
const examples = globSync("examples/*/package.json").map(dirname).map(manifestIn);
const named = new Map([root, ...packages, ...examples].map((manifest) => [manifest.name, manifest]));
const declaredBy = (own) => ({ ...own.dependencies, ...own.devDependencies, ...own.peerDependencies });
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

function importsIn(folder) {
  const ignore = ["**/{node_modules,dist,assets}/**", "test/{fixtures,release}/**"];
  return globSync(`${folder}/**/*.{js,ts,tsx}`, { ignore }).flatMap((file) => {
    const found = [];
    const add = ({ source }) => typeof source?.value === "string" && found.push({ file, specifier: source.value });
    new Visitor({
      ImportDeclaration: add,
      ImportExpression: add,
      TSImportType: add,
      ExportAllDeclaration: add,
      ExportNamedDeclaration: add,
    }).visit(parseSync(file, readFileSync(file, "utf8")).program);
    return found;
  });
}

/** What is wrong with an import, if anything. */
function faultOf(manifest, { file, specifier }) {
  // Node's own modules, those that the build makes up, and what VS Code gives to an extension.
  if (/^(node:|gramloom:|vscode$)/.test(specifier)) return null;
  if (specifier.startsWith(".")) {
    const target = join(dirname(file), specifier);
    return target.startsWith(`${manifest.folder}/`) || target === "package.json" ? null : "leaves its package";
  }
  const name = packageOf(specifier);
  if (!(name in declaredBy(manifest))) return "is not declared";
  const isExported = !named.has(name) || `.${specifier.slice(name.length)}` in (named.get(name).exports ?? {});
  return isExported ? null : "is not exported";
}

test.each([
  ["../../core/src/options.ts", "leaves its package"],
  ["@gramloom/library", "is not declared"],
  ["vite", "is not declared"],
  ["@gramloom/core/src/compile.ts", "is not exported"],
])("an import of %s into the converter %s", (specifier, fault) => {
  expect(faultOf(named.get("@gramloom/convert"), { file: "packages/convert/src/convert.ts", specifier })).toBe(fault);
});

describe.each(packages)("$name", (manifest) => {
  const imports = importsIn(manifest.folder);

  test("imports only the exports of what it declares", () => {
    expect(imports).not.toEqual([]);
    const faults = imports.map((own) => ({ ...own, fault: faultOf(manifest, own) }));
    expect(faults.filter(({ fault }) => fault)).toEqual([]);
  });

  test("lists no export that is missing, and no dependency that it does not import", () => {
    expect(Object.values(manifest.exports ?? {}).filter((path) => !existsSync(join(manifest.folder, path)))).toEqual(
      [],
    );
    const imported = new Set(imports.map(({ specifier }) => packageOf(specifier)));
    expect(Object.keys(manifest.dependencies ?? {}).filter((name) => !imported.has(name))).toEqual([]);
  });
});

test("no package depends on itself through others", () => {
  const visit = (path) => {
    for (const name of Object.keys(declaredBy(named.get(path.at(-1)))).filter((own) => named.has(own))) {
      expect(path).not.toContain(name);
      visit([...path, name]);
    }
  };
  for (const name of named.keys()) visit([name]);
});

// An install from a git URL has only the root's manifest to go by.
test("the root lists every library that the build needs, in the same versions, and no private package", () => {
  expect(Object.keys(declaredBy(root)).filter((name) => named.has(name))).toEqual([]);
  const libraries = (versions = {}) => Object.fromEntries(Object.entries(versions).filter(([own]) => !named.has(own)));
  for (const own of packages.filter(({ folder }) => !["test", "packages/bench", "packages/vscode"].includes(folder))) {
    // The workbench's libraries are bundled into its pages. Those of the others are installed for users.
    const isBundled = own.name === "@gramloom/workbench";
    const installed = { ...root.dependencies, ...root.devDependencies };
    expect(isBundled ? installed : root.dependencies, own.name).toMatchObject(libraries(own.dependencies));
    expect(installed, own.name).toMatchObject(libraries(own.devDependencies));
    expect(root.peerDependencies, own.name).toMatchObject(libraries(own.peerDependencies));
  }
});
