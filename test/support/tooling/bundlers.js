// Every bundler behind one interface. Each bundles main.js to out/main.js with a source map.
//   build(project, options) → { errors, warnings }, as the bundler would print them.
//     A third argument { minimize } is for webpack and Rspack, which leave unused code to their minimizer.
//   watch(project, onBuild) → a function that stops it
import { promisify, stripVTControlCharacters } from "node:util";
import { rspack } from "@rspack/core";
import * as esbuild from "esbuild";
import forEsbuild from "gramloom/esbuild";
import forRolldown from "gramloom/rolldown";
import forRollup from "gramloom/rollup";
import forRspack from "gramloom/rspack";
import forVite from "gramloom/vite";
import forWebpack from "gramloom/webpack";
import * as rolldown from "rolldown";
import * as rollup from "rollup";
import * as vite from "vite";
import * as vite7 from "vite7";
import webpack from "webpack";

function printed({ loc, message, frame = "" }) {
  return stripVTControlCharacters(`${loc ? `${loc.file}:${loc.line}:${loc.column + 1}` : ""} ${message}\n${frame}`);
}

async function collect(build) {
  const warnings = [];
  try {
    await build((warning) => warnings.push(printed({ message: warning.message })));
    return { errors: [], warnings };
  } catch (error) {
    return { errors: (error.errors ?? [error]).map(printed), warnings };
  }
}

function follow(watcher, onBuild) {
  watcher.on("event", ({ code, error, result }) => {
    if (code === "ERROR") onBuild([printed(error)]);
    if (code === "BUNDLE_END") onBuild([]);
    void result?.close();
  });
  return () => watcher.close();
}

function rollupLike(bundle, watch, plugin) {
  const input = (project, options) => ({ input: project.path("main.js"), plugins: [plugin(options)] });
  const output = (project) => ({ dir: project.path("out"), sourcemap: true });
  return {
    build: (project, options) =>
      collect(async (onwarn) => {
        const result = await bundle({ ...input(project, options), onwarn });
        await result.write(output(project)).finally(() => result.close());
      }),
    watch: (project, onBuild) => follow(watch({ ...input(project), output: output(project) }), onBuild),
  };
}

function viteLike({ build }) {
  const config = (project, options, more) => ({
    root: project.root,
    configFile: false,
    logLevel: "silent",
    plugins: [forVite(options)],
    build: {
      lib: { entry: "main.js", formats: ["es"], fileName: "main" },
      outDir: "out",
      sourcemap: true,
      minify: false,
      ...more,
    },
  });
  return {
    build: (project, options) => collect((onwarn) => build(config(project, options, { rollupOptions: { onwarn } }))),
    watch: async (project, onBuild) => follow(await build(config(project, {}, { watch: {} })), onBuild),
  };
}

function webpackLike(create, plugin) {
  const compilerFor = (project, options, { minimize = false } = {}) =>
    create({
      mode: "production",
      context: project.root,
      entry: "./main.js",
      target: "node20",
      optimization: { minimize },
      devtool: "source-map",
      output: { path: project.path("out"), filename: "main.js", devtoolModuleFilenameTemplate: "../[resource-path]" },
      plugins: [plugin(options)],
    });
  const messagesOf = (stats) => {
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    const texts = (list) => list.map(({ message }) => printed({ message }));
    return { errors: texts(errors), warnings: texts(warnings) };
  };
  return {
    async build(project, options, more) {
      const compiler = compilerFor(project, options, more);
      const messages = messagesOf(await promisify(compiler.run).call(compiler));
      await promisify(compiler.close).call(compiler);
      return messages;
    },
    watch(project, onBuild) {
      const watching = compilerFor(project).watch({}, (error, stats) => {
        onBuild(error ? [error.message] : messagesOf(stats).errors);
      });
      return () => promisify(watching.close).call(watching);
    },
  };
}

const esbuildConfig = (project, plugins) => ({
  absWorkingDir: project.root,
  entryPoints: ["main.js"],
  outdir: "out",
  bundle: true,
  format: "esm",
  sourcemap: true,
  logLevel: "silent",
  plugins,
});
const esbuildTexts = (messages) => messages.map(({ text, location }) => printed({ message: text, loc: location }));

export const bundlers = {
  vite: viteLike(vite),
  "vite 7": viteLike(vite7),
  rollup: rollupLike(rollup.rollup, rollup.watch, forRollup),
  rolldown: rollupLike(rolldown.rolldown, rolldown.watch, forRolldown),
  esbuild: {
    async build(project, options) {
      const result = await esbuild.build(esbuildConfig(project, [forEsbuild(options)])).catch((failure) => failure);
      return { errors: esbuildTexts(result.errors), warnings: esbuildTexts(result.warnings) };
    },
    async watch(project, onBuild) {
      const setup = (build) => build.onEnd(({ errors }) => void onBuild(esbuildTexts(errors)));
      const context = await esbuild.context(esbuildConfig(project, [forEsbuild(), { name: "listener", setup }]));
      await context.watch();
      return () => context.dispose();
    },
  },
  webpack: webpackLike(webpack, forWebpack),
  rspack: webpackLike(rspack, forRspack),
};
