// The rows that tell the scanner which tokens are candidates. A token that cannot win against another needs no
// cell: where it is no candidate, the parser refuses it just as it would refuse no token at all.
import { endOfInput, type Lexicon, type Token } from "../grammar/model.ts";
import type { ScanContext } from "../lr/tables.ts";
import { interner } from "../support/collections.ts";
import { listOf } from "./code.ts";
import type { Linker } from "./linker.ts";
import { packRows } from "./pack.ts";

const [no, yes, byTrial] = [0, 1, 2];

export interface Candidates {
  /** Whether the scanner asks before it takes this token. */
  isChecked(token: Token): boolean;
  /** The offset of the row for a context, and whether it leaves anything to a trial. */
  rowOf(context: ScanContext): { row: number; needsTrials: boolean };
}

export function emitCandidates({ tokens, rivals, word }: Lexicon, linker: Linker): Candidates {
  const isImmediate = (id: number) => tokens[id].role === "immediate";
  const isContested = ({ id, role }: Token) => role !== "skip" && rivals[id].length > 0;
  // The scanner finds a word and its keywords in one step, so it asks about all of them or none.
  const isWordy = (token: Token) => token === word || token.keyword;
  const checksWords = tokens.some((token) => isWordy(token) && isContested(token));
  const isChecked = (token: Token) => isImmediate(token.id) || (isWordy(token) ? checksWords : isContested(token));
  const checked = tokens.filter(isChecked);
  const hasImmediates = tokens.some(({ id }) => isImmediate(id));

  const rows = interner<Map<number, number>>((row) => [...row].join());
  const addRow = (skipping: number, cellOf: (token: Token) => number) => {
    const cells = checked.map((token): [number, number] => [
      token.id,
      isContested(token) || isImmediate(token.id) ? cellOf(token) : yes,
    ]);
    if (hasImmediates) cells.push([endOfInput, skipping]);
    return {
      row: rows.add(new Map(cells.filter(([, cell]) => cell !== no))) * tokens.length,
      needsTrials: cells.some(([, cell]) => cell === byTrial),
    };
  };
  const exactRow = addRow(byTrial, () => byTrial).row;
  const anyTokenRow = addRow(no, ({ id }) => (isImmediate(id) ? no : yes)).row;

  linker.enable({
    candidateSets: checked.length > 0,
    immediates: hasImmediates,
    softKeywords: tokens.some(({ soft }) => soft),
  });
  linker.constant("candidates", () => packRows(rows.values, tokens.length));
  linker.constant("exactRow", () => exactRow);
  linker.constant("anyTokenRow", () => anyTokenRow);
  linker.constant("skippedBefore", () =>
    listOf(tokens.filter(({ role }) => /^(end|literal|named)$/.test(role)).map(({ id }) => id)),
  );
  linker.constant("softKeywords", () => listOf(tokens.filter(({ soft }) => soft).map(({ id }) => id)));
  linker.constant("labels", () => listOf(tokens.map(({ role, label }) => (role === "skip" ? "" : label))));

  return {
    isChecked,
    rowOf({ possible, certain }) {
      const mayMatch = new Set(possible);
      const skipping = [...certain].some((id) => !isImmediate(id))
        ? yes
        : possible.some((id) => !isImmediate(id))
          ? byTrial
          : no;
      return addRow(skipping, ({ id }) => {
        if (!mayMatch.has(id)) return no;
        return certain.has(id) || !rivals[id].some((rival) => mayMatch.has(rival) || tokens[rival].role === "skip")
          ? yes
          : byTrial;
      });
    },
  };
}
