// The plugin that every bundler gets.
import { isError } from "@gramloom/core/diagnostics";
import { engineOptions } from "@gramloom/core/options";
import { hashWithCompiler } from "@gramloom/library/cache";
import { compileInBackground, expectEdits } from "@gramloom/library/compile-in-background";
import { declarationPath, isInstalled } from "@gramloom/library/declarations";
import { sourcePaths } from "@gramloom/library/relocate";
import { removeDeclarations, writeDeclarations } from "@gramloom/library/write-declarations";
import { createUnplugin, type UnpluginBuildContext, type UnpluginOptions } from "unplugin";
import { withAliases } from "./aliases.ts";
import { toMessage } from "./messages.ts";
import type { PluginOptions } from "./options.ts";
import type { Server } from "./vite-server.ts";
import { isWebpackLike, versionCache } from "./webpack-cache.ts";

/** An id with a query, such as `?raw` or `?url`, asks for something else than the parser. */
const grammarId = /\.grammar$/;

/** `serverOf` gives the dev server that a hook is called for, if any. */
export function factory(
  options: PluginOptions | undefined,
  serverOf: (context: object) => Server | undefined = () => undefined,
): UnpluginOptions {
  const { include = grammarId, exclude = [], dts = true, ...rest } = options ?? {};
  const fallbacks = engineOptions(rest);
  const unknown = Object.entries(rest).find(([name, value]) => value !== undefined && !(name in fallbacks));
  if (unknown) throw new TypeError(`The Gramloom plugin has no option "${unknown[0]}".`);
  const setCacheVersion = versionCache(
    hashWithCompiler(JSON.stringify([fallbacks, dts, String(include), String(exclude)])),
  );
  /** The grammars whose declarations were removed with them. */
  const undeclared = new Set<string>();

  return {
    name: "gramloom",
    loadInclude: (id) => grammarId.test(id),
    esbuild: { onLoadFilter: grammarId, loader: "js" },
    webpack: setCacheVersion,
    rspack: setCacheVersion,
    // `transform` would get the file already decoded as UTF-8, and could map to only one source.
    load: {
      filter: { id: { include, exclude } },
      async handler(id) {
        const server = serverOf(this);
        if (server?.mayLoad(id, this) === false) return null;
        const outcome = await compileInBackground(id, { fallbacks });
        if (!outcome) return null;
        const { module, diagnostics, dependencies } = outcome;
        const isPart = server?.isTraced(id) ?? false;

        server?.watch(id, dependencies);
        for (const file of server ? dependencies : [id, ...dependencies]) this.addWatchFile(file);
        if (!isInstalled(id) && (server?.isWatching ?? isWatching(this))) expectEdits(id, { fallbacks });
        for (const warning of diagnostics.filter((diagnostic) => !isError(diagnostic) && !isPart)) {
          this.warn(toMessage([warning]));
        }
        if (!module) {
          const message = (server?.toOverlay ?? toMessage)(diagnostics.filter(isError));
          if (!isPart) this.error(message);
          // In some bundlers `error` returns and the build goes on.
          return `throw new SyntaxError(${JSON.stringify(message.message)});\n`;
        }

        if (dts && !isPart && !isInstalled(id)) {
          const fault = writeDeclarations(id, module.types);
          if (fault) this.warn(fault);
          // A module that comes from their cache is not loaded, unless something that it depends on has changed.
          if (isWebpackLike(this)) this.addWatchFile(declarationPath(id));
        }
        const code = (await withAliases(module.code, id, this)) + (server?.traceOf(dependencies) ?? "");
        return { code, map: { ...module.map, sources: sourcePaths(module.map, id) } };
      },
    },
    watchChange(id, { event }) {
      if (dts && event === "delete" && grammarId.test(id) && removeDeclarations(id)) undeclared.add(id);
      // A grammar may come back, as with a branch, long before anything loads it. That load reports any failure.
      if (event === "create" && undeclared.delete(id))
        compileInBackground(id, { fallbacks })
          .then((outcome) => outcome?.module && writeDeclarations(id, outcome.module.types))
          .catch(() => {});
    },
  };
}

export const unplugin = createUnplugin<PluginOptions | undefined, false>((options) => factory(options));

/** esbuild does not tell. */
function isWatching(context: UnpluginBuildContext & { meta?: { watchMode?: boolean } }): boolean {
  const native = context.getNativeBuildContext?.();
  return (native && "compiler" in native ? native.compiler.watchMode : context.meta?.watchMode) ?? false;
}
