// The rows that tell the scanner which tokens are candidates.
import type { Lexicon } from "../grammar/model.ts";
import { type Candidacy, type Cells, needsTrials, type ScanContext } from "../scanner/contexts.ts";
import { interner } from "../support/collections.ts";
import { listOf } from "./code.ts";
import type { Linker } from "./linker.ts";
import { packRows } from "./pack.ts";

export interface Candidates {
  /** Whether the scanner takes a row at all. */
  hasRows: boolean;
  /** The offset of the row for a context. */
  rowOf(context: ScanContext): number;
  /** Whether any of the rows asked for so far leaves a token to a trial. */
  needsTrials(): boolean;
}

export function emitCandidates({ tokens }: Lexicon, candidacy: Candidacy, linker: Linker): Candidates {
  const rows = interner<Cells>((row) => [...row].join());
  const offsetOf = (cells: Cells) => rows.add(cells) * tokens.length;
  const hasRows = tokens.some(candidacy.isChecked);
  linker.enable({
    candidateSets: hasRows,
    manyTokens: tokens.length > 16,
    sharedLabels: new Set(tokens.map(({ label }) => label)).size < tokens.length,
    immediates: tokens.some(({ role }) => role === "immediate"),
    softKeywords: tokens.some(({ soft }) => soft),
  });
  for (const kind of ["exact", "careful", "anyToken"] as const) {
    const offset = offsetOf(candidacy[kind === "careful" ? "hazardous" : kind]);
    linker.constant(`${kind}Row`, () => offset);
  }
  linker.constant("candidates", () => packRows(rows.values, tokens.length));
  linker.constant("skippedBefore", () =>
    listOf(tokens.filter(({ role }) => /^(end|literal|named)$/.test(role)).map(({ id }) => id)),
  );
  linker.constant("softKeywords", () => listOf(tokens.filter(({ soft }) => soft).map(({ id }) => id)));
  linker.constant("labels", () =>
    listOf(tokens.map(({ role, label, standIn }) => (role === "skip" || standIn ? "" : label))),
  );
  let anyTrials = false;
  return {
    hasRows,
    rowOf(context) {
      const cells = candidacy.cellsOf(context);
      anyTrials ||= needsTrials(cells);
      return offsetOf(cells);
    },
    needsTrials: () => anyTrials,
  };
}
