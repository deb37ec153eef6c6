// The module's export for gramloom/lezer.
import { leafKinds, leafTypes } from "../editing/generated.ts";
import { incrementalVersion } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { entryNames } from "../parse/generated.ts";
import { withInput } from "../parse/parse.ts";
import type { ParseOptions } from "../parse/state.ts";
import type { IncrementalParser } from "./contract.ts";
import { beginSession } from "./driver.ts";
import { grammarTraits } from "./generated.ts";

export function incremental(options?: ParseOptions): IncrementalParser {
  const { samples, ...traits } = grammarTraits();
  traits.nodes[0].name = withInput("", options, (entry) => entryNames[entry]);
  const tokens = Array.from(leafKinds, (kind, token) => {
    const label = leafTypes[token] ?? "";
    return { label, kind, sample: samples[token] ?? (label[0] === '"' ? (JSON.parse(label) as string) : "") };
  });
  return {
    version: incrementalVersion,
    vocabulary: { ...traits, tokens },
    begin: uses.incremental ? (job) => beginSession(job, options) : null,
  };
}
