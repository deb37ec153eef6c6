// The Jison grammars of real packages, and texts for them. These packages are large or old, so they are no dependencies:
// each is fetched with npm when it is first needed, and unpacked without its own dependencies.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type AnyNode, type Expression, parse } from "acorn";
import { globSync } from "tinyglobby";
import type { Random } from "../random.ts";
import { type JisonFile, jisonFile } from "./oracle.ts";

export interface RealGrammar {
  file: JisonFile;
  texts: string[];
}

const cache = fileURLToPath(new URL("../../../node_modules/.cache/jison-grammars/", import.meta.url));

/** The package's folder. */
export function unpacked(specifier: string): string {
  const folder = join(cache, specifier.replace(/\W+/g, "-"));
  if (existsSync(folder)) return folder;
  mkdirSync(cache, { recursive: true });
  const cwd = mkdtempSync(join(cache, "unpacking-"));
  try {
    const archive = execFileSync("npm", ["pack", "--silent", "--ignore-scripts", specifier], { cwd, encoding: "utf8" });
    execFileSync("tar", ["xzf", archive.trim()], { cwd });
    renameSync(join(cwd, "package"), folder);
  } finally {
    rmSync(cwd, { recursive: true });
  }
  return folder;
}

const read = (pattern: string, cwd: string) =>
  globSync(pattern, { cwd, absolute: true })
    .sort()
    .map((path) => readFileSync(path, "utf8"));

/** The strings in a test file, with those that are joined by `+` put together. */
export function stringsIn(script: string): string[] {
  const valueOf = (node: AnyNode): string | null => {
    if (node.type === "Literal") return typeof node.value === "string" ? node.value : null;
    if (node.type === "TemplateLiteral") return node.quasis.map(({ value }) => value.cooked).join("x");
    if (node.type !== "BinaryExpression" || node.operator !== "+") return null;
    const [left, right] = [valueOf(node.left as Expression), valueOf(node.right)];
    return left === null || right === null ? null : left + right;
  };
  const strings = new Set<string>();
  const pending: unknown[] = [parse(script, { ecmaVersion: "latest", sourceType: "module" })];
  for (const node of pending) {
    if (typeof node !== "object" || !node) continue;
    const value = "type" in node ? valueOf(node as AnyNode) : null;
    if (value === null) pending.push(...(Object.values(node) as unknown[]));
    else strings.add(value);
  }
  return [...strings];
}

export const handlebarsFolder = () => unpacked("@handlebars/parser@2.2.4");

export function handlebars(): RealGrammar {
  const folder = handlebarsFolder();
  return {
    file: jisonFile(join(folder, "src/handlebars.yy"), join(folder, "src/handlebars.l")),
    texts: read("spec/*.js", folder)
      .flatMap(stringsIn)
      .filter((text) => text.includes("{{")),
  };
}

export const mermaidDiagrams = {
  flowchart: "graph",
  sequence: "sequenceDiagram",
  gantt: "gantt",
  class: "classDiagram",
  git: "gitGraph",
};

export function mermaid(diagram: keyof typeof mermaidDiagrams): RealGrammar {
  const cwd = join(unpacked("mermaid@8.0.0"), "src/diagrams", diagram);
  return {
    file: jisonFile(globSync("**/*.jison", { cwd, absolute: true })[0]),
    texts: read("**/*.spec.js", cwd)
      .flatMap(stringsIn)
      .filter((text) => text.trimStart().startsWith(mermaidDiagrams[diagram])),
  };
}

export function sparql(): RealGrammar {
  const folder = unpacked("sparqljs@1.5.2");
  return {
    file: { ...jisonFile(join(folder, "lib/sparql.jison")), parserType: "slr" },
    texts: read("queries/*.sparql", folder),
  };
}

/** Jison's own two readers: that of grammar files, and that of one alternative. */
export function ebnfParser(name: "bnf" | "ebnf"): RealGrammar {
  const folder = dirname(createRequire(createRequire(import.meta.url).resolve("jison")).resolve("ebnf-parser"));
  const strings = read("tests/*.js", folder).flatMap(stringsIn);
  return name === "bnf"
    ? {
        file: jisonFile(join(folder, "bnf.y"), join(folder, "bnf.l")),
        texts: [...strings.filter((text) => text.includes("%%")), ...read("*.y", folder)],
      }
    : { file: jisonFile(join(folder, "ebnf.y")), texts: strings.filter((text) => /^[\w(][^%]*[*+?)]/.test(text)) };
}

/** The text with a few of its words or signs dropped, changed or brought in from another. */
export function variantOf(texts: string[], random: Random): string {
  const piecesOf = () => texts[random(texts.length)].match(/\w+|\s+|[^]/g) ?? [];
  const [pieces, others] = [piecesOf(), piecesOf()];
  for (let count = 1 + random(2); count--;) {
    const at = random(pieces.length + 1);
    const kindOf = (piece = "") => (/^\w/.test(piece) ? "word" : /^\s/.test(piece) ? "space" : "sign");
    const alike = [...others, "\n", "\r\n", " \t", "é", "7"].filter((piece) => kindOf(piece) === kindOf(pieces[at]));
    const from = random(others.length + 1);
    if (random(2)) pieces.splice(at, 1, alike[random(alike.length)] ?? "");
    else pieces.splice(at, random(3), ...others.slice(from, from + random(4)));
  }
  return pieces.join("");
}
