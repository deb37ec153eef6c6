// The `paths` of tsconfig.json. They apply only to a specifier that means nothing without them.
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type * as GetTsconfig from "get-tsconfig";
import { dirname, isAbsolute, join, normalize, resolve } from "pathe";
import { isInstalled } from "./declarations.ts";
import { findHelper } from "./helpers.ts";

/** Few grammars need it, so it is loaded late. */
const library = () => createRequire(import.meta.url)("get-tsconfig") as typeof GetTsconfig;

/** The file that the alias means to the file `importer`, or null. */
export function resolveAlias(specifier: string, importer: string): string | null {
  if (specifier.startsWith(".") || isAbsolute(specifier) || isInstalled(importer)) return null;
  let targets: string[];
  try {
    const config = configFor(importer);
    targets = (config && library().createPathsMatcher(config)?.(specifier)) ?? [];
  } catch {
    // A configuration that cannot be read has no aliases, and the caller reports the import.
    return null;
  }
  const found = targets.map((path) => findHelper(pathToFileURL(path))).find((url) => url && !/\.d\.m?ts$/.test(url));
  return found ? normalize(fileURLToPath(found)) : null;
}

/** No `include` matches a grammar, so among referenced projects it belongs where a script of its name would. */
function configFor(importer: string): GetTsconfig.TsConfigResult | null {
  const { createFilesMatcher, getTsconfig, parseTsconfig } = library();
  const nearest = getTsconfig(dirname(importer)) ?? getTsconfig(dirname(importer), "jsconfig.json");
  if (!nearest) return null;
  const referenced = (nearest.config.references ?? []).map((reference) => {
    const target = resolve(dirname(nearest.path), reference.path);
    const path = target.endsWith(".json") ? target : join(target, "tsconfig.json");
    return { path, config: parseTsconfig(path) };
  });
  const script = importer.replace(/\.\w+$/, ".ts");
  return referenced.find((own) => own.config.compilerOptions?.paths && createFilesMatcher(own)(script)) ?? nearest;
}
