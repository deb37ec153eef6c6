// Inspects a grammar again whenever one of its files changes.
import { Worker } from "node:worker_threads";
import { hash } from "@gramloom/library/cache";
import { nodeHost } from "@gramloom/library/node-host";
import type { Message, Result, Task } from "./messages.ts";

const pollMs = 100;

export function follow(task: Task, publish: (result: Result) => void): void {
  let digests = new Map<string, string>();
  let current: Worker;
  let isIdle = false;

  function newWorker(): Worker {
    const worker = new Worker(new URL("inspector.js", import.meta.url));
    worker.on("message", (message: Message) => {
      if (worker !== current) return;
      if (message === "done") isIdle = true;
      else if ("update" in message) publish(message);
      else digests.set(message.path, message.digest);
    });
    worker.on("error", (error) => {
      if (worker === current) publish({ update: { kind: "fault", message: `The compiler failed. ${error.stack}` } });
    });
    return worker;
  }

  // Comparing contents misses no way of saving: in place, by renaming, or an include that is created later.
  setInterval(() => {
    if ([...digests].every(([path, digest]) => hash(nodeHost.read(path)) === digest)) return;
    publish({ update: { kind: "working" } });
    // A thread that has finished is kept, since its code is warm.
    if (!isIdle) {
      void current.terminate();
      current = newWorker();
    }
    digests = new Map();
    isIdle = false;
    current.postMessage(task);
  }, pollMs);
  current = newWorker();
  current.postMessage(task);
}
