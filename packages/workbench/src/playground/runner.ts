// Runs a parser in a worker, one job at a time. A job that does not end costs only the worker.
import type { Loadable } from "../protocol.ts";
import type { Jobs, Reply, Request } from "../worker/jobs.ts";

const loadingMs = 10_000;
const jobMs = 3000;
const charactersPerMs = 50;

export interface Runner {
  /** Rejects with a sentence for the user. A job whose signal is aborted before its turn is not run. */
  run<Job extends keyof Jobs>(
    job: Job,
    args: Parameters<Jobs[Job]>,
    signal?: AbortSignal,
  ): Promise<ReturnType<Jobs[Job]>>;
  stop(): void;
}

/** `culprit` names the grammar's own code that runs in this parser. */
export function createRunner(parser: Loadable, culprit: string): Runner {
  let worker: Worker | null = null;
  let isStopped = false;
  let queue: Promise<unknown> = Promise.resolve();

  function discard(): void {
    worker?.terminate();
    worker = null;
  }

  function ask(request: Request, patienceMs: number, subject: string): Promise<unknown> {
    let timer: ReturnType<typeof setTimeout>;
    return new Promise((resolve, reject) => {
      const fail = (what: string) => reject(new Error(`${subject} ${what}`));
      timer = setTimeout(() => {
        discard();
        fail(`was stopped after ${Math.round(patienceMs / 1000)} seconds. Does it loop?`);
      }, patienceMs);
      worker!.onmessage = ({ data }: MessageEvent<Reply>) =>
        "thrown" in data ? fail(`threw ${data.thrown}`) : resolve(data.result);
      worker!.postMessage(request);
    }).finally(() => clearTimeout(timer));
  }

  async function start(): Promise<void> {
    if ("fault" in parser) throw new Error(parser.fault);
    worker = new Worker("/worker.js", { type: "module" });
    await ask(parser, loadingMs, "Loading the parser").catch((error: unknown) => {
      discard();
      throw error;
    });
  }

  return {
    run(job, args, signal) {
      const result = queue.then(async () => {
        signal?.throwIfAborted();
        if (isStopped) throw new Error("The grammar has changed.");
        if (!worker) await start();
        const length = typeof args[0] === "string" ? args[0].length : 0;
        return ask({ job, args }, jobMs + length / charactersPerMs, culprit) as Promise<ReturnType<Jobs[typeof job]>>;
      });
      queue = result.catch(() => {});
      return result;
    },
    stop() {
      isStopped = true;
      discard();
    },
  };
}
