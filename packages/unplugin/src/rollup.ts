import type { Plugin } from "rollup";
import { unplugin } from "./factory.ts";
import { withLibraryTypes } from "./library-types.ts";
import type { PluginOptions } from "./options.ts";

export type { PluginOptions };

export default function gramloom(options?: PluginOptions): Plugin {
  return withLibraryTypes(unplugin.rollup(options), options);
}

// What `require` returns, for a CommonJS configuration. `require(…).default` works too.
Object.assign(gramloom, { default: gramloom });
export { gramloom as "module.exports" };
