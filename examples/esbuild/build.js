import { build } from "esbuild";
import gramloom from "gramloom/esbuild";

await build({
  entryPoints: ["main.js"],
  outdir: "dist",
  bundle: true,
  format: "esm",
  sourcemap: true,
  plugins: [gramloom()],
});
