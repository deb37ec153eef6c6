import gramloom from "gramloom/vite";
import { defineConfig } from "vite";

// dist/json.js is the whole parser, and depends on nothing.
export default defineConfig({
  plugins: [gramloom()],
  build: {
    lib: { entry: "index.js", formats: ["es"], fileName: "json" },
    rolldownOptions: { output: { minify: true } },
  },
});
