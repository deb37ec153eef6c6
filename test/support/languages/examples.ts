// Loads a module of an example as a bundler would.
import { fileURLToPath } from "node:url";
import { rolldown } from "rolldown";
import { gramloom } from "../gramloom.ts";

/** `path` counts from the folder of the examples. A warning about a grammar is a fault. */
export async function importExample<Module>(path: string): Promise<Module> {
  const handler = (source: string, filename: string) => {
    const { code, warnings } = gramloom.compile(source, { filename });
    if (warnings.length) throw new Error(warnings[0].message);
    return { code, moduleType: "js" };
  };
  const input = fileURLToPath(new URL(`../../../examples/${path}`, import.meta.url));
  const plugins = [{ name: "grammars", transform: { filter: { id: /\.grammar$/ }, handler } }];
  const { output } = await (await rolldown({ input, plugins })).generate();
  const source = Buffer.from(`${output[0].code}\n//# sourceURL=${path}`).toString("base64");
  return (await import(/* @vite-ignore */ `data:text/javascript;base64,${source}`)) as Module;
}
