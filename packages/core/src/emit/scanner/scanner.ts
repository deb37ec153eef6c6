// All that runtime/src/scanner needs of a grammar.
import { mayBeWord } from "../../grammar/lexicon.ts";
import type { Token } from "../../grammar/model.ts";
import type { Plan } from "../../plan/model.ts";
import { isLookedUp } from "../../scanner/keywords.ts";
import { byTieOrder } from "../../scanner/overlap.ts";
import { listOf } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { hasGeneralRules } from "../recognizer/choose.ts";
import { codedScanner } from "./coded-scanner.ts";
import { gapTables, watchesGaps } from "./gaps.ts";
import { keywordTables } from "./keywords.ts";
import { layoutTables } from "./layout.ts";
import { scannerTables } from "./table-scanner.ts";

export function emitScanner(plan: Plan, emitter: Emitter): void {
  const { grammar, candidacy, earley, graph, lr } = plan;
  const { linker, candidates } = emitter;
  const { lexicon } = grammar;
  const scanned = lexicon.tokens
    .filter((token) => token.pattern.first.length && !isLookedUp(token) && token.role !== "immediate")
    .sort(byTieOrder);
  const idsOf = (test: (token: Token) => boolean) => listOf(lexicon.tokens.filter(test).map(({ id }) => id));
  const emptyTokens = lexicon.tokens.some(({ isLayout, external, fallback }) => isLayout ?? external ?? fallback);
  const markers = (earley ?? graph)?.net.markers ?? lr!.tables.markers;
  const scanOriginal = lexicon.lexer ? "scanLexed" : emptyTokens ? "scanWithEmptyTokens" : "scanText";
  const hasFallbacks = lexicon.tokens.some(({ fallback }) => fallback);
  const scan = hasFallbacks ? "scanWithFallbacks" : watchesGaps(lexicon) ? "scanWithTwins" : scanOriginal;
  linker.enable({
    candidateRows: candidates.hasRows,
    immediates: lexicon.tokens.some(({ role }) => role === "immediate"),
    keywords: lexicon.tokens.some(({ keyword }) => keyword),
    patternLookahead: lexicon.tokens.some(({ pattern }) => pattern.withLookahead),
    externalSkips: lexicon.tokens.some(({ external, role }) => external && role === "skip"),
    softKeywords: lexicon.tokens.some((token) => mayBeWord(token, lexicon)),
    externals: lexicon.tokens.some(({ external }) => external),
    emptyTokens,
  });
  linker.provideOfPlan("scanner", {
    ...candidates.definitions,
    ...keywordTables(lexicon, linker),
    ...layoutTables(lexicon, linker),
    ...gapTables(lexicon, markers, linker),
    ...scannerTables(scanned, candidacy, emitter),
    scanText: emitter.hasCodedScanner
      ? { code: () => codedScanner(scanned, candidacy, emitter) }
      : { alias: "scanByTable" },
    scanOriginal: { alias: scanOriginal },
    scan: { alias: scan },
    nextToken: { alias: lexicon.lexer ? "moveToUnread" : hasGeneralRules(plan) ? "scanOrStandIn" : scan },
    skippedBefore: () => idsOf(({ role }) => role === "end" || role === "literal" || role === "named"),
    softKeywords: () => idsOf((token) => mayBeWord(token, lexicon)),
  });
}
