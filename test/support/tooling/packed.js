// The package as users get it: packed once for each run, and installed outside the checkout beside real toolchains.
import { cpSync, existsSync, mkdtempSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, inject } from "vitest";
import { installedFolder, outputOf, projectAt, removeFolder, repository, temporaryFolder } from "./project.js";

/** For an install, which may have to download. */
export const patience = 600_000;

/** The path of a tarball of the present build. */
export async function tarball() {
  const path = join(inject("runFolder"), "gramloom.tgz");
  if (existsSync(path)) return path;
  // A copy is packed without its scripts, since `prepare` would replace the dist/ that other tests are using.
  const copy = projectAt(mkdtempSync(`${path}-`));
  const manifest = JSON.parse(readFileSync(join(repository, "package.json"), "utf8"));
  for (const name of [...manifest.files, "README.md", "LICENSE"])
    cpSync(join(repository, name), copy.path(name), { recursive: true });
  copy.write({ "package.json": JSON.stringify({ ...manifest, scripts: {} }) });
  await outputOf(copy.run("pnpm", ["pack", "--out", "packed.tgz"]));
  renameSync(copy.path("packed.tgz"), path);
  return path;
}

/**
 * A project that the tests of this file or `describe` share. They need the tag `pnpm`. Before they run, it gets the files,
 * the packed package, and `packages`, which maps names to exact versions. A peer outside its range fails the install.
 */
export function installedProject(packages, files = {}) {
  const project = projectAt(temporaryFolder());
  beforeAll(async () => {
    project.write(files);
    const manifest = JSON.parse(files["package.json"] ?? '{ "type": "module" }');
    const devDependencies = { ...packages, gramloom: `file:${await tarball()}` };
    project.write({ "package.json": JSON.stringify({ ...manifest, devDependencies }) });
    const flags = ["--prefer-offline", "--ignore-scripts", "--strict-peer-dependencies", "--no-frozen-lockfile"];
    await outputOf(project.run("pnpm", ["install", ...flags]));
  }, patience);
  afterAll(() => removeFolder(project.root));

  /** The script of an installed package's command, for `project.node` or `startNode`. */
  const bin = (name, command = name) => {
    const { bin: own } = JSON.parse(project.read(`node_modules/${name}/package.json`));
    return project.path(join("node_modules", name, own[command] ?? own));
  };
  return { ...project, bin };
}

/** The versions of these packages that the other tests use. */
export function usualVersions(...names) {
  const versionOf = (name) => JSON.parse(readFileSync(join(installedFolder(name), "package.json"), "utf8")).version;
  return Object.fromEntries(names.map((name) => [name, versionOf(name)]));
}

/** A project of one test's own, in a folder of an installed one. */
export function folderOf(project, files) {
  const folder = projectAt(mkdtempSync(project.path("test-")));
  folder.write(files);
  return folder;
}
