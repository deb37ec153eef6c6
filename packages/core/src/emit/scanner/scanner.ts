// All that runtime/src/scanner needs of a grammar.
import type { Token } from "../../grammar/model.ts";
import type { Plan } from "../../plan/model.ts";
import { listOf, recordOf } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { hasGeneralRules } from "../recognizer/choose.ts";
import { scanTextCode } from "./dispatch.ts";
import { keywordTables } from "./keywords.ts";
import { layoutTables } from "./layout.ts";

export function emitScanner(plan: Plan, emitter: Emitter): void {
  const { grammar, candidacy, engine, earley, graph, lr } = plan;
  const { linker, candidates } = emitter;
  const { lexicon } = grammar;
  const idsOf = (test: (token: Token) => boolean) => listOf(lexicon.tokens.filter(test).map(({ id }) => id));
  const emptyTokens = lexicon.tokens.some(({ isLayout, external }) => isLayout || external);
  const markers = (earley ?? graph)?.net.markers ?? lr!.tables.markers;
  const scan = emptyTokens ? "scanWithEmptyTokens" : "scanText";
  linker.enable({
    candidateSets: candidates.hasRows,
    immediates: lexicon.tokens.some(({ role }) => role === "immediate"),
    softKeywords: lexicon.tokens.some(({ soft }) => soft),
    externals: lexicon.tokens.some(({ external }) => external),
    markers: markers.size > 0,
    emptyTokens,
  });
  linker.provide("scanner", {
    ...candidates.definitions,
    ...keywordTables(lexicon, linker),
    ...layoutTables(lexicon, linker),
    scanText: { code: () => scanTextCode(candidacy, engine === "compact", emitter) },
    scan: { alias: scan },
    nextToken: { alias: hasGeneralRules(plan) ? "scanOrStandIn" : scan },
    markers: () => recordOf(markers),
    skippedBefore: () => idsOf(({ role }) => role === "end" || role === "literal" || role === "named"),
    softKeywords: () => idsOf(({ soft }) => soft),
  });
}
