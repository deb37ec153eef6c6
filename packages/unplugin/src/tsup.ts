// tsup bundles declarations in a thread that no plugin reaches, and stops at a grammar's without saying why.
import type { PluginBuild } from "esbuild";
import { plainModuleRecipe } from "./library-types.ts";

/** If tsup fails though its JavaScript was built, this says what to do. */
export function adviseTsup(build: PluginBuild): void {
  if (!build.initialOptions.define?.TSUP_FORMAT) return;
  build.onEnd(({ errors }) => {
    process.off("exit", advise);
    if (!errors.length) process.on("exit", advise);
  });
}

function advise(status: number): void {
  if (status)
    console.error(`\ngramloom: tsup cannot bundle a grammar's types, if that is what failed. ${plainModuleRecipe}`);
}
