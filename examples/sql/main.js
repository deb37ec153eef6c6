// Prints the tree of a query, and the tables that it reads: pnpm start ["select …"]
import parser, { ParseError } from "./sql.grammar";

const sample = `
  SELECT c.name, sum(o.total) AS spent
  FROM customers c LEFT JOIN orders o ON o.customer = c.id
  WHERE c.country NOT IN ('NO', 'SE') AND o.total BETWEEN 10 AND 500
  GROUP BY c.name`;

const tables = new Set();

function print(value, label, indent) {
  if (value === null) return;
  if (Array.isArray(value)) return value.forEach((element) => print(element, label, indent));
  console.log(`${indent}${label}: ${value.type ?? value}`);
  if (typeof value === "string") return;
  if (value.type === "Table") tables.add(value.name);
  for (const [field, child] of Object.entries(value))
    if (!["type", "start", "end"].includes(field)) print(child, field, `${indent}  `);
}

try {
  print(parser.parse(process.argv[2] ?? sample, { filename: "query" }).statements, "statement", "");
  console.log(`\nTables: ${[...tables].join(", ") || "none"}`);
} catch (error) {
  if (!(error instanceof ParseError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
