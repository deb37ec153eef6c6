// Times parsers side by side. They take turns, so that a busy spell of the machine slows them all alike.
import { readFileSync } from "node:fs";
import type { Job, Run } from "@gramloom/test/languages/language";
import type { Settings } from "../settings.ts";
import { type Host, openHosts, runInNode } from "./hosts.ts";
import type { Bundle, Comparison, Contender, Figures, Workload } from "./model.ts";
import { printComparison, printSizes } from "./report.ts";
import { median } from "./timing.ts";

const warmMilliseconds = 500;

/** One parser in one host, and its runs so far. */
interface Entrant extends Pick<Figures, "name" | "host" | "isSecondary"> {
  keepsTrees: boolean;
  run(job: Job): Run | Promise<Run>;
  runs: Record<Job, Run[]>;
}

/** The median of the later half of the passes. */
const warmTime = ({ passes }: Run) => median(passes.slice(Math.ceil(passes.length / 2)));

function entrantsOf(workload: Workload, contenders: Contender[], hosts: Host[], { isQuick }: Settings): Entrant[] {
  const plan = { repeats: workload.repeats ?? 1, warmMilliseconds: isQuick ? 20 : warmMilliseconds };
  const bundled = hosts.flatMap((host) =>
    contenders
      .filter((contender) => "bundle" in contender)
      .filter(({ isSecondary }) => !(isSecondary && host.isBrowser))
      .map(({ name, bundle, isSecondary = false }) => ({
        name,
        host: host.name,
        isSecondary,
        keepsTrees: !host.isBrowser,
        run: (job: Job) => host.run(bundle, workload, { ...plan, job }),
      })),
  );
  const native = contenders
    .filter((contender) => "measure" in contender)
    .map(({ name, measure }) => {
      const texts = workload.files.map((path) => readFileSync(path, "utf8"));
      return { name, host: null, isSecondary: false, keepsTrees: true, run: (job: Job) => measure(texts, job) };
    });
  return [...bundled, ...native].map((entrant) => ({
    ...entrant,
    keepsTrees: entrant.keepsTrees && workload.files.length > 1,
    runs: { first: [], warm: [], kept: [] },
  }));
}

/** Every other round times only a first pass, which varies more than the rest. */
function jobsOf({ isSecondary, keepsTrees }: Entrant, round: number): Job[] {
  if (round % 2) return isSecondary ? [] : ["first"];
  return keepsTrees ? ["warm", "kept"] : ["warm"];
}

function figuresOf({ name, host, isSecondary, keepsTrees, runs: { first, warm, kept } }: Entrant): Figures {
  const firstPass = (runs: Run[]) => median(runs.map(({ passes }) => passes[0]));
  const peaks = (keepsTrees ? kept : warm).flatMap(({ megabytes }) => megabytes ?? []);
  return {
    name,
    host,
    isSecondary,
    first: firstPass([...first, ...warm]),
    warm: median(warm.map(warmTime)),
    kept: keepsTrees ? firstPass(kept) : undefined,
    megabytes: peaks.length ? median(peaks) : undefined,
  };
}

async function compareOn(workload: Workload, entrants: Entrant[], rounds: number): Promise<Comparison> {
  let expected: string | undefined;
  for (let round = 0; round < rounds; round++) {
    for (const entrant of round % 4 < 2 ? entrants : entrants.toReversed()) {
      for (const job of jobsOf(entrant, round)) {
        const run = await entrant.run(job);
        if (run.digest && run.digest !== (expected ??= run.digest))
          throw new Error(`${entrant.name} and ${entrants[0].name} give different values for ${workload.name}.`);
        entrant.runs[job].push(run);
      }
    }
  }
  return { name: workload.name, rows: entrants.map(figuresOf) };
}

/** Prints a table for each workload, with the ratios of the first contender, and one of the bundles' sizes. */
export async function compare(
  workloads: Workload[],
  contenders: Contender[],
  settings: Settings,
): Promise<Comparison[]> {
  const hosts = await openHosts(settings.hosts);
  const comparisons: Comparison[] = [];
  try {
    for (const workload of workloads) {
      const comparison = await compareOn(workload, entrantsOf(workload, contenders, hosts, settings), settings.rounds);
      printComparison(workload, comparison);
      comparisons.push(comparison);
    }
  } finally {
    for (const host of hosts) await host.close?.();
  }
  printSizes(contenders.filter((contender) => "bundle" in contender));
  return comparisons;
}

/** One process of the running Node, for the sections that compare Gramloom with itself. */
export function timeWarm(bundle: Bundle, file: string): { milliseconds: number; megabytes: number; digest: string } {
  const workload = { name: file, files: [file], hasSameValues: true };
  const run = runInNode(process.execPath, bundle, workload, { job: "warm", repeats: 1, warmMilliseconds: 1000 });
  return { milliseconds: warmTime(run), megabytes: run.megabytes!, digest: run.digest! };
}
