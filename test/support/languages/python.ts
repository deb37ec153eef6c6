import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Language } from "./language.ts";
import { runPython } from "./python-interpreter.ts";
import { pythonMapping } from "./python-mapping.ts";

function ask<T>(args: string[], texts: string[]): T {
  return JSON.parse(
    runPython([fileURLToPath(new URL("reference.py", import.meta.url)), ...args], JSON.stringify(texts)),
  ) as T;
}

const tokens = [
  /(?<skip>#.*)/,
  /[a-zA-Z]{0,2}(?<quote>"""|'''|"|')(?:\\[^]|[^\\])*?\k<quote>/,
  /0[xX]\w+|(?:\d[\d_]*\.?|\.\d)(?:[eE][+-]|\w)*/,
  /\p{XID_Continue}+/u,
  /\.\.\.|->|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=!:])=?|[^\s\\]/,
];

export const python: Language = {
  name: "python",
  grammar: fileURLToPath(new URL("../../../examples/python/python.grammar", import.meta.url)),
  files() {
    const library = runPython(["-c", "import sysconfig; print(sysconfig.get_path('stdlib'))"]).trim();
    return readdirSync(library, { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".py") && !path.startsWith("site-packages"))
      .sort()
      .map((path) => join(library, path));
  },
  mapping: pythonMapping,
  token: new RegExp(tokens.map(({ source }) => source).join("|"), "gu"),
  line: "total = sum(item.price * 2 for item in basket)\n",
  reference: {
    name: "ast.parse",
    judge: (texts) => ask(["judge"], texts),
    parse: (texts) => ask(["parse"], texts),
    measure: (texts, job) => ask(["measure", job], texts),
  },
  lezer: { name: "@lezer/python", grammar: "src/python.grammar" },
};
