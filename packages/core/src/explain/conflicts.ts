// One report for each pair of alternatives at odds: an example, how each reading derives it, and a fix.
import type { Report } from "../diagnostics.ts";
import type { Alternative } from "../grammar/model.ts";
import { LimitExceeded } from "../limits.ts";
import type { Cause, LrAnalysis } from "../lr/construct.ts";
import { type Clash, type Judge, lastingClash } from "../lr/decide.ts";
import { hasEmptyLoop } from "../lr/forks.ts";
import { groupBy, minBy, unique } from "../support/collections.ts";
import { plural } from "../support/text.ts";
import { completer } from "./completion.ts";
import { drawReadings, matchesAround } from "./diagram.ts";
import { isOperatorClash, levelsFix, type Situation, suggestFix } from "./fixes.ts";
import { speller } from "./samples.ts";
import { type Example, trace } from "./trace.ts";

export interface Conflict {
  kind: "shift/reduce" | "reduce/reduce" | "convergence";
  /** Two whole texts that the parser cannot tell apart where it must choose. Empty if the shortest are very long. */
  inputs: [string, string];
  /** Whether they are one text with two parses. */
  ambiguous: boolean;
}

interface Finding {
  clash: Clash;
  example: Example | null;
  situation: Situation;
}

/** `limit` names what keeps the parser from looking further, if more than an option does. */
export function explainConflicts(
  { judge, causes }: LrAnalysis,
  lookahead: number,
  report: Report,
  limit?: string,
): Conflict[] {
  const { net } = judge.core;
  const { grammar } = net;
  const spell = speller(grammar.lexicon);
  const complete = completer(judge);
  const effort = Math.max(100, Math.floor(3000 / causes.length));
  const canFork = !hasEmptyLoop(judge.core);

  const investigate = ({ clashes, alternatives }: Cause): Finding => {
    const traced = [];
    for (const clash of clashes) {
      // The reading that ends goes first.
      const ordered: Clash = {
        ...clash,
        actions: clash.actions[0] > 0 ? [clash.actions[1], clash.actions[0]] : clash.actions,
      };
      traced.push({ clash: ordered, example: trace(judge, complete, ordered, effort) });
    }
    const size = (example: Example | null) =>
      example
        ? (example.ambiguous ? 0 : 1e6) + example.readings[0].tokens.length + example.readings[1].tokens.length
        : Infinity;
    const { clash, example } = minBy(traced, (candidate) => size(candidate.example))!;
    const ambiguous = example?.ambiguous ?? false;
    const [first, second] = example?.readings.map((reading) => atOdds(judge, example, reading)) ?? alternatives;
    const shifted = clash.actions[1] > 0 ? clash.tokens[0] : null;
    const enoughLookahead = ambiguous ? null : sufficientLookahead(judge, clash, lookahead);
    return {
      clash,
      example,
      situation: { grammar, alternatives: [first, second], shifted, ambiguous, enoughLookahead, canFork },
    };
  };
  const findings = causes.map(investigate);

  // A table of operators without levels is one mistake, however many pairs it has.
  for (const group of groupBy(findings, (finding) =>
    isOperatorClash(finding.situation) ? finding.situation.alternatives[0].rule : finding,
  ).values()) {
    const { situation, example } = minBy(
      group,
      (finding) => finding.situation.alternatives[0].place.start + finding.situation.alternatives[1].place.start,
    )!;
    const { place } = situation.alternatives[0];
    const operators = unique(group.flatMap((finding) => finding.situation.alternatives)).sort(
      (a, b) => a.place.start - b.place.start,
    );
    const fix =
      group.length > 1
        ? [`The same goes for ${plural(group.length - 1, "more pair")} of operators.`, ...levelsFix(grammar, operators)]
        : suggestFix(situation);
    const diagram = example
      ? [introduction(example, lookahead), ...drawReadings(net, example, spell, place.file), ""]
      : [];
    report(
      "conflict",
      place,
      [headline(situation), ...diagram, ...(limit && !situation.ambiguous ? [limit] : []), ...fix].join("\n"),
    );
  }

  return findings.map(({ example, situation }) => {
    const [first = "", second = ""] =
      example?.readings.map(({ tokens }) =>
        spell(tokens)
          .map(({ gap, text }) => gap + text)
          .join(""),
      ) ?? [];
    return {
      kind: situation.shifted === null ? "reduce/reduce" : "shift/reduce",
      inputs: [first, second],
      ambiguous: situation.ambiguous,
    };
  });
}

/** The alternative that ends at the point, or the innermost one that goes on over it. */
function atOdds({ core }: Judge, { point }: Example, reading: Example["readings"][0]): Alternative {
  const matches = matchesAround(core.net, reading);
  return (reading.action < 0 ? matches[0] : (matches.find(({ from }) => from < point) ?? matches[0])).alternative;
}

function sufficientLookahead(judge: Judge, { stack, tokens, actions }: Clash, lookahead: number): number | null {
  try {
    return (
      [1, 2, 3]
        .map((more) => lookahead + more)
        .find((k) => k <= 8 && !lastingClash(judge, stack.at(-1)!, [tokens[0]], actions, k)) ?? null
    );
  } catch (error) {
    if (error instanceof LimitExceeded) return null;
    throw error;
  }
}

function headline({ grammar, alternatives: [first, second], shifted, ambiguous }: Situation): string {
  const [a, b] = [first.rule.name, second.rule.name];
  const choice =
    shifted !== null
      ? `whether ${a} ends before ${grammar.lexicon.tokens[shifted].label} or ${a === b ? "" : `${b} `}goes on with it`
      : first === second
        ? `which way through ${a} was taken`
        : a === b
          ? `which alternative of ${a} it has read`
          : `whether it has read ${a} or ${b}`;
  return `${ambiguous ? "The grammar is ambiguous, so the parser" : "The parser"} cannot tell ${choice}.`;
}

function introduction({ ambiguous }: Example, lookahead: number): string {
  if (ambiguous) return "This text has two parses, which part at •:";
  return `It must choose at •, but these texts look the same for the next ${lookahead === 1 ? "token" : plural(lookahead, "token")}:`;
}
