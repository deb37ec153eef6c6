// A grammar on disk → its module, by way of the cache. The plugins, the loader and the command line all start here.
import { debuglog } from "node:util";
import { compile, decodeGrammar, GrammarError } from "@gramloom/core";
import type { Compiled, Diagnostic, EngineOptions } from "@gramloom/core";
import { cached } from "./cache.ts";
import { nodeHost } from "./node-host.ts";

export interface Outcome {
  /** Null if the grammar has errors. */
  module: Pick<Compiled, "code" | "map" | "types"> | null;
  diagnostics: Diagnostic[];
  /** The other files that were read or looked for. */
  dependencies: string[];
}

export interface Settings {
  /** These win over the grammar's own options. */
  forced?: EngineOptions;
  /** These lose to them. */
  fallbacks?: EngineOptions;
}

const debug = debuglog("gramloom");

/** Null if the file cannot be read. */
export function compileFile(path: string, { forced = {}, fallbacks = {} }: Settings = {}): Outcome | null {
  const filename = nodeHost.realPath(path);
  return cached(filename, [forced, fallbacks], (host): Outcome | null => {
    const bytes = host.read(filename);
    if (!bytes) return null;
    debug("compiling %s", filename);
    try {
      const source = decodeGrammar(bytes, filename);
      const { code, map, types, warnings, dependencies } = compile(source, { ...forced, filename }, host, fallbacks);
      return { module: { code, map, types }, diagnostics: warnings, dependencies };
    } catch (error) {
      if (!(error instanceof GrammarError)) throw error;
      const dependencies = error.dependencies.filter((file) => file !== filename);
      return { module: null, diagnostics: error.diagnostics, dependencies };
    }
  });
}
