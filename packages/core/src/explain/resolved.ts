// What there is to say of a grammar whose conflicts are resolved as in yacc.
import { type Report, withFix } from "../diagnostics.ts";
import type { Alternative, ConflictCounts } from "../grammar/model.ts";
import type { Action, LalrAutomaton } from "../lr/actions.ts";
import { alternativeOf } from "../lr/decide.ts";
import type { Resolution } from "../lr/resolve.ts";
import { lineAndColumn } from "../source.ts";
import { addTo, numbering, unique } from "../support/collections.ts";
import { series } from "../support/text.ts";
import { setOption } from "./fixes.ts";

const maxShown = 10;

export function warnUnexpectedConflicts(lalr: LalrAutomaton, { conflicts, counts }: Resolution, report: Report): void {
  const { yacc, outline, lexicon, file } = lalr.net.grammar;
  const { expected } = yacc!;
  const isShiftReduceOff = counts.shiftReduce !== expected.shiftReduce;
  const isReduceReduceOff = counts.reduceReduce !== expected.reduceReduce;
  if (!isShiftReduceOff && !isReduceReduceOff) return;

  const idOf = numbering<Alternative>();
  const pairs = new Map<string, { winner: Alternative; loser: Alternative; shifts: boolean; token: number }[]>();
  for (const cell of conflicts) {
    const shifts = cell.remaining[0] > 0;
    const [winner, ...losers] = cell.remaining.map((action) => alternativeOf(lalr, cell, action));
    // An alternative that loses to shifts has one cure, a level, however many they are.
    for (const loser of losers)
      addTo(pairs, `${shifts || idOf(winner)} ${idOf(loser)}`, { winner, loser, shifts, token: cell.token });
  }
  const named = ({ rule, place }: Alternative) => {
    const { line, column } = lineAndColumn(place.file.text, place.start);
    return `${rule.name} (${place.file === file ? "" : `${place.file.name}:`}${line}:${column})`;
  };
  const lines = [...pairs.values()].slice(0, maxShown).map((cells) => {
    const [{ winner, loser, shifts }] = cells;
    const labels = unique(cells.map(({ token }) => lexicon.tokens[token].label));
    const tokens = series(labels.length > 5 ? [...labels.slice(0, 4), `${labels.length - 4} more`] : labels, "or");
    return `  Before ${tokens} the parser ${shifts ? "shifts" : `reduces ${named(winner)}`}, and does not reduce ${named(loser)}.`;
  });
  if (pairs.size > maxShown) lines.push(`  There are ${pairs.size - maxShown} more such choices.`);

  const told = ({ shiftReduce, reduceReduce }: ConflictCounts) =>
    `${shiftReduce} shift/reduce and ${reduceReduce} reduce/reduce conflicts`;
  const options = [
    ...(isShiftReduceOff ? [`option expect = ${counts.shiftReduce};`] : []),
    ...(isReduceReduceOff ? [`option expectReduceReduce = ${counts.reduceReduce};`] : []),
  ];
  const edits = [
    ...(isShiftReduceOff ? setOption({ outline }, "expect", counts.shiftReduce) : []),
    ...(isReduceReduceOff ? setOption({ outline }, "expectReduceReduce", counts.reduceReduce) : []),
  ];
  const place =
    outline.options.get(isShiftReduceOff ? "expect" : "expectReduceReduce") ?? outline.options.get("conflicts")!;
  report(
    "unexpected-conflicts",
    withFix(place, "expect these conflicts", edits),
    [
      `The grammar has ${told(counts)}, and expects ${expected.shiftReduce} and ${expected.reduceReduce}.`,
      ...lines,
      `If that is as it should be, write \`${options.join(" ")}\`.`,
    ].join("\n"),
  );
}

export function reportEndlessReduction({ net }: LalrAutomaton, token: number, action: Action, report: Report): void {
  const { rule, place } = net.items[~action].point.label.production.alternative;
  report(
    "conflict",
    place,
    `Before ${net.grammar.lexicon.tokens[token].label}, the conflicts resolve so that the parser would match an empty ${rule.name} for ever.\n` +
      "A rule begins with itself after items that can be empty. Make one of them read a token.",
  );
}
