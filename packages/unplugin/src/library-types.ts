// The types of a library that contains a grammar. The plugins that write a library's declarations know nothing of
// grammars. Left alone, they type a parser as `any` or take its code for declarations, and the build succeeds.
import { existsSync } from "node:fs";
import { engineOptions } from "@gramloom/core/options";
import { compileInBackground } from "@gramloom/library/compile-in-background";
import { declarationPath } from "@gramloom/library/declarations";
import { isRelative } from "@gramloom/library/relocate";
import { writeDeclarations } from "@gramloom/library/write-declarations";
import { isHandWritten, readText, writeIfChanged } from "@gramloom/library/write-file";
import { dirname, join, relative, resolve } from "pathe";
import type { InputOptions, Plugin } from "rolldown";
import { createFilter } from "unplugin-utils";
import type { PluginOptions } from "./options.ts";

/** tsdown's, and vite-plugin-dts under its present name and its former. */
const declarationPlugin = /^(rolldown-plugin-dts|unplugin-dts|vite:dts)/;

export const plainModuleRecipe =
  "Run `gramloom build` first, and import the NAME.parser.js that it writes in place of NAME.grammar.";

type ChangeOptions = (input: InputOptions, ...rest: unknown[]) => unknown;

/** For a plugin of Rollup's kind. */
export function withLibraryTypes<Own extends object>(own: Own, options: PluginOptions = {}): Own {
  let extended: unknown;
  const plugin = {
    ...own,
    // It adds a second plugin, since its own `load` is for grammars alone.
    options(this: { environment?: { config: { root: string } } }, input: InputOptions) {
      // In tsdown's other builds this plugin is there twice.
      if (input.plugins && input.plugins === extended) return null;
      const root = resolve(this.environment?.config.root ?? input.cwd ?? ".");
      return { ...input, plugins: (extended = [libraryTypes(root, options), input.plugins]) };
    },
    // tsdown makes the declarations for CommonJS in a build that has only the plugins of `inputOptions`.
    tsdownConfig({ inputOptions }: { inputOptions?: ChangeOptions | InputOptions }): object {
      if (typeof inputOptions !== "function") return { inputOptions: { plugins: [plugin] } };
      const adding: ChangeOptions = (input, ...rest) =>
        inputOptions(Object.assign(input, { plugins: [input.plugins, plugin] }), ...rest);
      return { inputOptions: adding };
    },
  };
  return plugin;
}

function libraryTypes(root: string, options: PluginOptions): Plugin {
  /** The project's grammars, in a build that writes declarations. */
  let grammars: string[] = [];

  return {
    name: "gramloom:library-types",
    // TypeScript reads the project once, which may be before any grammar is loaded.
    buildStart: {
      order: "pre",
      sequential: true,
      async handler({ plugins }) {
        if (!plugins?.some((plugin) => declarationPlugin.test((plugin as Plugin).name))) return;
        grammars = await declareAll(root, options);
        if (grammars.length && !(await readsDeclarations(root)))
          this.warn('Set "allowArbitraryExtensions" in tsconfig.json, or the library may declare a parser as `any`.');
      },
    },
    // Declarations that are bundled get the grammar's own, under a name that marks them as declarations.
    resolveId: {
      order: "pre",
      filter: { id: /\.grammar$/ },
      async handler(source, importer = "") {
        if (!source.endsWith(".grammar") || !/\.d\.[cm]?ts$/.test(importer)) return null;
        const found = await this.resolve(source, importer);
        return found?.id.endsWith(".grammar") && !found.external ? `${found.id}.d.ts` : found;
      },
    },
    load: {
      filter: { id: /\.grammar\.d\.ts$/ },
      handler: (id) => (id.endsWith(".grammar.d.ts") && !existsSync(id) ? typesOf(id.replace(/\.d\.ts$/, "")) : null),
    },
    writeBundle: {
      order: "post",
      sequential: true,
      async handler({ dir }) {
        if (dir && grammars.length) await copyDeclarations(resolve(root, dir), grammars);
      },
    },
  };
}

async function search(folder: string, pattern: string): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  return glob(pattern, { cwd: folder, ignore: "**/node_modules/**", absolute: true });
}

/** Gives the grammars that compile and are no part of another. A fault is reported when its grammar is loaded. */
async function declareAll(root: string, options: PluginOptions): Promise<string[]> {
  const paths = (await search(root, "**/*.grammar")).filter(createFilter(options.include, options.exclude));
  const outcomes = await Promise.all(
    paths.map((path) => compileInBackground(path, { fallbacks: engineOptions(options) })),
  );
  const parts = new Set(outcomes.flatMap((outcome) => outcome?.dependencies ?? []));
  return paths.filter((path, index) => {
    const module = outcomes[index]?.module;
    if (module && options.dts !== false && !parts.has(path)) writeDeclarations(path, module.types);
    return module;
  });
}

/** Which configuration the other plugin uses is not known, so any will do. */
async function readsDeclarations(root: string): Promise<boolean> {
  const { getTsconfig, parseTsconfig } = await import("get-tsconfig");
  try {
    const configs = [
      getTsconfig(root)?.config,
      ...(await search(root, "tsconfig*.json")).map((path) => parseTsconfig(path)),
    ];
    return configs.some((config) => config?.compilerOptions?.allowArbitraryExtensions);
  } catch {
    return true;
  }
}

function typesOf(grammar: string): string {
  const types = readText(declarationPath(grammar));
  if (types !== null) return types;
  throw new Error(`The library's types import ${grammar}, which has no declarations. Run \`gramloom types\` first.`);
}

/** Declarations that are written file by file still import the grammar, so its own must stand at that place. */
async function copyDeclarations(out: string, grammars: string[]): Promise<void> {
  for (const file of await search(out, "**/*.d.{ts,mts,cts}")) {
    for (const target of importsOf(file, readText(file) ?? "").filter((path) => path.endsWith(".grammar"))) {
      const copy = declarationPath(target);
      if (existsSync(target) || isHandWritten(copy)) continue;
      const grammar = isRelative(relative(out, target)) ? null : sourceOf(target, grammars);
      const types = grammar && typesOf(grammar);
      if (!types || !importsOf(copy, types).every(isDeclared))
        throw new Error(`${file} imports ${target}, whose types cannot be put there. ${plainModuleRecipe}`);
      writeIfChanged(copy, types);
    }
  }
}

/** The paths that declarations import, or export from. */
function importsOf(file: string, text: string): string[] {
  const code = text.replace(/\/\*[^]*?\*\//g, "");
  return [...code.matchAll(/\b(?:from |import\()["'](\.\.?\/[^"']*)["']/g)].map(([, path]) =>
    join(dirname(file), path),
  );
}

function isDeclared(path: string): boolean {
  const stem = path.replace(/\.[cm]?[jt]sx?$/, "");
  const isWritten = [".d.ts", ".d.mts", ".d.cts", "/index.d.ts"].some((suffix) => existsSync(stem + suffix));
  return isWritten || existsSync(declarationPath(path));
}

/** The output mirrors the sources from some folder down, so it is the one grammar whose path ends most like this. */
function sourceOf(target: string, grammars: string[]): string | null {
  const segments = target.split("/");
  for (let start = 1; start < segments.length; start++) {
    const matches = grammars.filter((grammar) => grammar.endsWith(`/${segments.slice(start).join("/")}`));
    if (matches.length) return matches.length === 1 ? matches[0] : null;
  }
  return null;
}
