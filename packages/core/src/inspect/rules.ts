// Each rule as the tracks of a railroad diagram, with its first and follow sets and its machine.
import { printConstant } from "../emit/code.ts";
import { printFlags } from "../grammar/flags.ts";
import type { Alternative, Expr, Grammar, Rule, Sequence, TokenLeaf } from "../grammar/model.ts";
import type { Guides } from "../net/guides.ts";
import type { MachineNet } from "../net/machines.ts";
import { lineAndColumn, textAt } from "../source.ts";
import { type Bits, membersOf } from "../support/bits.ts";
import { groupBy, minBy, unique } from "../support/collections.ts";
import { minimalMachine } from "./machines.ts";
import type { RuleView, Track } from "./model.ts";
import { tokensShown } from "../grammar/lexicon.ts";

function tracksOf({ guard, elements }: Sequence, grammar: Grammar): Track[] {
  const tracks = elements.map(({ expr }) => trackOf(expr, grammar));
  return guard ? [{ kind: "note", text: printFlags(guard, grammar.flags) }, ...tracks] : tracks;
}

function trackOf(expr: Expr, grammar: Grammar): Track {
  const sequence = (own: Sequence): Track => ({ kind: "sequence", parts: tracksOf(own, grammar) });
  const choice = (parts: Track[]): Track => (parts.length === 1 ? parts[0] : { kind: "choice", parts });
  const tokens = (leaf: TokenLeaf) =>
    tokensShown(leaf.tokens, grammar.lexicon).map(({ literal, label }): Track =>
      literal && label.startsWith('"') ? { kind: "literal", text: label } : { kind: "token", text: label },
    );
  switch (expr.kind) {
    case "token":
      return textAt(expr.place) === "$word" ? { kind: "token", text: "$word" } : choice(tokens(expr));
    case "rule": {
      const { name, origin, alternatives } = expr.rule;
      if (origin === "group") return choice(alternatives.map(sequence));
      const bounds = /\[[^\]"']*\]$/.exec(textAt(expr.place))?.[0] ?? "";
      return { kind: "rule", text: name + bounds, rule: name };
    }
    case "group":
      return choice(expr.alternatives.map(sequence));
    case "optional":
      return { kind: "optional", body: trackOf(expr.body, grammar) };
    case "repeat": {
      const separator = expr.separator && trackOf(expr.separator, grammar);
      let body: Track = { kind: "repeat", body: trackOf(expr.body, grammar), separator };
      if (expr.trailing) body = { kind: "sequence", parts: [body, { kind: "optional", body: separator! }] };
      return expr.min ? body : { kind: "optional", body };
    }
    case "restriction":
      return { kind: "note", text: textAt(expr.place) };
    case "do":
      return { kind: "note", text: "do" };
    case "nothing":
      return { kind: "sequence", parts: [] };
  }
}

function noteOf({ level, shape, rule }: Alternative, { levels }: Grammar): string {
  const node = shape.kind === "node" && shape.type !== rule.declaredName ? `→ ${shape.type}` : "";
  const fields = (shape.kind === "node" ? shape.constants : []).map(
    ({ name, value }) => `${name}: ${printConstant(value)}`,
  );
  return [level && `%${levels[level.rank]}`, node, fields.length && `{ ${fields.join(", ")} }`]
    .filter(Boolean)
    .join(" ");
}

/** `analysed` is null for a grammar with errors. Its rules are copies, and so are found by name. */
export function viewRules(grammar: Grammar, analysed: { guides: Guides; net: MachineNet } | null): RuleView[] {
  const skeletons = groupBy(
    unique(analysed?.net.nonterminals.map(({ skeleton }) => skeleton) ?? []),
    ({ rule }) => rule?.origin !== "group" && rule?.name,
  );
  const labels = (sets: Bits[]) =>
    unique(sets.flatMap((bits) => membersOf(bits)).map((id) => grammar.lexicon.tokens[id].label)).filter(Boolean);
  const setsOf = (copies: Rule[], { ahead, prospect }: Guides) => ({
    first: labels(copies.map((rule) => ahead(rule).first)).sort(),
    follow: labels(copies.map((rule) => prospect(rule))).sort(),
    nullable: copies.some(({ nullable }) => nullable),
  });
  const fileOrder = unique([
    grammar.file,
    ...[...grammar.rules, ...grammar.unusedRules].map(({ place }) => place.file),
  ]);

  return [...grammar.rules, ...grammar.unusedRules]
    .filter(({ origin }) => origin !== "group")
    .sort((a, b) => fileOrder.indexOf(a.place.file) - fileOrder.indexOf(b.place.file) || a.place.start - b.place.start)
    .map((rule) => {
      const { name, declaredName, displayName, place, alternatives } = rule;
      // Of the copies that flags make, the sets are joined, and the machine is that of the fullest.
      const copies = skeletons.get(name) ?? [];
      const skeleton = minBy(copies, (own) => -own.rule!.alternatives.length);
      const last = alternatives.findLast((own) => own.place.file === place.file);
      return {
        name,
        declaredName,
        displayName,
        file: place.file.name,
        line: lineAndColumn(place.file.text, place.start).line,
        source: textAt({ ...place, end: Math.max(place.end, last?.place.end ?? 0) }),
        sets: skeleton
          ? setsOf(
              copies.map((own) => own.rule!),
              analysed!.guides,
            )
          : null,
        alternatives: alternatives.map((alternative) => ({
          tracks: tracksOf(alternative, grammar),
          note: noteOf(alternative, grammar),
        })),
        machine: skeleton ? minimalMachine(skeleton, grammar.lexicon) : null,
      };
    });
}
