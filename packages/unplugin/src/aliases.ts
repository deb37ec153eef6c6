// Vite, Rolldown and their plugins apply the `paths` of a tsconfig.json only to the files that it includes, and a
// grammar is never one of those. webpack, Rspack and esbuild treat every importer alike.
import { resolveAlias } from "@gramloom/library/aliases";
import { isRelative, rewriteImports } from "@gramloom/library/relocate";
import { dirname, relative } from "pathe";
import type { PluginContext } from "rollup";

/** The code, with a path for each alias that the bundler cannot resolve itself. */
export async function withAliases(code: string, grammar: string, context: object): Promise<string> {
  if (!("resolve" in context)) return code;
  const paths = new Map<string, string>();
  rewriteImports(code, (specifier) => (paths.set(specifier, specifier), specifier));
  for (const specifier of paths.keys()) {
    if (isRelative(specifier) || (await (context as PluginContext).resolve(specifier, grammar))) continue;
    const file = resolveAlias(specifier, grammar);
    if (file) paths.set(specifier, `./${relative(dirname(grammar), file)}`);
  }
  return rewriteImports(code, (specifier) => paths.get(specifier)!);
}
