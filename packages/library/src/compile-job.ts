// What compiling a file takes and gives. Nothing here loads the compiler.
import { debuglog } from "node:util";
import type { Compiled, Diagnostic, EngineOptions } from "@gramloom/core";
import { type Slot, slotFor } from "./cache.ts";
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
}

export interface CompileJob {
  filename: string;
  settings: Settings;
  slot: Slot;
}

export const debug = debuglog("gramloom");

export function compileJob(path: string, { forced = {}, fallbacks = {} }: Settings = {}): CompileJob {
  const filename = nodeHost.realPath(path);
  return { filename, settings: { forced, fallbacks }, slot: slotFor(filename, [forced, fallbacks]) };
}
