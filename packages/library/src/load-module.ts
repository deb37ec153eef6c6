// Evaluates a generated module as if it stood where its grammar does.
import { randomUUID } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { resolveAlias } from "./aliases.ts";
import type { Module } from "./compile-file.ts";
import { findHelper, parserMark } from "./helpers.ts";
import { unreadableAction } from "./host-syntax.ts";
import type { ParserModule } from "./parser-module.ts";
import { registerHooks } from "./register-hooks.ts";
import { base64, inlineMap, rewriteImports } from "./relocate.ts";
import { resolveModule } from "./resolve-module.ts";

/** Bun loads TypeScript without our hooks, and takes the `#` of their mark for part of a URL's data. */
const usesHooks = !process.versions.bun;

export async function loadModule(module: Module, filename: string): Promise<ParserModule> {
  try {
    return await evaluate(module, filename);
  } catch (error) {
    throw (error instanceof SyntaxError && unreadableAction(module, filename)) || error;
  }
}

async function evaluate({ code, map }: Module, filename: string): Promise<ParserModule> {
  const url = pathToFileURL(filename).href;
  // The module's own URL is no base for a specifier, so each is resolved here.
  const linked = rewriteImports(code, (specifier) => {
    const resolved = resolveImport(specifier, filename);
    if (!resolved.startsWith("file:")) return resolved;
    const helper = findHelper(new URL(resolved));
    if (!helper) throw new Error(`Cannot find ${JSON.stringify(specifier)}, which ${filename} imports.`);
    // The hooks stay for the life of the process, so only a grammar that needs them gets them.
    if (usesHooks && /\.(m?ts|grammar)$/.test(helper)) registerHooks();
    return helper;
  });
  const source = `${linked}\n//# sourceURL=${url}.js${inlineMap(map, filename)}`;
  const load = (from: string) =>
    import(/* @vite-ignore */ usesHooks ? from + parserMark : from) as Promise<ParserModule>;

  // Node finds no source map for a data: URL, so where maps are in use the module is briefly a file.
  const file = process.sourceMapsEnabled ? saveTemporary(source) : null;
  if (!file) return load(`data:text/javascript;base64,${base64(source)}`);
  return load(pathToFileURL(file).href).finally(() => rmSync(file, { force: true }));
}

function resolveImport(specifier: string, filename: string): string {
  try {
    return resolveModule(specifier, filename);
  } catch (error) {
    const aliased = resolveAlias(specifier, filename);
    if (!aliased) throw error;
    return pathToFileURL(aliased).href;
  }
}

function saveTemporary(source: string): string | null {
  const file = join(tmpdir(), `gramloom-${randomUUID()}.mjs`);
  try {
    writeFileSync(file, source, { flag: "wx", mode: 0o600 });
    return file;
  } catch {
    return null;
  }
}
