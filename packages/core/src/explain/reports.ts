// The wording of conflicts.
import type { Report } from "../diagnostics.ts";
import { type Alternative, endOfInput } from "../grammar/model.ts";
import { withinLimits } from "../limits.ts";
import type { LrConflict } from "../lr/construct.ts";
import { alternativeOf, type Witness, type LookaheadSearch, lastingWitness } from "../lr/decide.ts";
import { hasEmptyLoop } from "../lr/forks.ts";
import { optionFault } from "../options.ts";
import type { Place } from "../source.ts";
import { groupBy, minBy } from "../support/collections.ts";
import { plural } from "../support/text.ts";
import { diagnose, type Diagnosis } from "./diagnose.ts";
import { captionsOf, draw } from "./diagram.ts";
import { type Fix, showFixes } from "./edits.ts";
import { mergeFix, setOption } from "./fixes.ts";
import { type Contrast, itemBoundary, isSameExtent } from "./matches.ts";
import { levelsFix } from "./operators.ts";
import type { Word } from "./samples.ts";
import type { Example } from "./trace.ts";

export interface Finding {
  conflict: LrConflict;
  /** With a shift, that is the second action. */
  witness: Witness;
  example: (Example & Contrast) | null;
}

interface Setting {
  search: LookaheadSearch;
  lookahead: number;
  limit: string | undefined;
  spell: (tokens: number[]) => Word[];
  report: Report;
}

/** The first finding of each table is ambiguous, and the others are in the order of how well they explain. */
export function reportConflicts(
  setting: Setting,
  tables: { findings: Finding[]; operators: Set<Alternative> }[],
  others: Finding[],
): void {
  const { grammar } = setting.search.lalr.net;
  for (const { findings, operators } of tables) {
    const { place, rule } = minBy(operators, (operator) => operator.place.start)!;
    const finding =
      operators.size > 1
        ? `nothing says how the operators of ${rule.name} group`
        : `this operator of ${rule.name} has no level, so nothing says how it groups`;
    reportAmbiguity(
      setting,
      findings,
      { subject: rule, place, finding, fixes: () => [levelsFix(grammar, [...operators])] },
      [],
    );
  }

  const diagnosed = others.flatMap((finding) => {
    const { example, conflict } = finding;
    if (!example?.ambiguous) return [];
    const diagnosis = diagnose(grammar, example, example);
    const { point = example.point } = diagnosis;
    const own = example.readings[0].tokens[point] ?? endOfInput;
    const tokens = point === example.point ? [own, ...shiftedTokens(setting, conflict, example)] : [own];
    return { finding, diagnosis, tokens };
  });
  for (const group of groupBy(diagnosed, ({ diagnosis }) => diagnosis.subject).values()) {
    const tokens = group.flatMap((member) => member.tokens);
    reportAmbiguity(
      setting,
      group.map(({ finding }) => finding),
      group[0].diagnosis,
      tokens,
    );
  }

  const undecided = others.filter(({ example }) => !example?.ambiguous);
  const rulesOf = (finding: Finding) => alternativesOf(finding).map(({ rule }) => rule.name);
  const keyOf = (finding: Finding) => {
    const [before] = (finding.example && itemBoundary(finding.example)) ?? [];
    if (before) return before.leaf;
    const [a, b] = rulesOf(finding);
    return a === b ? alternativesOf(finding)[0] : `${a} ${b}`;
  };
  for (const group of groupBy(undecided, keyOf).values()) reportUndecided(setting, group);
}

/** The tokens before which the same match may end or go on, as it may in the example. */
function shiftedTokens(
  { search: { lalr } }: Setting,
  { cells }: LrConflict,
  { conflicting: [ending] }: Contrast,
): number[] {
  const isLike = (cell: LrConflict["cells"][0]) =>
    cell.actions[0] > 0 && alternativeOf(lalr, cell, cell.actions[1]) === ending.alternative;
  return cells.filter(isLike).map(({ token }) => token);
}

function alternativesOf({ example, conflict }: Finding): Alternative[] {
  return example?.conflicting.map(({ alternative }) => alternative) ?? conflict.alternatives;
}

/** The shortest example may be one for another entry than the default. */
function entryNote({ search }: Setting, { witness: { stack } }: Finding): string {
  return stack[0] ? ` for the entry ${search.lalr.net.grammar.entries[stack[0]].name}` : "";
}

