// What examples/graphql is held against: graphql-js, on real documents from installed packages.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type ASTNode, getIntrospectionQuery, Kind, parse } from "graphql";

export const graphqlGrammar = fileURLToPath(new URL("../../../examples/graphql/graphql.grammar", import.meta.url));

export const documents = {
  // The package exports only an entry that loads much else.
  schema: () =>
    readFileSync(new URL("../../node_modules/@octokit/graphql-schema/schema.graphql", import.meta.url), "utf8"),
  introspection: () => getIntrospectionQuery(),
};

function renamed(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(renamed);
  if (typeof value !== "object") return value ?? null;
  const { kind, loc, ...fields } = value as ASTNode;
  // For an experimental extension, and always empty without its option.
  if (kind === Kind.DIRECTIVE_DEFINITION) Reflect.deleteProperty(fields, "directives");
  return {
    type: kind,
    start: loc!.start,
    end: loc!.end,
    ...Object.fromEntries(Object.entries(fields).map(([key, own]) => [key === "type" ? "typ" : key, renamed(own)])),
  };
}

/** The tree of graphql-js, with the differences that the example's README lists. */
export function referenceTree(text: string): unknown {
  const document = parse(text);
  const { definitions } = document;
  return { ...(renamed(document) as object), start: definitions[0].loc!.start, end: definitions.at(-1)!.loc!.end };
}
