// Throwaway projects outside the checkout, and ways to run things in them.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));

/** The name has a space and letters beyond ASCII, so that every test covers such paths. */
export function temporaryFolder() {
  return fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "gramloom größe ")));
}

export function removeFolder(path) {
  fs.rmSync(path, { recursive: true, force: true, maxRetries: 5 });
}

export function projectAt(root) {
  const path = (name) => join(root, name);
  const prepared = (name) => {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    return path(name);
  };
  const run = (command, args, options) => execute(command, args, { cwd: root, ...options });
  return {
    root,
    path,
    run,
    has: (name) => fs.existsSync(path(name)),
    read: (name) => fs.readFileSync(path(name), "utf8"),
    list: (name) => fs.readdirSync(path(name)),
    write(files) {
      for (const [name, content] of Object.entries(files)) fs.writeFileSync(prepared(name), content);
    },
    edit(name, from, to) {
      const text = this.read(name);
      if (!text.includes(from)) throw new Error(`${name} does not contain ${from}`);
      this.write({ [name]: text.replace(from, () => to) });
    },
    link: (name, target) => fs.symlinkSync(fs.realpathSync(target), prepared(name), "junction"),
    node: (args, options) => run(process.execPath, args, options),
    gramloom: (args, options) => run(process.execPath, [join(repository, "dist/cli.js"), ...args], options),
  };
}

function emptyProject() {
  const root = temporaryFolder();
  onTestFinished(() => removeFolder(root));
  return projectAt(root);
}

/** A project with these files and the built package, which is removed when the test ends. */
export function createProject(files = {}) {
  const project = emptyProject();
  project.write({ "package.json": '{ "type": "module" }', ...files });
  project.link("node_modules/gramloom", repository);
  return project;
}

/** A copy of an example that a test may edit. */
export function copyExample(name) {
  const source = join(repository, "examples", name);
  const project = emptyProject();
  const filter = (path) => !/^(node_modules|dist)$|\.d\.grammar\.ts$/.test(basename(path));
  fs.cpSync(source, project.root, { recursive: true, filter });
  const { dependencies, devDependencies } = JSON.parse(project.read("package.json"));
  for (const dependency of Object.keys({ ...dependencies, ...devDependencies })) {
    project.link(`node_modules/${dependency}`, join(source, "node_modules", dependency));
  }
  return project;
}

/** Turns off the telemetry and the update checks of the toolchains that tests run. */
const noReporting = {
  DO_NOT_TRACK: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
  DENO_NO_UPDATE_CHECK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  YARN_ENABLE_TELEMETRY: "0",
  npm_config_update_notifier: "false",
  pnpm_config_update_notifier: "false",
};

/** The environment of a user's plain shell, without what the test runner and the package manager add. */
function plainEnvironment() {
  const added =
    /^(NODE_ENV|NODE_PATH|VITEST.*|FORCE_COLOR|NO_COLOR|npm_(package|lifecycle).*|npm_config_(user_agent|call|package|yes))$/;
  return { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !added.test(name))), ...noReporting };
}

export function execute(command, args, { input = "", env, ...options } = {}) {
  return new Promise((resolve) => {
    const settings = { maxBuffer: 1e8, env: { ...plainEnvironment(), ...env }, ...options };
    const child = execFile(command, args, settings, (error, stdout, stderr) => {
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr });
    });
    // The program may end without reading.
    child.stdin.on("error", () => {}).end(input);
  });
}

/** Runs Node in the project until the test ends. Returns a function that gives all its output so far. */
export function startNode(project, args, { node = process.execPath, env } = {}) {
  const child = spawn(node, args, { cwd: project.root, env: { ...plainEnvironment(), NO_COLOR: "1", ...env } });
  onTestFinished(async () => {
    if (child.kill()) await once(child, "exit");
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  return () => output;
}

/** The output of a run that must succeed. */
export async function outputOf(running) {
  const { status, stdout, stderr } = await running;
  if (status !== 0) throw new Error(`Exit status ${status}:\n${stdout}\n${stderr}`);
  return stdout;
}

export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 25 });

/** Watchers start late and merge events that come close together, so tests edit no faster than a person. */
export const pause = () => new Promise((resolve) => setTimeout(resolve, 200));

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

/** Ways to save a text that must not change its meaning. */
export const savedForms = {
  bom: (text) => `\uFEFF${text}`,
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  cr: (text) => text.replaceAll("\n", "\r"),
  utf16le: utf16,
  utf16be: (text) => utf16(text).swap16(),
};

/** The folder of a package that the tests depend on. */
export function installedFolder(name) {
  return ["test", "."].map((folder) => join(repository, folder, "node_modules", name)).find(fs.existsSync);
}
