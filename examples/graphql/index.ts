import type { DocumentNode } from "graphql";
import parser from "./graphql.grammar";

export { ParseError } from "./graphql.grammar";

/** The tree that graphql-js gives with `noLocation`. Its `print` takes no `null` for a node that is absent. */
export function parse(text: string): DocumentNode {
  return withoutPlaces(parser.parse(text)) as DocumentNode;
}

function withoutPlaces(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutPlaces);
  if (typeof value !== "object" || value === null) return value ?? undefined;
  const fields = Object.entries(value).filter(([name]) => name !== "start" && name !== "end");
  return Object.fromEntries(fields.map(([name, own]) => [name, withoutPlaces(own)]));
}
