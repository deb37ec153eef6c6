// Runs tasks one after another in a thread that is kept warm. The thread's entry calls `answerTasks`.
import { Worker } from "node:worker_threads";

/** `stop` is shared memory, which holds 1 once the present task is no longer wanted. */
export interface Request<Task> {
  task: Task;
  stop: Int32Array;
}

export type Reply<Result> = { result: Result } | { error: unknown };

export interface TaskWorker<Task, Result> {
  /** Tasks and results must be plain data. An abort rejects at once, and the thread leaves the task at a checkpoint. */
  run(task: Task, signal?: AbortSignal): Promise<Result>;
  /** For work that only warms the thread. It gives way to any other task, and does not keep the process alive. */
  warmUp(task: Task): void;
}

interface Job<Task, Result> extends Request<Task> {
  /** Null for a task that nobody waits for. */
  settle: ((reply: Reply<Result>) => void) | null;
}

/** A thread that has met no checkpoint this long after an abort is replaced. */
const patienceMs = 2_000;

/** The thread starts with the first task, and again after a crash. An idle one does not keep the process alive. */
export function taskWorker<Task, Result>(entry: string | URL): TaskWorker<Task, Result> {
  const waiting: Job<Task, Result>[] = [];
  let running: Job<Task, Result> | null = null;
  let thread: Worker | null = null;
  let deadline: NodeJS.Timeout | undefined;

  function startThread(): Worker {
    // Flags such as `--input-type` and `--import` are meant for the user's program.
    const own = new Worker(entry, { execArgv: [] });
    own.on("message", (reply: Reply<Result>) => own === thread && finish(reply));
    own.on("error", (error) => own === thread && loseThread(error));
    own.on("exit", () => own === thread && loseThread(new Error("The compiler's thread ended.")));
    return own;
  }

  function loseThread(error: unknown): void {
    void thread?.terminate();
    thread = null;
    finish({ error });
  }

  function finish(reply: Reply<Result>): void {
    clearTimeout(deadline);
    running?.settle?.(reply);
    running = null;
    advance();
  }

  function advance(): void {
    if (!running && waiting.length) {
      const wanted = waiting.findIndex(({ settle }) => settle);
      [running] = waiting.splice(Math.max(wanted, 0), 1);
      try {
        (thread ??= startThread()).postMessage({ task: running.task, stop: running.stop } satisfies Request<Task>);
      } catch (error) {
        return finish({ error });
      }
    }
    if (running?.settle || waiting.some(({ settle }) => settle)) thread?.ref();
    else thread?.unref();
  }

  function abandon(job: Job<Task, Result>): void {
    job.settle = null;
    if (waiting.includes(job)) waiting.splice(waiting.indexOf(job), 1);
    else if (job === running && Atomics.exchange(job.stop, 0, 1) === 0)
      deadline = setTimeout(loseThread, patienceMs).unref();
    advance();
  }

  const jobFor = (task: Task): Job<Task, Result> => ({
    task,
    stop: new Int32Array(new SharedArrayBuffer(4)),
    settle: null,
  });

  return {
    run: (task, signal) =>
      new Promise((resolve, reject) => {
        signal?.throwIfAborted();
        const job = jobFor(task);
        const abort = () => {
          abandon(job);
          reject(signal?.reason);
        };
        job.settle = (reply) => {
          signal?.removeEventListener("abort", abort);
          if ("result" in reply) resolve(reply.result);
          else reject(reply.error);
        };
        signal?.addEventListener("abort", abort, { once: true });
        waiting.push(job);
        if (running && !running.settle) abandon(running);
        else advance();
      }),
    warmUp(task) {
      waiting.push(jobFor(task));
      advance();
    },
  };
}
