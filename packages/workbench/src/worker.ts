// The worker in which a grammar's own code runs, where the page can stop it.
import type { ParserModule } from "@gramloom/library/parser-module";
import { type Jobs, jobsFor, type Reply, type Request } from "./worker/jobs.ts";

let jobs: Jobs;

async function answer(request: Request): Promise<Reply> {
  try {
    if ("job" in request) return { result: Reflect.apply(jobs[request.job], jobs, request.args) };
    jobs = jobsFor((await import(request.url)) as ParserModule);
    return { result: null };
  } catch (error) {
    return { thrown: Object(error) === error && !(error instanceof Error) ? "an object" : String(error) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => void answer(data).then((reply) => postMessage(reply)));
