import { createUnplugin } from "unplugin";
import type { Plugin } from "vite";
import { factory } from "./factory.ts";
import type { PluginOptions } from "./options.ts";
import { configHooks } from "./vite-config.ts";
import { devServer } from "./vite-server.ts";

export type { PluginOptions };

export default function gramloom(options?: PluginOptions): Plugin {
  const { current, hooks } = devServer(options);
  return createUnplugin<undefined, false>(() => ({
    ...factory(options, current),
    vite: { ...configHooks(options), ...hooks },
  })).vite();
}
