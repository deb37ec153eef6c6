import type { Plugin } from "esbuild";
import { unplugin } from "./factory.ts";
import type { PluginOptions } from "./options.ts";

export type { PluginOptions };

export default function gramloom(options?: PluginOptions): Plugin {
  return unplugin.esbuild(options);
}

// What `require` returns, for a CommonJS configuration.
export { gramloom as "module.exports" };
