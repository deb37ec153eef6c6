// What Vite's dev server adds to loading. Vite learns what a module depends on only when it compiles, so hot reload of
// a broken grammar needs a record of its own.
import type { Diagnostic } from "@gramloom/core/diagnostics";
import { type EngineOptions, engineOptions } from "@gramloom/core/options";
import { compileInBackground } from "@gramloom/library/compile-in-background";
import { isInstalled } from "@gramloom/library/declarations";
import { nodeHost } from "@gramloom/library/node-host";
import { normalize } from "pathe";
import type { UnpluginMessage } from "unplugin";
import type { Plugin, ResolvedConfig, Rollup } from "vite";
import { toAstroOverlay, toOverlay } from "./messages.ts";
import { type OutsideFiles, outsideFiles } from "./vite-outside-files.ts";

export interface Server {
  isWatching: boolean;
  mayLoad(id: string, context: object): boolean;
  /** Takes over watching the grammar itself, and is told what it includes. */
  watch(id: string, dependencies: string[]): void;
  toOverlay(diagnostics: Diagnostic[]): UnpluginMessage;
  /** `vitest related` follows only imports. For it, this is code that imports a grammar's includes and never runs. */
  traceOf(dependencies: string[]): string;
  /** Whether the file is one of those, which need not make sense alone. */
  isTraced(id: string): boolean;
}

interface ServerState extends Server {
  /** By the id of a grammar: its own file and its includes. */
  filesOf: Map<string, string[]>;
  outside: OutsideFiles;
}

/** The part of Vitest's hook that is used. */
type ConfigureVitest = (context: { vitest: { config: { related?: unknown; changed?: unknown } } }) => void;

export function devServers(options: EngineOptions = {}): {
  serverOf: (context: object) => Server | undefined;
  hooks: Pick<Plugin, "configureServer" | "hotUpdate" | "closeBundle"> & { configureVitest: ConfigureVitest };
} {
  // One instance of the plugin may serve several servers and builds, each of which has a configuration of its own.
  const servers = new WeakMap<ResolvedConfig, ServerState>();
  const serverOf = (context: object) => servers.get((context as Rollup.PluginContext).environment?.getTopLevelConfig());
  let tracesIncludes = false;

  const configureVitest: ConfigureVitest = ({ vitest: { config } }) => {
    tracesIncludes = Boolean(config.related || config.changed);
  };

  const configureServer: Plugin["configureServer"] = async ({ config, watcher }) => {
    const { isFileLoadingAllowed } = await import("vite");
    const isWatching = config.server.watch !== null;
    const filesOf = new Map<string, string[]>();
    const outside = outsideFiles(watcher);
    const traced = new Set<string>();
    servers.set(config, {
      filesOf,
      outside,
      isWatching,
      // Vite applies `server.fs` only to the files that it reads itself.
      mayLoad(id, context) {
        const { environment } = context as Rollup.PluginContext;
        return environment.config.consumer === "server" || isFileLoadingAllowed(environment.config, id);
      },
      watch(id, dependencies) {
        const files = [normalize(id), ...dependencies];
        filesOf.set(id, files);
        for (const file of files)
          if (isWatching && !file.startsWith(`${config.root}/`) && !isInstalled(file)) outside.add(file);
      },
      toOverlay: config.plugins.some(({ name }) => name.startsWith("astro:")) ? toAstroOverlay : toOverlay,
      traceOf(dependencies) {
        const files = tracesIncludes ? dependencies.filter((file) => file.endsWith(".grammar")) : [];
        for (const file of files) traced.add(file);
        return files.map((file) => `\n() => import(${JSON.stringify(file)});`).join("");
      },
      isTraced: (id) => traced.has(id),
    });
  };

  const hotUpdate: Plugin["hotUpdate"] = async function ({ file, modules, read }) {
    const server = serverOf(this);
    const { moduleGraph, hot } = this.environment;
    const grammars = [...(server?.filesOf ?? [])].flatMap(([id, files]) =>
      files.includes(file) ? (moduleGraph.getModuleById(id) ?? []) : [],
    );
    if (!grammars.length) return;
    // An editor may empty a file before it writes it. This waits for the text.
    if (nodeHost.read(file)?.length === 0) await Promise.resolve(read()).catch(() => "");
    server?.outside.noticed(file);
    // Vite propagates nothing from a module that has never compiled, and whatever imports it has never run.
    if (grammars.some(({ isSelfAccepting }) => isSelfAccepting === undefined)) hot.send({ type: "full-reload" });
    // The work starts while the browser hears of the update. Its request meets any failure again, and can report it.
    for (const { id } of grammars) compileInBackground(id!, { fallbacks: engineOptions(options) }).catch(() => {});
    return [...new Set([...modules, ...grammars])];
  };

  const closeBundle: Plugin["closeBundle"] = function () {
    serverOf(this)?.outside.close();
  };

  return { serverOf, hooks: { configureServer, configureVitest, hotUpdate, closeBundle } };
}
