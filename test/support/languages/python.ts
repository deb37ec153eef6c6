import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { pythonPath } from "../tools.ts";
import type { Language } from "./language.ts";

const counted = ["FunctionDef", "ClassDef", "Call", "BinOp", "Lambda", "Attribute", "Subscript", "Match"];

function run(args: string[], input = ""): string {
  return execFileSync(pythonPath, ["-I", ...args], { input, encoding: "utf8", maxBuffer: Infinity });
}

function ask<T>(args: string[], texts: string[]): T {
  return JSON.parse(
    run([fileURLToPath(new URL("reference.py", import.meta.url)), ...args], JSON.stringify(texts)),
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
    const library = run(["-c", "import sysconfig; print(sysconfig.get_path('stdlib'))"]).trim();
    return readdirSync(library, { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".py") && !path.startsWith("site-packages"))
      .sort()
      .map((path) => join(library, path));
  },
  counted,
  token: new RegExp(tokens.map(({ source }) => source).join("|"), "gu"),
  line: "total = sum(item.price * 2 for item in basket)\n",
  reference: {
    name: "ast.parse",
    judge: (texts) => ask(["judge", ...counted], texts),
    measure: (texts) => ask(["measure"], texts),
  },
  lezer: { name: "@lezer/python", grammar: "src/python.grammar" },
};
