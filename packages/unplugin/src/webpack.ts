import { unplugin } from "./factory.ts";
import type { PluginOptions } from "./options.ts";

export type { PluginOptions };

export default function gramloom(options?: PluginOptions): { apply(compiler: object): void } {
  return unplugin.webpack(options);
}

// What `require` returns, for a CommonJS configuration.
export { gramloom as "module.exports" };
