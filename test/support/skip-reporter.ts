import type { Reporter, TestModule } from "vitest/node";
import type { Tool } from "./tools.ts";

/** Ends a run by naming the tests that each missing tool cost. With GRAMLOOM_NO_SKIPS set, any skip fails the run. */
export function skipReporter(missing: Tool[]): Reporter {
  return {
    onTestRunEnd(modules: readonly TestModule[]) {
      const skipped = modules.flatMap(({ children }) => [...children.allTests("skipped")]);
      for (const { name, description } of missing) {
        const files = skipped.filter(({ tags }) => tags.includes(name)).map(({ module }) => module.relativeModuleId);
        if (files.length) console.log(`Skipped for lack of ${description}:`);
        for (const file of new Set(files)) console.log(`  ${files.filter((own) => own === file).length} in ${file}`);
      }
      if (process.env.GRAMLOOM_NO_SKIPS && skipped.length) {
        console.error("GRAMLOOM_NO_SKIPS is set, and these tests were skipped:");
        for (const { module, fullName } of skipped) console.error(`  ${module.relativeModuleId} > ${fullName}`);
        process.exitCode = 1;
      }
    },
  };
}
