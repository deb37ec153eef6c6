import { execFileSync } from "node:child_process";
import { readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { goMapping } from "./go-mapping.ts";
import type { Language } from "./language.ts";

function reference<T>(args: string[], texts: string[]): T {
  const program = fileURLToPath(new URL("reference.go", import.meta.url));
  const options = { input: JSON.stringify(texts), encoding: "utf8", maxBuffer: Infinity } as const;
  return JSON.parse(execFileSync("go", ["run", program, ...args], options)) as T;
}

/** The Go files in a folder of the installation. */
export function goFiles(folder: string): string[] {
  const root = realpathSync(join(execFileSync("go", ["env", "GOROOT"], { encoding: "utf8" }).trim(), folder));
  return readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".go"))
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort();
}

export const go: Language = {
  name: "go",
  grammar: fileURLToPath(new URL("../../../examples/go/go.grammar", import.meta.url)),
  files: () => goFiles("src"),
  mapping: goMapping,
  token: new RegExp(
    [
      /(?<skip>\/\/.*|\/\*[^]*?\*\/)/,
      /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`/,
      /0[xX](?:[pP][+-]|[\w.])*|\.?\d(?:[eE][+-]|[\w.])*/,
      /[\p{L}_][\p{L}\p{Nd}_]*/u,
      /\.\.\.|&&|\|\||<-|\+\+|--|(?:<<|>>|&\^|[-+*/%&|^<>=!:])=?|\S/,
    ]
      .map(({ source }) => source)
      .join("|"),
    "gu",
  ),
  line: "package main; func main() { println(1 + 2) }",
  reference: {
    name: "go/parser",
    judge: (texts) => reference(["judge"], texts),
    parse: (texts) => reference(["parse"], texts),
    measure: (texts, job) => reference(["measure", job], texts),
  },
  lezer: { name: "@lezer/go", grammar: "src/go.grammar" },
};
