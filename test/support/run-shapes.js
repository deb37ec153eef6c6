// node run-shapes.js shape:size:engine… prints how each grammar fares. The caller caps memory, stack and time.
// With no engine named, it is analyzed too.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { analyze, compile, freePositions, GrammarError } from "gramloom";
import { shapes } from "./generators/shapes.js";

/** From a file, since Node 24 takes half the usual stack to decode the data URL that `createParser` loads. */
async function load(code) {
  const folder = mkdtempSync(join(tmpdir(), "gramloom-"));
  const path = join(folder, "parser.mjs");
  writeFileSync(path, code);
  return import(pathToFileURL(path).href).finally(() => rmSync(folder, { recursive: true }));
}

async function outcomeOf(shape, size, engine) {
  const [source, text] = shapes[shape](Number(size));
  try {
    const module = await load(compile(source, { engine }).code);
    module.default.parse(text);
    module.parseTree(text);
    module.complete("");
    if (!module.recover(`${text}~`).errors.length) return "misses a mistake";
    if (!engine && !(analyze(source).ok && freePositions(source).length)) return "is not analyzed";
    return "parses";
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    const { code, message } = error.diagnostics.find((own) => own.code === "limit") ?? error.diagnostics[0];
    return `${code}: ${message.split("\n")[0]}`;
  }
}

for (const job of process.argv.slice(2)) {
  const [shape, size, engine] = job.split(":");
  console.log(`${job} ${await outcomeOf(shape, size, engine)}`);
}
