import gramloom from "gramloom/vite";
import { defineConfig } from "vite";

// A grammar can be a library's entry: dist/json.js is the whole parser, and depends on nothing.
export default defineConfig({
  plugins: [gramloom()],
  build: {
    lib: { entry: "json.grammar", formats: ["es"], fileName: "json" },
    rolldownOptions: { output: { minify: true } },
  },
});
