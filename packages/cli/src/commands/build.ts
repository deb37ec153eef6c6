import { setTimeout } from "node:timers/promises";
import type { EngineOptions } from "@gramloom/core";
import { toCommonJs, toCommonJsTypes } from "@gramloom/library/common-js";
import type { Module } from "@gramloom/library/compile-file";
import { compileInBackground } from "@gramloom/library/compile-in-background";
import { nodeHost } from "@gramloom/library/node-host";
import { isRelative, rewriteImports, sourcePaths } from "@gramloom/library/relocate";
import { generatedMark } from "@gramloom/library/write-file";
import { basename, dirname, join, relative } from "pathe";
import { engineFlags, readEngineFlags } from "../arguments.ts";
import { defineCommand, UsageError } from "../command.ts";
import { excludeFlag, findFiles, writeGenerated } from "../files.ts";
import { compileGrammars, forEachModule } from "../grammars.ts";
import { complain, print, shown } from "../terminal.ts";

export const build = defineCommand({
  name: "build",
  operands: "[grammar…]",
  summary: "Write a parser as a module that needs no plugin",
  details:
    "lang.grammar gives lang.parser.js, with its types and source map.\n" +
    "Takes files, folders and globs. By default it searches the working folder.",
  flags: {
    out: { short: "o", value: "file", help: "The .js, .mjs or .cjs file to write, for one grammar" },
    "out-dir": { short: "d", value: "folder", help: "Where to write; beside each grammar by default" },
    watch: { short: "w", help: "Build again when a grammar or what it includes changes" },
    ...excludeFlag,
    ...engineFlags,
  },
  async run(operands, values) {
    const { out, "out-dir": folder } = values;
    if (out !== undefined && folder !== undefined) throw new UsageError("Give --out or --out-dir, not both.");
    if (out !== undefined && !/\.[cm]?js$/.test(out)) throw new UsageError("--out must name a .js, .mjs or .cjs file.");
    const forced = readEngineFlags(values);
    const targetOf = (grammar: string) =>
      nodeHost.realPath(out ?? join(folder ?? dirname(grammar), `${basename(grammar, ".grammar")}.parser.js`));

    const buildAll = (paths: string[]) => {
      const grammars = compileGrammars(paths, forced).filter(({ isPart }) => !isPart);
      refuseClashes(
        grammars.map(({ path }) => path),
        targetOf,
      );
      return forEachModule(grammars, (module, grammar) => {
        const target = targetOf(grammar);
        print(`${writeGenerated(outputs(module, grammar, target)) ? "Wrote" : "Up to date:"} ${shown(target)}`);
      });
    };
    const paths = findFiles(operands, ".grammar", values.exclude);
    return values.watch ? watch(paths, forced, buildAll) : buildAll(paths);
  },
});

function refuseClashes(grammars: string[], targetOf: (grammar: string) => string): void {
  const owners = new Map<string, string>();
  for (const grammar of grammars) {
    const target = targetOf(grammar);
    const owner = owners.get(target);
    if (owner) throw new UsageError(`${shown(owner)} and ${shown(grammar)} would both be written to ${shown(target)}.`);
    owners.set(target, grammar);
  }
}

function outputs({ code, map, types }: Module, grammar: string, target: string): Record<string, string> {
  const fromTarget = (path: string) => relative(dirname(target), path);
  const rebase = (specifier: string) => {
    if (!isRelative(specifier)) return specifier;
    const path = fromTarget(join(dirname(grammar), specifier));
    return isRelative(path) ? path : `./${path}`;
  };
  const file = basename(target);
  const sources = sourcePaths(map, grammar).map(fromTarget);
  const isCommonJs = target.endsWith(".cjs");
  const module = rewriteImports(code, rebase);
  return {
    [`${target}.map`]: JSON.stringify({ x_comment: generatedMark, file, ...map, sources }),
    [target.replace(/\.([cm]?)js$/, ".d.$1ts")]: rewriteImports(isCommonJs ? toCommonJsTypes(types) : types, rebase),
    [target]: `${(isCommonJs ? toCommonJs(module) : module).trimEnd()}\n//# sourceMappingURL=${encodeURIComponent(file)}.map\n`,
  };
}

/** Polls the cache, which notices every kind of change: a file replaced, an include created, a package installed. */
async function watch(paths: string[], forced: EngineOptions, buildAll: (paths: string[]) => void): Promise<never> {
  for (let built: unknown[] = []; ; await setTimeout(150)) {
    const outcomes = await Promise.all(paths.map((path) => compileInBackground(path, { forced })));
    if (outcomes.every((outcome, index) => outcome === built[index])) continue;
    built = outcomes;
    try {
      buildAll(paths.filter((_, index) => outcomes[index]));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      complain(error.message);
    }
    for (const path of paths.filter((_, index) => !outcomes[index]))
      complain(`Cannot read the grammar ${shown(path)}.`);
    complain("Watching for changes. Press Ctrl+C to stop.");
  }
}
