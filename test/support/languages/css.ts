import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

export const cssGrammar = fileURLToPath(new URL("../../../examples/css/css.grammar", import.meta.url));

export function bootstrapFile(name: string): string {
  return createRequire(import.meta.url).resolve(`bootstrap/dist/css/${name}`);
}
