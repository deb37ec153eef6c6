import { createUnplugin } from "unplugin";
import type { Plugin } from "vite";
import { factory } from "./factory.ts";
import { withLibraryTypes } from "./library-types.ts";
import type { PluginOptions } from "./options.ts";
import { configHooks } from "./vite-config.ts";
import { devServers } from "./vite-server.ts";

export type { PluginOptions };

export default function gramloom(options?: PluginOptions): Plugin {
  const { serverOf, hooks } = devServers(options);
  const plugin = createUnplugin<undefined, false>(() => ({
    ...factory(options, serverOf),
    vite: { ...configHooks(options), ...hooks },
  })).vite();
  return withLibraryTypes(plugin, options);
}

// What `require` returns, for a CommonJS configuration. `require(…).default` works too.
Object.assign(gramloom, { default: gramloom });
export { gramloom as "module.exports" };
