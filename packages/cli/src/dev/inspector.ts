// The thread that inspects a grammar. The server stays responsive, and can end it when a file changes.
import { parentPort, workerData } from "node:worker_threads";
import type { Host } from "@gramloom/core";
import { nodeHost } from "@gramloom/library/node-host";
import { Fault } from "../command.ts";
import { lookAt } from "../snapshot.ts";
import { digestOf, type Message, type Task } from "./messages.ts";
import { browserModules } from "./modules.ts";

const { path, forced } = workerData as Task;
const post = (message: Message) => parentPort!.postMessage(message);

// A file is read once, so that the free positions are those of the text that was shown.
const files = new Map<string, Uint8Array | null>();
const host: Host = {
  ...nodeHost,
  read(file) {
    if (!files.has(file)) {
      files.set(file, nodeHost.read(file));
      post({ path: file, digest: digestOf(files.get(file)!) });
    }
    return files.get(file)!;
  },
};

try {
  const { snapshot, trial, freedom } = lookAt(path, forced, host);
  const usable = trial();
  const { modules, ...parser } = usable ? browserModules(usable.code, path, host) : { modules: undefined };
  const skips = snapshot.tokens.flatMap(({ label, kind }) => (kind === "skip" ? label : []));
  const offered = usable && { ...parser, recipe: usable.recipe, entries: snapshot.entries, skips };
  post({ update: { kind: "snapshot", snapshot, trial: offered }, modules });
  if (snapshot.rules.length) post({ update: { kind: "freedom", freedom: freedom() } });
} catch (error) {
  if (!(error instanceof Fault)) throw error;
  post({ update: { kind: "fault", message: error.message } });
}
