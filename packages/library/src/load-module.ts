// Evaluates a generated module as if it stood where its grammar does.
import { pathToFileURL } from "node:url";
import { resolve } from "import-meta-resolve";
import type { Module } from "./compile-file.ts";
import { findHelper, inMemory } from "./helpers.ts";
import type { ParserModule } from "./parser-module.ts";
import { registerHooks } from "./register-hooks.ts";
import { base64, inlineMap, rewriteImports } from "./relocate.ts";

export async function loadModule({ code, map }: Module, filename: string): Promise<ParserModule> {
  const url = pathToFileURL(filename).href;
  // A data: URL is no base for a specifier, so each is resolved here.
  const linked = rewriteImports(code, (specifier) => {
    const resolved = resolve(specifier, url);
    if (!resolved.startsWith("file:")) return resolved;
    const helper = findHelper(new URL(resolved));
    if (!helper) throw new Error(`Cannot find ${JSON.stringify(specifier)}, which ${filename} imports.`);
    // The hooks stay for the life of the process, so only a grammar that needs them gets them.
    if (/\.(m?ts|grammar)$/.test(helper)) registerHooks();
    return helper;
  });
  const source = `${linked}\n//# sourceURL=${url}.js${inlineMap(map, filename)}`;
  return (await import(/* @vite-ignore */ inMemory + base64(source))) as ParserModule;
}
