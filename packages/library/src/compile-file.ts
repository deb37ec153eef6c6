// A grammar on disk → its module, by way of the cache. The plugins, the loader and the command line all start here.
import { debuglog } from "node:util";
import { compile, decodeGrammar, GrammarError } from "@gramloom/core";
import type { Compiled, Diagnostic, EngineOptions, Host } from "@gramloom/core";
import { cached } from "./cache.ts";
import { nodeHost } from "./node-host.ts";

export type Module = Pick<Compiled, "code" | "map" | "types" | "typeKey">;

export interface Outcome {
  /** Null if the grammar has errors. */
  module: Module | null;
  diagnostics: Diagnostic[];
  /** The other files that were read or looked for. */
  dependencies: string[];
}

export interface Settings {
  /** Options that override the grammar's own. */
  forced?: EngineOptions;
  /** Options that apply where the grammar sets none. */
  fallbacks?: EngineOptions;
  /** For a hot reload, which should not wait for the disk cache. */
  defersDisk?: boolean;
}

const debug = debuglog("gramloom");

/** Null if the file cannot be read. Gives the same object until something that it depends on changes. */
export function compileFile(path: string, { forced = {}, fallbacks = {}, defersDisk }: Settings = {}): Outcome | null {
  const filename = nodeHost.realPath(path);
  const work = (host: Host) => {
    const bytes = host.read(filename);
    return bytes && compileBytes(bytes, filename, { forced, fallbacks }, host);
  };
  return cached(filename, [forced, fallbacks], work, defersDisk);
}

export function compileBytes(bytes: Uint8Array, filename: string, settings: Settings, host: Host = nodeHost): Outcome {
  debug("compiling %s", filename);
  try {
    const source = decodeGrammar(bytes, filename);
    const options = { ...settings.forced, filename };
    const { code, map, types, typeKey, warnings, dependencies } = compile(source, options, host, settings.fallbacks);
    return { module: { code, map, types, typeKey }, diagnostics: warnings, dependencies };
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    const dependencies = error.dependencies.filter((file) => file !== filename);
    return { module: null, diagnostics: error.diagnostics, dependencies };
  }
}
