// A language of the size that users write, on a large text and a small one.
import { fileURLToPath } from "node:url";
import { documents, graphqlGrammar } from "@gramloom/test/languages/graphql";
import { entryOf, gramloomContenders, peer } from "../measure/bundle.ts";
import { compare } from "../measure/compare.ts";
import { save } from "../measure/files.ts";
import type { Comparison } from "../measure/model.ts";
import type { Settings } from "../settings.ts";

export async function graphql(settings: Settings): Promise<Comparison[]> {
  const workloads = [
    { name: "GitHub's GraphQL schema", files: [save("schema.graphql", documents.schema())] },
    { name: "The introspection query", files: [save("introspection.graphql", documents.introspection())] },
  ];
  const contenders = [
    ...(await gramloomContenders(entryOf(graphqlGrammar), settings)),
    await peer("graphql-js", entryOf(fileURLToPath(new URL("../peers/graphql-js.ts", import.meta.url)))),
  ];
  return compare(workloads, contenders, settings);
}
