// Resolves a specifier as an `import` in some other file would.
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { resolve } from "import-meta-resolve";

interface PnpApi {
  resolveRequest(specifier: string, importer: string, options: { conditions: Set<string> }): string | null;
}

const conditions = new Set(["node", "import"]);

/** Gives a URL, and throws if a package is not found. A file need not exist. */
export function resolveModule(specifier: string, importer: string): string {
  // Yarn's Plug'n'Play has no node_modules to search, and adds this function to Node.
  const pnp = (Module as { findPnpApi?(path: string): PnpApi | null }).findPnpApi?.(importer);
  const isPackage = !/^([./#]|\w+:)/.test(specifier);
  const path = isPackage && pnp?.resolveRequest(specifier, importer, { conditions });
  return path ? pathToFileURL(path).href : resolve(specifier, pathToFileURL(importer).href);
}
