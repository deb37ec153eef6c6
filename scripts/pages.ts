// Builds dist/workbench: the pages of `gramloom dev` and `gramloom report`, each one script with its libraries in it.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "pathe";
import { build, type RenderedChunk } from "rolldown";

/** The notices that the bundled libraries' licences ask to be kept. */
function notices(moduleIds: string[]): string {
  const folders = moduleIds.flatMap((id) => /.*node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(id)?.[0] ?? []);
  const texts = [...new Set(folders)].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `${folder.replace(/.*node_modules./, "")}\n\n${readFileSync(join(folder, name), "utf8")}`),
  );
  return `/*! This file includes the following libraries.\n\n${texts.join("\n").replaceAll("*/", "* /")}*/`;
}

export async function buildPages(): Promise<void> {
  await build(
    ["dev", "report"].map((page) => ({
      input: `packages/workbench/src/${page}.tsx`,
      output: {
        file: `dist/workbench/${page}.js`,
        minify: true,
        postFooter: ({ moduleIds }: RenderedChunk) => notices(moduleIds),
      },
    })),
  );
  cpSync("packages/workbench/src/style.css", "dist/workbench/style.css");
}
