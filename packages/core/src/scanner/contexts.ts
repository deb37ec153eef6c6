// Which tokens are candidates at a point of the parse, as far as that is known when compiling.
import { Candidate, RowCell, Special } from "@gramloom/runtime";
import { Sequences } from "../support/sequences.ts";
import type { ScannerLexicon, ScannerToken } from "./tokens.ts";

/** The tokens that may come at a point of the parse on some stack, and those that may on every stack. */
export interface ScanContext {
  possible: number[];
  certain: Set<number>;
  /** Whether all that is possible is a candidate, so that the tokens that are not certain are the forbidden ones. */
  exact?: boolean;
}

const { No: no, Yes: yes, ByTrial: byTrial } = Candidate;

/** A candidate row: a `Candidate` for each token and each `RowCell`. Those that are `Candidate.No` are left out. */
export type Cells = Map<number, number>;

export interface Candidacy {
  /** Whether the scanner asks before it takes this token. */
  isChecked(token: ScannerToken): boolean;
  cellsOf(context: ScanContext): Cells;
  /**
   * Rows that serve at any point. `exact` leaves every token to a trial, `hazardous` only those with hazards, and
   * `anyToken` none.
   */
  exact: Cells;
  hazardous: Cells;
  anyToken: Cells;
}

export function needsTrials(cells: Cells): boolean {
  return [...cells].some(([index, cell]) => cell === byTrial && index !== RowCell.Specials);
}

/** A token that cannot win against another needs no cell: where it is no candidate, the parser refuses it anyway. */
export function candidacyOf({ tokens, rivals, word }: ScannerLexicon, hazards: number[][]): Candidacy {
  const isImmediate = (id: number) => tokens[id].role === "immediate";
  const hasRivals = ({ id, role, reserved }: ScannerToken) => role !== "skip" && !reserved && rivals[id].length > 0;
  // The scanner finds a word and its keywords in one step, so it asks about all of them or none.
  const isWordy = (token: ScannerToken) => token === word || token.keyword;
  const checksWords = tokens.some((token) => isWordy(token) && hasRivals(token));
  const isChecked = (token: ScannerToken) =>
    !!token.fallback || isImmediate(token.id) || (isWordy(token) ? checksWords : hasRivals(token));
  const checked = tokens.filter(isChecked);
  const hasImmediates = tokens.some(({ id }) => isImmediate(id));

  const varies = checked.map((token) => hasRivals(token) || isImmediate(token.id) || !!token.fallback);
  const specialsOf = checked.map(
    ({ id, external, fallback }) =>
      (isImmediate(id) ? Special.Immediates : 0) |
      (external ? Special.Externals : 0) |
      (fallback ? Special.Fallbacks : 0),
  );

  const row = (skipping: number, cellOf: (token: ScannerToken) => number): Cells => {
    const cells: Cells = new Map();
    let specials = 0;
    for (let index = 0; index < checked.length; index++) {
      const cell = varies[index] ? cellOf(checked[index]) : yes;
      if (cell === no) continue;
      cells.set(checked[index].id, cell);
      specials |= specialsOf[index];
    }
    if (hasImmediates && skipping !== no) cells.set(RowCell.MaySkip, skipping);
    if (specials !== no) cells.set(RowCell.Specials, specials);
    return cells;
  };
  const standIns = tokens.filter(({ standIn }) => standIn);
  const twins = tokens.filter(({ twinOf }) => twinOf !== undefined);
  const fallbacks = tokens.filter(({ fallback }) => fallback);
  // Adds what the scanner must find in order to give one of these.
  const withSources = (ids: Iterable<number>) => {
    const all = new Set(ids);
    standIns.forEach(({ id, standIn }) => all.has(id) && all.add(standIn!.first));
    twins.forEach(({ id, twinOf }) => all.has(id) && all.add(twinOf!));
    fallbacks.forEach(({ id, fallback }) => all.has(id) && fallback!.named.forEach((own) => all.add(own)));
    return all;
  };
  const isAlwaysScanned = tokens.map(({ role }) => role === "skip" || role === "unknown");

  function cellsOf({ possible, certain, exact }: ScanContext): Cells {
    const [mayMatch, sure] = [withSources(possible), withSources(certain)];
    const onlyImmediate = possible.every(isImmediate) || (exact && [...certain].every(isImmediate));
    const skips = !possible.some(isImmediate) || [...certain].some((id) => id < tokens.length && !isImmediate(id));
    return row(onlyImmediate ? no : skips ? yes : byTrial, ({ id, standIn, fallback }) => {
      if (!mayMatch.has(id)) return no;
      if (fallback) return byTrial;
      const isAtRisk = (rival: number) =>
        standIn ? possible.includes(rival) : mayMatch.has(rival) || isAlwaysScanned[rival];
      return exact || sure.has(id) || !hazards[id].some(isAtRisk) ? yes : byTrial;
    });
  }

  // Many states have the same context.
  const contexts = new Sequences();
  const known: Cells[] = [];
  return {
    isChecked,
    exact: row(byTrial, () => byTrial),
    hazardous: row(byTrial, ({ id, fallback }) => (fallback || hazards[id].length ? byTrial : yes)),
    anyToken: row(no, ({ id, external, fallback }) => (isImmediate(id) || external || fallback ? no : yes)),
    cellsOf: (context) => (known[contexts.add(keyOf(context))] ??= cellsOf(context)),
  };
}

function keyOf({ possible, certain, exact = false }: ScanContext): number[] {
  return possible.concat(-1, [...certain], +exact);
}
