// Every JavaScript parser is timed as a minified production bundle, whose default export parses a text.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import type { EngineOptions } from "@gramloom/core";
import { gramloom } from "@gramloom/test/gramloom";
import { build, type Plugin } from "rolldown";
import type { Settings } from "../settings.ts";
import { save, workFolder } from "./files.ts";
import type { Bundle, BundledParser } from "./model.ts";

/** The code of an entry module for a grammar, or for a module whose default export parses. */
export function entryOf(path: string): string {
  const quoted = JSON.stringify(path);
  return path.endsWith(".grammar")
    ? `import parser from ${quoted};\nexport default parser.parse;`
    : `export { default } from ${quoted};`;
}

let bundleCount = 0;

export async function bundle(entry: string, options: EngineOptions = {}, compiler = gramloom): Promise<Bundle> {
  const grammars: Plugin = {
    name: "grammars",
    transform: {
      filter: { id: /\.grammar$/ },
      handler: (source, filename) => ({
        code: compiler.compile(source, { ...options, filename }).code,
        moduleType: "js",
      }),
    },
  };
  const number = ++bundleCount;
  const path = `${workFolder}bundle-${number}.js`;
  await build({
    input: save(`entry-${number}.js`, entry),
    plugins: [grammars],
    external: /^node:/,
    onLog(_, { code, message }) {
      if (code === "UNRESOLVED_IMPORT") throw new Error(message);
    },
    output: { file: path, minify: true, comments: false },
  });
  return { path, gzipped: gzipSync(readFileSync(path), { level: 9 }).length };
}

export async function peer(name: string, entry: string, isSecondary = false): Promise<BundledParser> {
  return { name, bundle: await bundle(entry), isSecondary };
}

/** The entry's grammars as this build compiles them, and then as the build of --against does. */
export async function gramloomContenders(entry: string, { against }: Settings): Promise<BundledParser[]> {
  const contenders = [await peer("Gramloom", entry)];
  if (!against) return contenders;
  const other = (await import(pathToFileURL(join(against, "dist/index.js")).href)) as typeof gramloom;
  try {
    contenders.push({ name: `Gramloom in ${basename(against)}`, bundle: await bundle(entry, {}, other) });
  } catch (error) {
    // The grammar may use notation that is newer than that build.
    console.error(`${against} is left out, since it does not build this parser: ${(error as Error).message}`);
  }
  return contenders;
}
