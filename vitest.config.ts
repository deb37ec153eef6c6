import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Most tests wait on other processes, so no core is kept free.
    maxWorkers: "100%",
    // The built package runs in plain Node, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
  },
});
