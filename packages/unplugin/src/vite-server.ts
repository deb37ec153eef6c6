// Hot reload. Vite learns what a module depends on only when it compiles, so a broken grammar needs this record.
import { type EngineOptions, engineOptions } from "@gramloom/core/options";
import { compileInBackground } from "@gramloom/library/compile-in-background";
import { nodeHost } from "@gramloom/library/node-host";
import { normalize } from "pathe";
import type { Plugin, Rollup } from "vite";
import type { Server } from "./factory.ts";

export function devServer(options: EngineOptions = {}): {
  current: () => Server | null;
  hooks: Pick<Plugin, "configureServer" | "hotUpdate">;
} {
  const filesOf = new Map<string, string[]>();
  let server: Server | null = null;

  const configureServer: Plugin["configureServer"] = async ({ config, watcher }) => {
    const { isFileLoadingAllowed } = await import("vite");
    server = {
      // Vite applies `server.fs` only to the files that it reads itself.
      mayLoad(id, context) {
        const { environment } = context as Rollup.PluginContext;
        return environment.config.consumer === "server" || isFileLoadingAllowed(environment.config, id);
      },
      watch(id, dependencies) {
        const files = [normalize(id), ...dependencies];
        const known = filesOf.get(id) ?? [];
        filesOf.set(id, files);
        watcher.add(files.filter((file) => !known.includes(file) && !file.startsWith(`${config.root}/`)));
      },
    };
  };

  const hotUpdate: Plugin["hotUpdate"] = async function ({ file, modules, read }) {
    const { moduleGraph, hot } = this.environment;
    const grammars = [...filesOf].flatMap(([id, files]) =>
      files.includes(file) ? (moduleGraph.getModuleById(id) ?? []) : [],
    );
    if (!grammars.length) return;
    // An editor may empty a file before it writes it. This waits for the text.
    if (nodeHost.read(file)?.length === 0) await Promise.resolve(read()).catch(() => "");
    // Vite propagates nothing from a module that has never compiled, and whatever imports it has never run.
    if (grammars.some(({ isSelfAccepting }) => isSelfAccepting === undefined)) hot.send({ type: "full-reload" });
    // The work starts while the browser hears of the update. Its request meets any failure again, and can report it.
    for (const { id } of grammars) compileInBackground(id!, { fallbacks: engineOptions(options) }).catch(() => {});
    return [...new Set([...modules, ...grammars])];
  };

  return { current: () => server, hooks: { configureServer, hotUpdate } };
}
