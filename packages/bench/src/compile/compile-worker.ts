// Prints how many milliseconds a fresh process takes to compile a grammar: node compile-worker.js tool module grammar
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type * as Gramloom from "@gramloom/library";
import type * as Lezer from "@lezer/generator";

const [tool, modulePath, filename] = process.argv.slice(2);
const compiler: unknown = await import(pathToFileURL(modulePath).href);
const source = readFileSync(filename, "utf8");
const start = performance.now();
if (tool === "lezer") (compiler as typeof Lezer).buildParserFile(source, { fileName: filename, warn() {} });
else (compiler as typeof Gramloom).compile(source, { filename });
console.log(performance.now() - start);
