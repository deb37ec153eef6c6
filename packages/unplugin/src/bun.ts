// The plugin for Bun's bundler and its runtime. Importing it installs it in the runtime, which is what `--preload` does.
import { nodeHost } from "@gramloom/library/node-host";
import { createFilter } from "unplugin-utils";
import { grammarLoader } from "./load-grammar.ts";
import type { PluginOptions } from "./options.ts";

export type { PluginOptions };

type Load = (file: { path: string }) => Promise<{ contents: string; loader: "js" } | undefined>;

interface Builder {
  /** Only the bundler has it. */
  config?: object;
  onLoad(constraints: { filter: RegExp }, load: Load): unknown;
}

interface BunPlugin {
  name: string;
  setup(builder: Builder): void;
}

const filter = /\.grammar$/;

/** The runtime asks only the first plugin that matches, so a later one, with the user's options, takes its place. */
let loadInRuntime: Load;

export default function gramloom(options?: PluginOptions): BunPlugin {
  const load = grammarLoader(options);
  const isOurs = createFilter(options?.include, options?.exclude);
  return {
    name: "gramloom",
    setup(builder) {
      const isRuntime = !builder.config;
      // Bun reads no source map from a plugin.
      const onLoad: Load = async ({ path }) => {
        if (!isOurs(path)) return undefined;
        const { code, error, warnings, files } = await load(path);
        for (const warning of warnings) console.warn(warning);
        if (isRuntime) await Promise.allSettled(files.filter((file) => nodeHost.read(file)).map(watch));
        if (error) throw Object.assign(new SyntaxError(error), { stack: error });
        return { contents: code, loader: "js" };
      };
      if (isRuntime) loadInRuntime = onLoad;
      builder.onLoad({ filter }, isRuntime ? (file) => loadInRuntime(file) : onLoad);
    },
  };
}

/** Bun watches only the files that it reads itself. The query keeps this one from coming back to the plugin. */
function watch(file: string): Promise<unknown> {
  return import(`${file}?watch`, { with: { type: "text" } });
}

// The `plugins` of bunfig.toml name modules whose default export is a plugin itself.
gramloom.setup = gramloom().setup;

(globalThis as { Bun?: { plugin(plugin: BunPlugin): void } }).Bun?.plugin(gramloom());

// What `require` returns, for a CommonJS configuration.
export { gramloom as "module.exports" };
