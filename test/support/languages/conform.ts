// pnpm conform [language…] [--mistakes count] [--seed number]
import { parseArgs } from "node:util";
import { createJudge, differences } from "./compare.ts";
import { accepted, readCorpus, readSources } from "./corpus.ts";
import { languages } from "./index.ts";
import { differenceIn, installedScripts, loadExample } from "./javascript.ts";
import type { Language } from "./language.ts";
import { mistakes } from "./mistakes.ts";

const leastAgreement = 0.99;

async function conforms(language: Language, count: number, seed: number): Promise<boolean> {
  const judge = await createJudge(language);
  const sources = accepted(language, readCorpus(language));
  const wrong = differences(language, judge, sources);
  for (const { report } of wrong) console.log(report);
  console.log(
    `${language.name}: ${sources.length - wrong.length} of the ${sources.length} files that ${language.reference.name} accepts` +
      " have the same tree",
  );

  const found = differences(language, judge, mistakes(language, sources, count, seed));
  for (const { source, report } of found) {
    const line = source.original.slice(0, source.offset).split("\n").length;
    console.log(`Without ${JSON.stringify(source.deleted.slice(0, 40))} on line ${line}: ${report}`);
  }
  const disputed = found.filter(({ kind }) => kind === "verdict").length;
  const agreement = 1 - disputed / count;
  console.log(
    `${language.name}: the same verdict on ${count - disputed} of ${count} one-token deletions` +
      ` (${(agreement * 100).toFixed(2)}%), and another tree for ${found.length - disputed}`,
  );
  return sources.length > 0 && wrong.length === 0 && found.length === disputed && agreement >= leastAgreement;
}

/** Deletions are left out, since many would make only an early error, which the grammar does not look for. */
async function javascriptConforms(): Promise<boolean> {
  const parse = await loadExample("index.ts");
  const results = readSources(installedScripts(), 1).map(({ path, text }) => ({
    path,
    fault: differenceIn(parse, text),
  }));
  const count = results.filter(({ fault }) => fault !== undefined).length;
  const wrong = results.filter(({ fault }) => fault);
  for (const { path, fault } of wrong) console.log(`${path}: ${fault}`);
  console.log(`javascript: ${count - wrong.length} of the ${count} files that acorn accepts have the same tree`);
  return count > 0 && wrong.length === 0;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { mistakes: { type: "string", default: "2000" }, seed: { type: "string", default: "1" } },
});
const [count, seed] = [Number(values.mistakes), Number(values.seed)];
const names = [...languages.map(({ name }) => name), "javascript"];
if (positionals.some((name) => !names.includes(name)) || !(count > 0) || ![count, seed].every(Number.isInteger)) {
  console.error(`Usage: pnpm conform [${names.join("] [")}] [--mistakes count] [--seed number]`);
  process.exit(2);
}
for (const language of languages) {
  if (positionals.length > 0 && !positionals.includes(language.name)) continue;
  if (!(await conforms(language, count, seed))) process.exitCode = 1;
}
if ((!positionals.length || positionals.includes("javascript")) && !(await javascriptConforms())) process.exitCode = 1;
