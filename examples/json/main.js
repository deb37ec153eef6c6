// Parses a JSON file with the built parser, and compares the value with JSON.parse's: node main.js [file]
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inspect, isDeepStrictEqual } from "node:util";
import parser from "./dist/json.js";

const filename = process.argv[2] ?? fileURLToPath(import.meta.resolve("vite/package.json"));

try {
  const text = new TextDecoder("utf-8", { fatal: true }).decode(readFileSync(filename));
  const value = parser.parse(text, { filename });
  if (!isDeepStrictEqual(value, JSON.parse(text))) throw new Error("JSON.parse gives another value.");
  console.log(inspect(value, { depth: 0, colors: process.stdout.isTTY }));
  console.log(`Parsed ${text.length} characters to the same value as JSON.parse.`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
