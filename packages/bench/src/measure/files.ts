// The folder where the benchmarks write bundles and inputs.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { transform } from "sucrase";

export const workFolder = fileURLToPath(new URL("../../dist/", import.meta.url));

export function save(name: string, text: string): string {
  mkdirSync(workFolder, { recursive: true });
  writeFileSync(workFolder + name, text);
  return workFolder + name;
}

/** Saves a TypeScript file as plain JavaScript, so that no loader adds to the time or memory of what runs it. */
export function savePlain(source: URL): string {
  const { code } = transform(readFileSync(source, "utf8"), { transforms: ["typescript"], disableESTransforms: true });
  return save(`${basename(source.pathname, ".ts")}.js`, code.replaceAll('.ts";', '.js";'));
}
