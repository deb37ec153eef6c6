import { createServer, type ViteDevServer } from "vite";
import type vitePlugin from "@gramloom/unplugin/vite";

/** Vite's dev server with the built plugin, listening. */
export async function startDevServer(root: string): Promise<{ server: ViteDevServer; url: string }> {
  const built = (await import(new URL("../../../../dist/vite.js", import.meta.url).href)) as {
    default: typeof vitePlugin;
  };
  const plugins = [built.default()];
  const server = await createServer({ root, logLevel: "silent", plugins, server: { host: "127.0.0.1", port: 0 } });
  return { server, url: (await server.listen()).resolvedUrls!.local[0] };
}
