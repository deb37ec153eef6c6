import { EventEmitter, once } from "node:events";
import { createServer, type Plugin, type ViteDevServer } from "vite";
import type vitePlugin from "@gramloom/unplugin/vite";

export interface DevServer {
  server: ViteDevServer;
  url: string;
  /** Saves a grammar, and waits until the server has dropped its module. */
  afterSaving(save: () => void): Promise<unknown>;
}

/** Vite's dev server with the built plugin, listening. */
export async function startDevServer(root: string): Promise<DevServer> {
  const built = (await import(new URL("../../../../dist/vite.js", import.meta.url).href)) as {
    default: typeof vitePlugin;
  };
  const updates = new EventEmitter();
  const listener: Plugin = {
    name: "listener",
    hotUpdate({ file }) {
      if (file.endsWith(".grammar")) updates.emit("grammar");
    },
  };
  const plugins = [built.default(), listener];
  const server = await createServer({ root, logLevel: "silent", plugins, server: { host: "127.0.0.1", port: 0 } });
  return {
    server,
    url: (await server.listen()).resolvedUrls!.local[0],
    afterSaving(save) {
      save();
      return once(updates, "grammar", { signal: AbortSignal.timeout(10_000) });
    },
  };
}
