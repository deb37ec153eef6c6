import type { Plugin } from "rolldown";
import { unplugin } from "./factory.ts";
import type { PluginOptions } from "./options.ts";

export type { PluginOptions };

export default function gramloom(options?: PluginOptions): Plugin {
  return unplugin.rolldown(options);
}
