// The wording of conflicts.
import type { Report } from "../diagnostics.ts";
import { withinLimits } from "../limits.ts";
import { lastingWitness, type LookaheadSearch } from "../lr/decide.ts";
import { hasEmptyLoop } from "../lr/forks.ts";
import { optionFault } from "../options.ts";
import type { Place } from "../source.ts";
import { groupBy } from "../support/collections.ts";
import { plural } from "../support/text.ts";
import { fixesOf } from "./advice.ts";
import { blame } from "./blame.ts";
import type { Diagnosis } from "./diagnose.ts";
import { captionsOf, draw, shownWord } from "./diagram.ts";
import { type Fix, showFixes, sourceKey } from "./edits.ts";
import { alternativesOf, type Finding } from "./findings.ts";
import { mergeFix, setOption } from "./fixes.ts";
import { namesApart } from "./flag-copies.ts";
import { type Contrast, isSameExtent, itemBoundary } from "./matches.ts";
import type { Mistake } from "./mistakes.ts";
import type { Word } from "./samples.ts";
import type { Tools } from "./tools.ts";
import type { Example } from "./trace.ts";

interface Setting extends Tools {
  search: LookaheadSearch;
  lookahead: number;
  limit: string | undefined;
  spell: (tokens: number[]) => Word[];
  report: Report;
}

export function reportMistakes(setting: Setting, mistakes: Mistake[]): void {
  const placed = mistakes.map((mistake) => {
    const diagnosis = mistake.findings[0].example?.ambiguous ? blame(mistake, setting) : null;
    return { mistake, diagnosis, place: diagnosis?.place ?? undecidedPlace(mistake) };
  });
  // Mistakes that are put down to the same piece of the source get one report.
  for (const group of groupBy(placed, ({ place }) => sourceKey(place)).values()) {
    const first = group.find(({ diagnosis }) => diagnosis) ?? group[0];
    const findings = [first, ...group.filter((other) => other !== first)].flatMap(({ mistake }) => mistake.findings);
    const mistake = { ...first.mistake, findings };
    if (first.diagnosis) reportAmbiguity(setting, mistake, first.diagnosis);
    else reportUndecided(setting, mistake, first.place);
  }
}

function undecidedPlace({ findings: [shown], cause }: Mistake): Place {
  if (cause) return cause.place;
  return ((shown.example && itemBoundary(shown.example)?.[0].leaf) ?? alternativesOf(shown)[0]).place;
}

/** The shortest example may be one for another entry than the default. */
function entryNote({ search }: Setting, { witness: { stack } }: Finding): string {
  return stack[0] ? ` for the entry ${search.lalr.net.grammar.entries[stack[0]].name}` : "";
}

function send({ report, spell }: Setting, place: Place, lines: string[], findings: Finding[], fixes: Fix[]): void {
  const more = findings.length - 1;
  const rest = more ? [`The same mistake is behind ${plural(more, "more conflict")}.`] : [];
  const show = (tokens: number[]) => spell(tokens).map(shownWord).join(" ") || "the empty text";
  report("conflict", { ...place, fixes }, [...lines, ...rest, ...showFixes(fixes, place.file, show)].join("\n"));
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

function reportAmbiguity(setting: Setting, mistake: Mistake, diagnosis: Diagnosis): void {
  const { findings } = mistake;
  const lines = [
    `The grammar is ambiguous: ${diagnosis.finding}.`,
    `This text${entryNote(setting, findings[0])} has two parses, which part at •:`,
    ...diagram(setting, findings[0].example!, diagnosis),
  ];
  send(setting, diagnosis.place, lines, findings, fixesOf(mistake, diagnosis, setting));
}

function reportUndecided(setting: Setting, mistake: Mistake, place: Place): void {
  const { findings, cause } = mistake;
  const { search, lookahead, limit } = setting;
  const { grammar } = search.lalr.net;
  const [{ example, witness }] = findings;
  const [first, second] = alternativesOf(findings[0]);
  const [a, b] = namesApart(first.rule, second.rule);
  const choice =
    witness.actions[1] > 0
      ? `whether ${a} ends before ${grammar.lexicon.tokens[witness.tokens[0]].label} or ${a === b ? "" : `${b} `}goes on with it`
      : first === second
        ? `which way through ${a} was taken`
        : a === b
          ? `which alternative of ${a} it has read`
          : `whether it has read ${a} or ${b}`;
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
    ...(cause && !enough ? [`The likely cause is that ${cause.finding}.`] : []),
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
        ...(cause ? fixesOf(mistake, { filters: [cause] }, setting) : []),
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
