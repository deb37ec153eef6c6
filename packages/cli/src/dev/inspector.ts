// The thread that inspects a grammar. The server stays responsive, and can end it when a file changes.
import { parentPort } from "node:worker_threads";
import type { Host } from "@gramloom/core";
import { hash } from "@gramloom/library/cache";
import { nodeHost } from "@gramloom/library/node-host";
import { CommandError } from "../command.ts";
import { lookAt } from "../snapshot.ts";
import type { Message, Task } from "./messages.ts";
import { offerModule } from "./modules.ts";

const post = (message: Message) => parentPort!.postMessage(message);

/** It reads a file once, so that the free positions are those of the text that was shown. */
function announcingHost(): Host {
  const files = new Map<string, Uint8Array | null>();
  return {
    ...nodeHost,
    read(path) {
      if (!files.has(path)) {
        files.set(path, nodeHost.read(path));
        post({ path, digest: hash(files.get(path)!) });
      }
      return files.get(path)!;
    },
  };
}

function run({ path, forced }: Task): void {
  const host = announcingHost();
  const { snapshot, testParser, freedom } = lookAt(path, forced, host);
  const usable = testParser();
  if (usable) {
    const modules = new Map<string, string>();
    const [forTrees, forValues] = [usable.forTrees, usable.forValues].map((code) =>
      offerModule(code, path, host, modules),
    );
    const { entries, tokens, typeKey } = snapshot;
    post({
      update: { kind: "snapshot", snapshot, testParser: { ...usable, forTrees, forValues, entries, tokens, typeKey } },
      modules,
    });
  } else post({ update: { kind: "snapshot", snapshot, testParser: null } });
  if (snapshot.rules.length) post({ update: { kind: "freedom", freedom: freedom() } });
}

parentPort!.on("message", (task: Task) => {
  try {
    run(task);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    post({ update: { kind: "fault", message: error.message } });
  }
  post("done");
});
