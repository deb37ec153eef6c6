import gramloom from "gramloom/rollup";

export default {
  input: "main.js",
  output: { dir: "dist", sourcemap: true },
  plugins: [gramloom()],
};
