// Prints the classes and functions of a Python file: pnpm start [file.py]
import { readFileSync } from "node:fs";
import parser, { ParseError } from "./python.grammar";

const sample = `
class Basket:
    def total(self):
        return sum(item.price for item in self.items)

async def checkout(basket):
    print(f"{basket.total():>8.2f}")
`;

const keywords = { ClassDef: "class", FunctionDef: "def", AsyncFunctionDef: "async def" };

function outline(value, indent) {
  if (typeof value !== "object" || value === null) return;
  const keyword = keywords[value.type];
  if (keyword) console.log(`${indent}${keyword} ${value.name}`);
  for (const child of Object.values(value)) outline(child, keyword ? `${indent}  ` : indent);
}

const filename = process.argv[2];
try {
  outline(parser.parse(filename ? readFileSync(filename, "utf8") : sample, { filename }), "");
} catch (error) {
  if (!(error instanceof ParseError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
