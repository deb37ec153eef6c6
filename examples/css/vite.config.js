import gramloom from "gramloom/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [gramloom()],
  build: { ssr: "main.js" },
});
