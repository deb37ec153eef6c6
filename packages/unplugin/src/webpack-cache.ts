// webpack and Rspack can keep modules on disk from one run to the next.
import type { RspackCompiler, UnpluginBuildContext, WebpackCompiler } from "unplugin";

export function isWebpackLike(context: UnpluginBuildContext): boolean {
  return ["webpack", "rspack"].includes(context.getNativeBuildContext?.().framework ?? "");
}

interface CacheOptions {
  type?: string;
  version?: string;
}

/** They know nothing of a plugin's options or code, but drop a cache whose `version` is another. */
export function versionCache(key: string): (compiler: WebpackCompiler | RspackCompiler) => void {
  return ({ options }) => {
    // Before Rspack 2 it is an experiment.
    const holders = [options, options.experiments] as ({ cache?: CacheOptions | boolean } | undefined)[];
    for (const holder of holders) {
      const cache = holder?.cache;
      if (typeof cache === "object" && (cache.type === "filesystem" || cache.type === "persistent"))
        holder!.cache = { ...cache, version: `${cache.version ?? ""}|gramloom-${key}` };
    }
  };
}
