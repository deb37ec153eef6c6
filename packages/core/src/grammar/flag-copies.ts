// Compiles flags away: a rule gets a copy for each setting, of the flags that it can feel, that an entry leads to.
// The copies share their shapes and roles with the rule as it is written, so they build values of one type.
import type { Report } from "../diagnostics.ts";
import { LimitExceeded, limits } from "../limits.ts";
import type { Place } from "../source.ts";
import { getOrAdd, groupBy, reachable } from "../support/collections.ts";
import { markNullable } from "./checks.ts";
import { calledRules, exprsOfRule, leastSet, sequenceHasPath, sequencesOf } from "./exprs.ts";
import { referencesOf } from "./filters.ts";
import { printFlags } from "./flags.ts";
import type { Expr, Flags, Grammar, Lexicon, Repeat, Rule, Sequence } from "./model.ts";
import { captureValue } from "./shapes.ts";
import { asTokenChoice } from "./token-choice.ts";

const bitsOf = (flags?: Flags) => (flags ? flags.on | flags.off : 0);

/** For each rule, the flags that it tests, or that a rule tests to which it passes them down. */
function feltFlags(rules: Rule[]): Map<Rule, number> {
  const felt = new Map(
    rules.map((rule) => [rule, sequencesOf(rule).reduce((bits, { guard }) => bits | bitsOf(guard), 0)]),
  );
  const uses = groupBy(
    rules.flatMap((caller) => referencesOf(caller).map((leaf) => ({ caller, leaf }))),
    ({ leaf }) => leaf.rule,
  );
  const pending = new Set(rules);
  for (const rule of pending) {
    pending.delete(rule);
    for (const { caller, leaf } of uses.get(rule) ?? []) {
      const more = felt.get(rule)! & ~bitsOf(leaf.sets) & ~felt.get(caller)!;
      if (!more) continue;
      felt.set(caller, felt.get(caller)! | more);
      pending.add(caller);
    }
  }
  return felt;
}

interface Pruning {
  keeps(sequence: Sequence): boolean;
  /** Null for a reference that cannot match. */
  reference(leaf: Extract<Expr, { kind: "rule" }>): Expr | null;
}

/** The sequences without what cannot match any more. A list or an option that is left with no item keeps its value. */
function prune<Own extends Sequence>(sequences: Own[], pruning: Pruning, lexicon: Lexicon): Own[] {
  return sequences.flatMap((sequence) => {
    if (!pruning.keeps(sequence)) return [];
    const elements = sequence.elements.map(({ expr, capture }) => ({ expr: pruned(expr)!, capture }));
    return elements.every(({ expr }) => expr) ? { ...sequence, elements } : [];
  });

  function pruned(expr: Expr): Expr | null {
    const { place } = expr;
    if (expr.kind === "rule") return pruning.reference(expr);
    if (expr.kind === "group") {
      const alternatives = prune(expr.alternatives, pruning, lexicon);
      if (!alternatives.length) return null;
      return asTokenChoice(alternatives, place, lexicon) ?? { ...expr, alternatives };
    }
    if (expr.kind === "optional") {
      const body = pruned(expr.body);
      return body ? { ...expr, body } : { kind: "nothing", absent: true, place };
    }
    if (expr.kind !== "repeat") return expr;
    const [body, separator] = [pruned(expr.body), expr.separator && pruned(expr.separator)];
    return body && !separator === !expr.separator ? { ...expr, body, separator } : shortList(expr, body);
  }
}

/** A list that has lost its separator, or its item too. */
function shortList({ min, place }: Repeat, item: Expr | null): Expr | null {
  const listOf = (expr: Expr | null): Sequence => {
    const element = { expr: expr ?? { kind: "nothing" as const, place }, capture: null };
    return { elements: [element], shape: { kind: "tuple", captures: expr ? [captureValue(element)] : [] }, place };
  };
  const alternatives = [...(item ? [listOf(item)] : []), ...(min ? [] : [listOf(null)])];
  return alternatives.length ? { kind: "group", alternatives, place } : null;
}

/** Null after reporting an entry that the flags leave no text. */
export function copyForFlags(written: Grammar, report: Report): Grammar | null {
  const { lexicon } = written;
  const felt = feltFlags(written.rules);
  const copies = new Map<string, { copy: Rule; rule: Rule; on: number }>();
  const numbers = new Map(written.rules.map((rule, index) => [rule, index]));
  const passed = new Set<Place>();
  let items = 0;

  function copyOf(rule: Rule, flags: number): Rule {
    const on = flags & felt.get(rule)!;
    return getOrAdd(copies, `${numbers.get(rule)} ${on}`, () => {
      items += exprsOfRule(rule).length;
      if (copies.size === limits.rules || items > limits.items)
        throw new LimitExceeded(rule.place, `The flags that ${rule.name} can feel combine in too many ways.`);
      const setting = felt.get(rule) ? printFlags({ on, off: felt.get(rule)! }, written.flags) : undefined;
      return { rule, on, copy: { ...rule, setting, nullable: false, mayBeBlank: false } };
    }).copy;
  }
  const replace = (copy: Rule, { alternatives }: Rule, pruning: Pruning) => {
    copy.alternatives = prune(alternatives, pruning, lexicon).map((own) => ({ ...own, rule: copy }));
  };

  const entries = written.entries.map((rule) => copyOf(rule, 0));
  for (const { copy, rule, on } of copies.values()) {
    replace(copy, rule, {
      keeps({ guard, place }) {
        const holds = !guard || (on & bitsOf(guard)) === guard.on;
        if (holds) passed.add(place);
        return holds;
      },
      reference: ({ sets, ...leaf }) => ({ ...leaf, rule: copyOf(leaf.rule, (on & ~bitsOf(sets)) | (sets?.on ?? 0)) }),
    });
  }

  const all = [...copies.values()].sort((a, b) => numbers.get(a.rule)! - numbers.get(b.rule)!).map(({ copy }) => copy);
  const productive = leastSet(all, ({ alternatives }, known) =>
    alternatives.some((own) => sequenceHasPath(own, (leaf) => leaf.kind === "token" || known.has(leaf.rule))),
  );
  const barren = entries.filter((entry) => !productive.has(entry));
  for (const { name, place } of barren)
    report("unproductive", place, `${name} matches no finite text, since all flags are off at an entry.`);
  if (barren.length) return null;
  for (const copy of productive)
    replace(copy, copy, { keeps: () => true, reference: (leaf) => (productive.has(leaf.rule) ? leaf : null) });

  const used = reachable(entries, calledRules);
  const rules = all.filter((rule) => used.has(rule));
  markNullable(rules, lexicon.tokens);
  warnNeverPassed(written, passed, report);
  return { ...written, entries, rules, written };
}

function warnNeverPassed({ rules, file, flags }: Grammar, passed: Set<Place>, report: Report): void {
  // The uses of a template have a place each, and it is enough that one of them passes.
  const starts = new Set([...passed].flatMap((place) => (place.file === file ? place.start : [])));
  for (const { guard, place } of rules.flatMap(sequencesOf)) {
    if (!guard || place.file !== file || starts.has(place.start)) continue;
    report("unused", place, `No entry leads here with ${printFlags(guard, flags)}, so this alternative never exists.`);
  }
}
