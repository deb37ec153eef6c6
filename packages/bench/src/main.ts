// pnpm bench [name…]
import { cpus } from "node:os";
import { hostile } from "./hostile.ts";
import { hotReload } from "./hot-reload.ts";
import { json } from "./json/run.ts";
import { scaling } from "./json/scaling.ts";
import { languages } from "@gramloom/test/languages/index";
import { benchRecovery } from "./languages/recovery.ts";
import { benchLanguage } from "./languages/run.ts";
import { reloads } from "./reloads.ts";
import { conflicts, lookahead, sql } from "./sql/run.ts";
import { ukkonen } from "./ukkonen.ts";
import { yacc } from "./yacc/run.ts";

const benchmarks: Record<string, () => Promise<void>> = {
  json,
  scaling,
  hostile,
  sql,
  ukkonen,
  yacc,
  lookahead,
  conflicts,
  "hot-reload": hotReload,
  reloads,
  ...Object.fromEntries(languages.map((language) => [language.name, () => benchLanguage(language)])),
  ...Object.fromEntries(languages.map((language) => [`${language.name}-recovery`, () => benchRecovery(language)])),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
const unknown = names.find((name) => !Object.hasOwn(benchmarks, name));
if (unknown) {
  console.error(`There is no benchmark ${unknown}. Choose from: ${Object.keys(benchmarks).join(", ")}.`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of names) await benchmarks[name]();
