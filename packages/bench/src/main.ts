// pnpm bench. docs/benchmarks.md has the method.
import { cpus } from "node:os";
import { languages } from "@gramloom/test/languages/index";
import { nets } from "./automata/nets.ts";
import { partition } from "./automata/partition.ts";
import { recur } from "./automata/recur.ts";
import { edits } from "./compile/edits.ts";
import { conflicts } from "./compile/mistakes.ts";
import { compileTimes } from "./compile/run.ts";
import { custom } from "./custom.ts";
import { deletions } from "./deletions.ts";
import { hostile } from "./hostile.ts";
import { hotReload } from "./hot-reload.ts";
import { incremental } from "./incremental/run.ts";
import { jison } from "./jison.ts";
import { json, jsonEngines } from "./json/run.ts";
import { scaling } from "./json/scaling.ts";
import { languageServer } from "./language-server.ts";
import { css } from "./languages/css.ts";
import { graphql } from "./languages/graphql.ts";
import { javascript } from "./languages/javascript.ts";
import { againstLezer } from "./languages/lezer.ts";
import { benchRecovery } from "./languages/recovery.ts";
import { go, python } from "./languages/run.ts";
import { printSummary } from "./measure/report.ts";
import type { Comparison } from "./measure/model.ts";
import { reloads } from "./reloads.ts";
import { readArguments, type Settings, usage, UsageError } from "./settings.ts";
import { lookahead, sql } from "./sql/run.ts";
import { ukkonen } from "./ukkonen.ts";
import { waits } from "./waits.ts";
import { yacc } from "./yacc/run.ts";

/** It prints its tables, and returns the comparisons that belong in the summary. */
type Section = (settings: Settings) => Promise<Comparison[] | void>;

const sections: Record<string, Section> = {
  json,
  python,
  go,
  graphql,
  javascript,
  css,
  jison,
  "json-engines": jsonEngines,
  ...Object.fromEntries(
    languages.flatMap((language): [string, Section][] => [
      [`${language.name}-lezer`, (settings) => againstLezer(language, settings)],
      [`${language.name}-recovery`, (settings) => benchRecovery(language, settings)],
    ]),
  ),
  incremental,
  sql,
  recur,
  partition,
  nets,
  ukkonen,
  scaling,
  hostile,
  compile: compileTimes,
  edits,
  lookahead,
  conflicts,
  deletions,
  yacc,
  "hot-reload": hotReload,
  reloads,
  "language-server": languageServer,
  waits,
};

function sectionsNamed(names: string[]): Section[] {
  const unknown = names.find((name) => !Object.hasOwn(sections, name));
  if (unknown)
    throw new UsageError(`There is no section ${unknown}. Choose from: ${Object.keys(sections).join(", ")}.`);
  return names.length ? names.map((name) => sections[name]) : Object.values(sections);
}

try {
  const { settings, positionals, parser, peers } = readArguments();
  const chosen: Section[] = parser ? [() => custom(parser, peers, positionals, settings)] : sectionsNamed(positionals);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  if (settings.isQuick) console.log("A smoke run: these figures mean nothing.");
  const comparisons: Comparison[] = [];
  for (const section of chosen) comparisons.push(...((await section(settings)) ?? []));
  printSummary(comparisons);
  console.log(`\nThe run took ${process.uptime().toFixed(0)} s.`);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`${error.message}\n\n${usage}`);
  process.exitCode = 2;
}
