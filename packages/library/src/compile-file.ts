// A grammar on disk → its module, in this thread and by way of the cache.
import { compile, decodeGrammar, GrammarError, type Host } from "@gramloom/core";
import { type Answers, type Entry, recall, record, remember, save } from "./cache.ts";
import { type CompileJob, compileJob, debug, type Outcome, type Settings } from "./compile-job.ts";
import { nodeHost } from "./node-host.ts";

export type { Module, Outcome, Settings } from "./compile-job.ts";

/** Null if the file cannot be read. Gives the same object until something that it depends on changes. */
export function compileFile(path: string, settings?: Settings): Outcome | null {
  const job = compileJob(path, settings);
  const entry = recall<Outcome | null>(job.slot) ?? runJob(job);
  remember(job.slot, entry);
  return entry.result;
}

/** Compiles, and saves the entry to the disk cache. */
export function runJob({ filename, settings, slot }: CompileJob, answers?: Answers): Entry<Outcome | null> {
  const entry = record((host) => {
    const bytes = host.read(filename);
    return bytes && compileBytes(bytes, filename, settings, host);
  }, answers);
  save(slot, entry);
  return entry;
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
