import type { Plugin } from "rollup";
import { unplugin } from "./factory.ts";
import type { PluginOptions } from "./options.ts";

export type { PluginOptions };

export default function gramloom(options?: PluginOptions): Plugin {
  return unplugin.rollup(options);
}
