// The thread's side of `taskWorker`.
import { parentPort } from "node:worker_threads";
import { checkpoint, interruptible } from "@gramloom/core/interrupt";
import type { Reply, Request } from "./task-worker.ts";

/** `work` is synchronous. If its task is aborted, the compiler's next checkpoint unwinds it. */
export function answerTasks<Task, Result>(work: (task: Task) => Result): void {
  const post = (reply: Reply<Result>) => parentPort!.postMessage(reply);
  parentPort!.on("message", ({ task, stop }: Request<Task>) => {
    try {
      const isAborted = () => Atomics.load(stop, 0) === 1;
      post({ result: interruptible(isAborted, () => (checkpoint(), work(task))) });
    } catch (error) {
      post({ error });
    }
  });
}
