// Lists the definitions of a GraphQL document: pnpm start [file.graphql]
import { readFileSync } from "node:fs";
import parser, { ParseError } from "./graphql.grammar";

const sample = `"A thing to read" type Book { title: String!, authors(first: Int = 3): [Author!]! }

query Shelf($limit: Int) { books(first: $limit) { ...Cover } }

fragment Cover on Book { title }
`;

const filename = process.argv[2];
const text = filename ? readFileSync(filename, "utf8") : sample;
try {
  for (const { kind, name } of parser.parse(text, { filename }).definitions) console.log(kind, name?.value ?? "");
} catch (error) {
  if (!(error instanceof ParseError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
