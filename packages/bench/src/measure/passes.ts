// The timed loop, the same in Node and in Chromium. It is run without a bundler, so it imports only types.
import type { Job } from "@gramloom/test/languages/language";

export interface Plan {
  job: Job;
  repeats: number;
  /** Warm passes go on for this long and four passes, or for three times as long if that comes first. */
  warmMilliseconds: number;
}

/**
 * The time of each pass over the texts, where the first includes loading the module at `url`.
 * `afterFirst` sees the trees that the first pass kept: all for the job `kept`, and otherwise the last.
 */
export async function timePasses(
  url: string,
  texts: string[],
  { job, repeats, warmMilliseconds }: Plan,
  afterFirst: (trees: unknown[]) => void = () => {},
): Promise<number[]> {
  const trees: unknown[] = [];
  let start = performance.now();
  const { default: parse } = (await import(url)) as { default: (text: string) => unknown };
  const pass = () => {
    for (let left = repeats; left--;) {
      for (let index = 0; index < texts.length; index++) trees[job === "kept" ? index : 0] = parse(texts[index]);
    }
    return performance.now() - start;
  };

  const passes = [pass()];
  afterFirst(trees);
  if (job !== "warm") return passes;
  for (let spent = 0; spent < (passes.length > 4 ? 1 : 3) * warmMilliseconds; spent += passes.at(-1)!) {
    trees.length = 0;
    start = performance.now();
    passes.push(pass());
  }
  return passes;
}
