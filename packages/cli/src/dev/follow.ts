// Inspects a grammar again whenever one of its files changes.
import { Worker } from "node:worker_threads";
import { nodeHost } from "@gramloom/library/node-host";
import { digestOf, type Message, type Result, type Task } from "./messages.ts";

const pollMs = 150;

export function follow(task: Task, publish: (result: Result) => void): void {
  let digests = new Map<string, string>();
  let current: Worker;

  function start(): void {
    digests = new Map();
    const worker = (current = new Worker(new URL("inspector.js", import.meta.url), { workerData: task }));
    worker.on("message", (message: Message) => {
      if (worker !== current) return;
      if ("update" in message) publish(message);
      else digests.set(message.path, message.digest);
    });
    worker.on("error", (error) => {
      if (worker === current) publish({ update: { kind: "fault", message: `The compiler failed. ${error.stack}` } });
    });
  }

  // Comparing contents misses no way of saving: in place, by renaming, or an include that is created later.
  setInterval(() => {
    if ([...digests].every(([path, digest]) => digestOf(nodeHost.read(path)) === digest)) return;
    void current.terminate();
    publish({ update: { kind: "working" } });
    start();
  }, pollMs);
  start();
}
