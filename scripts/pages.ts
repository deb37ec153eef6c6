// Builds dist/workbench: the pages of `gramloom dev` and `gramloom report`, each one script with its libraries in it.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "pathe";
import { build, type RenderedChunk } from "rolldown";
import { exportedFile } from "./workspace.ts";

/** The notice that a library's licence asks to be kept, or its credit where it has no such file. */
function noticeOf(folder: string): string {
  const read = (name: string) => readFileSync(join(folder, name), "utf8");
  const { name, version, license } = JSON.parse(read("package.json")) as Record<string, string>;
  const texts = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  return [`${name} ${version} (${license})\n`, ...texts.map(read)].join("\n");
}

/** The licence notices of the libraries in a chunk. They stay in the script, so that every report carries them. */
export function notices({ moduleIds }: RenderedChunk): string {
  const folders = moduleIds.flatMap((id) => /.*node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(id)?.[0] ?? []);
  const text = [...new Set(folders)].map(noticeOf).sort().join("\n").replaceAll("*/", "* /");
  return text && `/*! This file includes the following libraries.\n\n${text}*/`;
}

export async function buildPages(): Promise<void> {
  await build(
    ["dev", "report", "worker"].map((entry) => ({
      input: exportedFile(`@gramloom/workbench/${entry}`),
      output: { dir: "dist/workbench", minify: true, postFooter: notices },
    })),
  );
  cpSync(exportedFile("@gramloom/workbench/style.css"), "dist/workbench/style.css");
}