function send({ report }: Setting, place: Place, lines: string[], findings: Finding[], fixes: Fix[]): void {
  const more = findings.length - 1;
  const rest = more ? [`The same mistake is behind ${plural(more, "more conflict")}.`] : [];
  report("conflict", place, [...lines, ...rest, ...showFixes(fixes, place.file)].join("\n"));
}

function diagram(
  { spell }: Setting,
  example: Example & Contrast,
  { place, point = example.point, captions }: Pick<Diagnosis, "place" | "point" | "captions">,
): string[] {
  const { readings, chains, ambiguous, conflicting } = example;
  const lines = readings.flatMap(({ tokens }, side) => {
    // In one text, what begins after the point is the same in both parses. In two, the outer wrappers are.
    const chain = ambiguous
      ? chains[side].slice(chains[side].indexOf(conflicting[side]))
      : chains[side].filter(({ alternative }, index) => index === 0 || !alternative.lone);
    const items = captions?.[side] ?? [];
    const inner = chain.slice(0, -1).filter((match) => !items.some((item) => isSameExtent(item, match)));
    const shown = captionsOf([...inner, ...chain.slice(-1)]);
    shown.splice(-1, 0, ...items);
    return ["", ...draw(spell(tokens), point, shown, place.file)];
  });
  return [...lines, ""];
}

function reportAmbiguity(setting: Setting, findings: Finding[], diagnosis: Diagnosis, tokens: number[]): void {
  const lines = [
    `The grammar is ambiguous: ${diagnosis.finding}.`,
    `This text${entryNote(setting, findings[0])} has two parses, which part at •:`,
    ...diagram(setting, findings[0].example!, diagnosis),
  ];
  send(setting, diagnosis.place, lines, findings, diagnosis.fixes(tokens));
}

function reportUndecided(setting: Setting, findings: Finding[]): void {
  const { search, lookahead, limit } = setting;
  const { grammar } = search.lalr.net;
  const [{ example, witness }] = findings;
  const [first, second] = alternativesOf(findings[0]);
  const [a, b] = [first.rule.name, second.rule.name];
  const choice =
    witness.actions[1] > 0
      ? `whether ${a} ends before ${grammar.lexicon.tokens[witness.tokens[0]].label} or ${a === b ? "" : `${b} `}goes on with it`
      : first === second
        ? `which way through ${a} was taken`
        : a === b
          ? `which alternative of ${a} it has read`
          : `whether it has read ${a} or ${b}`;
  const { place } = (example && itemBoundary(example)?.[0].leaf) ?? first;
  const ahead = lookahead === 1 ? "token" : plural(lookahead, "token");
  const enough = sufficientLookahead(search, findings, lookahead);
  const lines = [
    `The parser cannot tell ${choice}.`,
    ...(example
      ? [
          `It must choose at •, but these texts${entryNote(setting, findings[0])} look the same for the next ${ahead}:`,
          ...diagram(setting, example, { place }),
        ]
      : []),
    enough
      ? "This is no ambiguity, only a lack of lookahead."
      : "No text with two parses was found, but a few more tokens of lookahead would not settle it.",
    ...(limit ? [limit] : []),
  ];
  const merges = example ? mergeFix(grammar, example.chains, example.point) : [];
  const fixes: Fix[] = enough
    ? [
        limit
          ? { advice: "let the compiler choose the engine", edits: setOption(grammar, "engine", "auto") }
          : { advice: `let the parser look ${enough} tokens ahead`, edits: setOption(grammar, "lookahead", enough) },
        ...merges,
      ]
    : [
        merges.at(0) ?? { advice: "put off the choice: let one rule match what the texts have in common", edits: [] },
        { advice: "use the general engine, which is slower", edits: setOption(grammar, "engine", "earley") },
        ...(hasEmptyLoop(search.lalr)
          ? []
          : [
              {
                advice: "as a last resort, follow both readings until one fails",
                edits: setOption(grammar, "forks", 2),
              },
            ]),
      ];
  send(setting, place, lines, findings, fixes);
}

function sufficientLookahead(search: LookaheadSearch, findings: Finding[], lookahead: number): number | null {
  const cells = findings.flatMap(({ conflict }) => conflict.cells);
  const settles = (k: number) =>
    cells.every(({ state, token, actions }) => !lastingWitness(search, state, [token], actions, k));
  const further = [1, 2, 3].map((more) => lookahead + more).filter((k) => !optionFault("lookahead", k));
  return withinLimits(() => further.find(settles)) ?? null;
}
