// pnpm conform [language…] [--mistakes count] [--seed number]
import { parseArgs } from "node:util";
import { createJudge, type Difference, differences } from "./compare.ts";
import { accepted, readCorpus } from "./corpus.ts";
import { languages } from "./index.ts";
import type { Language, Verdict } from "./language.ts";
import { mistakes } from "./mistakes.ts";

const leastAgreement = 0.99;

function report(language: Language, place: string, { ours, theirs }: Difference<unknown>): void {
  const show = (verdict: Verdict) => (typeof verdict === "string" ? verdict.split("\n")[0] : JSON.stringify(verdict));
  console.log(`${place}\n  Gramloom: ${show(ours)}\n  ${language.reference.name}: ${show(theirs)}`);
}

async function conforms(language: Language, count: number, seed: number): Promise<boolean> {
  const judge = await createJudge(language);
  const sources = accepted(language, readCorpus(language));
  const wrong = differences(language, judge, sources);
  for (const difference of wrong) report(language, difference.source.path, difference);
  console.log(
    `${language.name}: ${sources.length - wrong.length} of the ${sources.length} files that ${language.reference.name} accepts` +
      ` parse with the same counts of ${language.counted.join(", ")}`,
  );

  const disputed = differences(language, judge, mistakes(language, sources, count, seed));
  for (const difference of disputed) {
    const { path, original, offset, deleted } = difference.source;
    const line = original.slice(0, offset).split("\n").length;
    report(language, `${path}:${line} without ${JSON.stringify(deleted.slice(0, 40))}`, difference);
  }
  const agreement = 1 - disputed.length / count;
  console.log(
    `${language.name}: the same verdict on ${count - disputed.length} of ${count} one-token deletions` +
      ` (${(agreement * 100).toFixed(2)}%)`,
  );
  return sources.length > 0 && wrong.length === 0 && agreement >= leastAgreement;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { mistakes: { type: "string", default: "2000" }, seed: { type: "string", default: "1" } },
});
const [count, seed] = [Number(values.mistakes), Number(values.seed)];
const names = languages.map(({ name }) => name);
if (positionals.some((name) => !names.includes(name)) || !(count > 0) || ![count, seed].every(Number.isInteger)) {
  console.error(`Usage: pnpm conform [${names.join("] [")}] [--mistakes count] [--seed number]`);
  process.exit(2);
}
for (const language of languages) {
  if (positionals.length > 0 && !positionals.includes(language.name)) continue;
  if (!(await conforms(language, count, seed))) process.exitCode = 1;
}
