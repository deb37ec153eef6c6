// What examples/graphql is held against: graphql-js, on real documents from installed packages.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type ASTNode, getIntrospectionQuery, parse } from "graphql";

export const graphqlGrammar = fileURLToPath(new URL("../../../examples/graphql/graphql.grammar", import.meta.url));

export const documents = {
  // The package exports only an entry that loads much else.
  schema: () =>
    readFileSync(new URL("../../node_modules/@octokit/graphql-schema/schema.graphql", import.meta.url), "utf8"),
  introspection: () => getIntrospectionQuery(),
};

function withOffsets(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withOffsets);
  if (typeof value !== "object") return value ?? null;
  const { loc, ...fields } = value as ASTNode;
  const entries = Object.entries(fields).map(([key, own]) => [key, withOffsets(own)]);
  return { ...Object.fromEntries(entries), start: loc!.start, end: loc!.end };
}

/** The tree of graphql-js, with the differences that the example's README lists. */
export function referenceTree(text: string): unknown {
  const document = parse(text);
  const { definitions } = document;
  return { ...(withOffsets(document) as object), start: definitions[0].loc!.start, end: definitions.at(-1)!.loc!.end };
}
