// Lists the statements of a file: pnpm start [file.js]
import { readFileSync } from "node:fs";
import { parse, ParseError } from "./index.ts";

const sample = `import { sum } from "./sum.js"
const total = async ({ items = [] }) => sum(await Promise.all(items))
export default total
`;

const filename = process.argv[2];
const text = filename ? readFileSync(filename, "utf8") : sample;
try {
  const { body } = parse(text, { filename, sourceType: filename?.endsWith(".cjs") ? "script" : "module" });
  for (const { type, start, end } of body) console.log(type, start, end);
} catch (error) {
  if (!(error instanceof ParseError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
