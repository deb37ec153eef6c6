import type { Plugin } from "esbuild";
import { unplugin } from "./factory.ts";
import type { PluginOptions } from "./options.ts";
import { adviseTsup } from "./tsup.ts";

export type { PluginOptions };

export default function gramloom(options?: PluginOptions): Plugin {
  const plugin = unplugin.esbuild(options);
  return {
    ...plugin,
    setup(build) {
      adviseTsup(build);
      return plugin.setup(build);
    },
  };
}

// What `require` returns, for a CommonJS configuration.
export { gramloom as "module.exports" };
