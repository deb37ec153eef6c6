// The grammars whose compile times are measured, and a compile that gains nothing from an earlier one.
import { copyFileSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Compiled, Options } from "@gramloom/core";
import { gramloom } from "@gramloom/test/gramloom";
import { save, workFolder } from "../measure/files.ts";
import { generateYacc } from "../yacc/generate.ts";

export interface Subject {
  name: string;
  path: string;
  source: string;
}

const examples = {
  Calculator: "calculator/src/calc.grammar",
  SQL: "sql/sql.grammar",
  Go: "go/go.grammar",
  Python: "python/python.grammar",
  JavaScript: "javascript/javascript.grammar",
};

export function subjectAt(path: string, name = basename(path)): Subject {
  return { name, path, source: readFileSync(path, "utf8") };
}

export function example(name: keyof typeof examples, checkout?: string): Subject {
  const root = checkout ?? fileURLToPath(new URL("../../../../", import.meta.url));
  return subjectAt(join(root, "examples", examples[name]), name);
}

export function largeYacc(): Subject {
  mkdirSync(`${workFolder}yacc`, { recursive: true });
  return subjectAt(save("yacc/large.grammar", gramloom.convert(generateYacc().source).grammar), "Large yacc");
}

let copies = 0;

/**
 * The compiler remembers automata, patterns and actions by the name of their file. So each of these compiles has a name
 * of its own, and copies of the files that it may include.
 */
export function compileAfresh(source: string, options: Options = {}, compiler = gramloom): Compiled {
  const folder = `${workFolder}copies/${++copies}`;
  const { filename = "grammar" } = options;
  if (/^include\b/m.test(source)) {
    mkdirSync(folder, { recursive: true });
    for (const name of readdirSync(dirname(filename)).filter((own) => own.endsWith(".grammar")))
      copyFileSync(join(dirname(filename), name), join(folder, name));
  }
  return compiler.compile(source, { ...options, filename: join(folder, basename(filename)) });
}
