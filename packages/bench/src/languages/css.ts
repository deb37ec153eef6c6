// Style sheets, with their selectors and values parsed.
import { fileURLToPath } from "node:url";
import { bootstrapFile, cssGrammar } from "@gramloom/test/languages/css";
import { entryOf, gramloomContenders, peer } from "../measure/bundle.ts";
import { compare } from "../measure/compare.ts";
import type { Comparison } from "../measure/model.ts";
import type { Settings } from "../settings.ts";

export async function css(settings: Settings): Promise<Comparison[]> {
  const workloads = ["bootstrap.css", "bootstrap.min.css"].map((name) => ({ name, files: [bootstrapFile(name)] }));
  const contenders = [
    ...(await gramloomContenders(entryOf(cssGrammar), settings)),
    await peer("css-tree", entryOf(fileURLToPath(new URL("../peers/css-tree.ts", import.meta.url)))),
  ];
  return compare(workloads, contenders, settings);
}
