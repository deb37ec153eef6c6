// A grammar's symbols, productions and states as text, like the report of Steinhausen's generator (§4.1).
import { type AutomatonView, formatDiagnostic, plural, type RuleView } from "@gramloom/core";
import { generatedMark } from "@gramloom/library/write-file";
import type { Snapshot } from "@gramloom/workbench/protocol";

const section = (title: string, lines: string[]) => [title, ...lines.map((line) => line && `  ${line}`)].join("\n");

function ruleLines({ name, sets }: RuleView): string[] {
  if (!sets) return [`${name} (unused)`];
  const { first, follow, nullable } = sets;
  return [
    name + (nullable ? " (can be empty)" : ""),
    `  first   ${first.join(", ")}`,
    `  follow  ${follow.join(", ")}`,
  ];
}

function automatonSections({ texts, productions, states }: AutomatonView): string[] {
  const list = (ids: number[]) => ids.map((id) => texts[id]).join(", ");
  return [
    section(
      "Productions",
      productions.map((id) => texts[id]),
    ),
    ...states.map(({ items, shifts, gotos, reductions, recurs, returns, conflictCells }, state) =>
      section(`State ${state}`, [
        ...items.map((id) => texts[id]),
        "",
        ...shifts.map(([token, to]) => `on ${texts[token]} shift to ${to}`),
        ...reductions.map(({ production, on }) => `${on.length ? `on ${list(on)} ` : ""}reduce ${texts[production]}`),
        ...recurs.map(({ rule, on, to }) => `on ${list(on)} recur on ${texts[rule]} to ${to}`),
        ...returns.map(({ rule, on }) => `on ${list(on)} return from ${texts[rule]}`),
        ...gotos.map(([rule, to]) => `after ${texts[rule]} go to ${to}`),
        ...conflictCells.map(({ outcome, on }) => `! several actions on ${list(on)}: ${outcome}`),
      ]),
    ),
  ];
}

export function textReport(snapshot: Snapshot): string {
  const { name, ok, engine, lookahead, states, reasons, diagnostics, notes, tokens, rules, automaton } = snapshot;
  const verdict = ok ? `engine ${engine}, lookahead ${lookahead}, ${plural(states, "state")}` : "no parser";
  return `${[
    section(`${name}: ${verdict}`, [`${generatedMark}.`, ...(reasons.engine ? [reasons.engine] : [])]),
    ...[...diagnostics, ...notes].map(formatDiagnostic),
    section(
      "Tokens",
      tokens.map(({ label, kind }) => `${label} (${kind})`),
    ),
    section("Rules", rules.flatMap(ruleLines)),
    ...(automaton ? automatonSections(automaton) : ["The LR automaton is too large to list."]),
  ].join("\n\n")}\n`;
}
