// What passes between the server and the thread that inspects the grammar.
import type { EngineOptions } from "@gramloom/core";
import type { Update } from "@gramloom/workbench/protocol";

export interface Task {
  path: string;
  forced: EngineOptions;
}

export interface Result {
  update: Update;
  /** The scripts that the page may load, by URL. */
  modules?: Map<string, string>;
}

/** A file is announced as soon as it is read, so that it is watched even if the work never ends. */
export type Message = Result | { path: string; digest: string } | "done";
