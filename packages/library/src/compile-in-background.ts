// `compileFile` for a process that has other work. The compiler runs in a thread, and is not loaded until it is needed.
import { createRequire } from "node:module";
import { type Entry, recall, remember, stillHold } from "./cache.ts";
import { type CompileJob, compileJob, debug, type Outcome, type Settings } from "./compile-job.ts";
import { type TaskWorker, taskWorker } from "./task-worker.ts";

type Compiled = Entry<Outcome | null>;

let worker: TaskWorker<CompileJob, Compiled | null> | undefined;
const theWorker = () => (worker ??= taskWorker(createRequire(import.meta.url).resolve("#compile-worker")));

/** By the keys of their slots: the compilations under way, and the grammars that the thread has been given. */
const underWay = new Map<string, Promise<Compiled>>();
const given = new Set<string>();

/**
 * Gives the outcome for the files as they are when it returns: a save in the meantime cancels the work and starts it
 * again. Callers that ask for the same grammar share one compilation.
 */
export async function compileInBackground(path: string, settings?: Settings): Promise<Outcome | null> {
  const job = compileJob(path, settings);
  const { key } = job.slot;
  if (!underWay.has(key)) {
    const known = recall<Outcome | null>(job.slot);
    if (known) return known.result;
    underWay.set(
      key,
      compileLatest(job).finally(() => underWay.delete(key)),
    );
  }
  return (await underWay.get(key)!).result;
}

/** For a watcher whose grammar came from the disk cache, so that the first save finds the compiler warm. */
export function expectEdits(path: string, settings?: Settings): void {
  const job = compileJob(path, settings);
  if (given.has(job.slot.key)) return;
  given.add(job.slot.key);
  try {
    theWorker().warmUp({ ...job, slot: { ...job.slot, file: null } });
  } catch {
    // Bundled into another program, Gramloom has no file for the thread.
  }
}

async function compileLatest(job: CompileJob): Promise<Compiled> {
  given.add(job.slot.key);
  for (let outdated = 0; ;) {
    const entry = await compileOnce(job);
    if (!entry) debug("cancelled %s", job.filename);
    // A file that reads differently each time must not keep this going.
    if (!entry || (!stillHold(entry.answers) && ++outdated < 10)) continue;
    remember(job.slot, entry);
    return entry;
  }
}

async function compileOnce(job: CompileJob): Promise<Compiled | null> {
  try {
    return await theWorker().run(job);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY") throw error;
    // Some hosts allow no threads. A fault of the compiler's own is simply met again.
    return (await import("./compile-file.ts")).runJob(job);
  }
}
