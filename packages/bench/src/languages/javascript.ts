// JavaScript beside the parsers that are written for it by hand, and Lezer's, on a large file and a small one.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { javascriptFolder } from "@gramloom/test/languages/javascript";
import { entryOf, gramloomContenders, peer } from "../measure/bundle.ts";
import { compare } from "../measure/compare.ts";
import type { Comparison } from "../measure/model.ts";
import type { Settings } from "../settings.ts";

const { resolve } = createRequire(import.meta.url);
const fileOf = (name: string, file: string) => join(dirname(resolve(name)), "cjs", file);

export async function javascript(settings: Settings): Promise<Comparison[]> {
  const workloads = [
    { name: "React DOM's client", files: [fileOf("react-dom", "react-dom-client.development.js")] },
    { name: "React", files: [fileOf("react", "react.development.js")] },
  ];
  const entry = `export { parse as default } from ${JSON.stringify(`${javascriptFolder}index.ts`)};`;
  const contenders = [
    ...(await gramloomContenders(entry, settings)),
    await peer("acorn", entryOf(fileURLToPath(new URL("../peers/acorn.ts", import.meta.url)))),
    await peer("meriyah", entryOf(fileURLToPath(new URL("../peers/meriyah.ts", import.meta.url)))),
    await peer(
      "@lezer/javascript",
      entryOf(fileURLToPath(new URL("../peers/lezer-javascript.ts", import.meta.url))),
      true,
    ),
  ];
  return compare(workloads, contenders, settings);
}
