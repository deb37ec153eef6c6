import { defineConfig } from "vitest/config";
import { skipReporter } from "./test/support/skip-reporter.ts";
import { tools } from "./test/support/tools.ts";

const missing = tools.filter((tool) => !tool.isInstalled());

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    globalSetup: "test/support/run-folder.js",
    tags: tools.map((tool) => ({ name: tool.name, ...(missing.includes(tool) && { skip: true }) })),
    reporters: ["default", skipReporter(missing)],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Most tests wait on other processes, so no core is kept free.
    maxWorkers: "100%",
    // The built package runs in plain Node, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
  },
});
