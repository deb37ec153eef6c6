// The rows that tell the scanner which tokens are candidates.
import { Candidate, firstOwnToken } from "@gramloom/runtime";
import type { Lexicon } from "../../grammar/model.ts";
import { type Candidacy, type Cells, needsTrials, type ScanContext } from "../../scanner/contexts.ts";
import { interner, joined, remembering } from "../../support/collections.ts";
import type { Definitions } from "../link/linker.ts";
import { packRuns } from "../tables/pack.ts";

export interface Candidates {
  /** Whether the scanner takes a row at all. */
  hasRows: boolean;
  /** The offset of the row for a context. */
  rowOf(context: ScanContext): number;
  rowOfCells(cells: Cells): number;
  /** Whether any of the rows asked for so far leaves a token to a trial. */
  needsTrials(): boolean;
  definitions: Definitions<"scanner", "candidates" | "exactRow" | "hazardousRow" | "anyTokenRow">;
}

export function candidateRows({ tokens }: Lexicon, candidacy: Candidacy, hasCodedScanner: boolean): Candidates {
  const rows = interner<Cells>((row) => [...row].join());
  const offsetOf = (cells: Cells) => rows.add(cells) * tokens.length;
  const [exact, hazardous, anyToken] = [candidacy.exact, candidacy.hazardous, candidacy.anyToken].map(offsetOf);
  // The table scanner asks about every token, so those that need no check are candidates everywhere.
  const otherwise = tokens.map((token) =>
    token.id >= firstOwnToken && !candidacy.isChecked(token) && !hasCodedScanner ? Candidate.Yes : Candidate.No,
  );
  let anyTrials = false;
  const rowOfCells = remembering((cells: Cells) => {
    anyTrials ||= needsTrials(cells);
    return offsetOf(cells);
  });
  return {
    hasRows: tokens.some(candidacy.isChecked),
    rowOf: (context) => rowOfCells(candidacy.cellsOf(context)),
    rowOfCells,
    needsTrials: () => anyTrials,
    definitions: {
      candidates: () =>
        packRuns(joined(rows.values.map((cells) => otherwise.map((cell, id) => cells.get(id) ?? cell)))),
      exactRow: () => exact,
      hazardousRow: () => hazardous,
      anyTokenRow: () => anyToken,
    },
  };
}
