// Vite runs further builds that do not see the user's plugins. Each is given this one.
import type { EnvironmentOptions, Plugin } from "vite";
import { crawlFrameworkPkgs } from "vitefu";
import { unplugin } from "./factory.ts";
import type { PluginOptions } from "./options.ts";

export function configHooks(options: PluginOptions | undefined): Pick<Plugin, "config" | "configEnvironment"> {
  return {
    async config(config, { command }) {
      // Node cannot import a grammar, so a package that ships one must not be left to it.
      const { ssr } = await crawlFrameworkPkgs({
        root: config.root ?? process.cwd(),
        isBuild: command === "build",
        viteUserConfig: config,
        isFrameworkPkgByJson: ({ peerDependencies }) => Object.hasOwn(Object(peerDependencies) as object, "gramloom"),
      });
      return {
        ssr: ssr.noExternal.length ? { noExternal: ssr.noExternal } : {},
        worker: { plugins: () => [unplugin.vite(options)] },
      };
    },
    configEnvironment(): EnvironmentOptions {
      // Dependencies are pre-bundled by Rolldown from Vite 8 on, and by esbuild before. Early versions have no `this`.
      const usesRolldown = (this as typeof this | undefined)?.meta.rolldownVersion !== undefined;
      const own = { ...options, dts: false };
      return {
        optimizeDeps: usesRolldown
          ? { rolldownOptions: { plugins: [unplugin.rolldown(own)] } }
          : { esbuildOptions: { plugins: [unplugin.esbuild(own)] } },
      };
    },
  };
}
