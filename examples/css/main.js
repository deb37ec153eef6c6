// Lists the classes that a style sheet's selectors name: pnpm start [file.css]
import { readFileSync } from "node:fs";
import parser, { ParseError, walk } from "./css.grammar";

const sample = `.card { color:red; a:hover .icon, &.open > .title { margin: 0 auto } }`;

const filename = process.argv[2];
const text = filename ? readFileSync(filename, "utf8") : sample;
try {
  const classes = new Set();
  walk(parser.parse(text, { filename }), { Class: ({ name }) => classes.add(name) });
  console.log([...classes].join("\n"));
} catch (error) {
  if (!(error instanceof ParseError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
