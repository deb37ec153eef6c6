import { createUnplugin } from "unplugin";
import type { Plugin } from "vite";
import { factory } from "./factory.ts";
import type { PluginOptions } from "./options.ts";
import { configHooks } from "./vite-config.ts";
import { devServer } from "./vite-server.ts";

export type { PluginOptions };

export default function gramloom(options?: PluginOptions): Plugin {
  const { current, hooks } = devServer();
  return createUnplugin<undefined, false>((_, meta) => ({
    ...factory(options, meta, current),
    vite: { ...configHooks(options), ...hooks },
  })).vite();
}
