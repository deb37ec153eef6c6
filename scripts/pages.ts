// Builds dist/workbench: the pages of `gramloom dev` and `gramloom report`, each one script with its libraries in it.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "pathe";
import { build, type RenderedChunk } from "rolldown";

/** The notice that a library's licence asks to be kept, or its credit where it has no such file. */
function noticeOf(folder: string): string {
  const read = (name: string) => readFileSync(join(folder, name), "utf8");
  const { name, version, license } = JSON.parse(read("package.json")) as Record<string, string>;
  const texts = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  return [`${name} ${version} (${license})\n`, ...texts.map(read)].join("\n");
}

/** They stay in the script, so that they also go along with every report. */
function notices({ moduleIds }: RenderedChunk): string {
  const folders = moduleIds.flatMap((id) => /.*node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(id)?.[0] ?? []);
  const text = [...new Set(folders)].map(noticeOf).sort().join("\n").replaceAll("*/", "* /");
  return text && `/*! This file includes the following libraries.\n\n${text}*/`;
}

export async function buildPages(): Promise<void> {
  await build(
    ["dev.tsx", "report.tsx", "worker.ts"].map((entry) => ({
      input: `packages/workbench/src/${entry}`,
      output: { dir: "dist/workbench", minify: true, postFooter: notices },
    })),
  );
  cpSync("packages/workbench/src/style.css", "dist/workbench/style.css");
}
