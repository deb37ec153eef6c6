// Jison's `parse` gives what an action returns, and `true` if none does. Ours gives the value of the entry.
import { groupBy } from "@gramloom/core/internals";
import type { Production, Spec, Sym } from "../model.ts";
import { newSymbol } from "../symbols.ts";
import { hasReturn, type Setting, type Valuation, valuationOf } from "./actions.ts";

/** If no action returns, puts a rule around the start rule to give the `true`. */
export function addEntry(spec: Spec): void {
  const {
    productions,
    starts: [start],
  } = spec;
  if (productions.some(hasReturn)) return;
  const { place } = start;
  const rule = { ...newSymbol("entry", place), isRule: true };
  const remark = "no action returns a value, so Jison's parse gives true";
  const own = { head: null, level: null, order: Infinity, isDropped: false, place, remark };
  productions.unshift({
    rule,
    items: [{ symbol: start, alias: null }],
    action: { text: "return true;", place },
    ...own,
  });
  spec.starts = [rule];
}

export function valuationsOf({ productions, starts: [start] }: Spec, setting: Setting): Map<Production, Valuation> {
  const kept = productions.filter(({ isDropped }) => !isDropped);
  const byRule = groupBy(kept, ({ rule }) => rule);
  const uses = groupBy(
    kept.flatMap(({ items }) => items),
    ({ symbol }) => symbol,
  );
  const returning = new Set(kept.filter(hasReturn));

  // The last action of a parse is one of the start rule's, or of a rule that it merely hands on.
  const handedOn = ({ action, items: [first, ...rest] }: Production): Sym | null => {
    if (action || !first || first.symbol === start || rest.some(({ symbol }) => !symbol.isEnd)) return null;
    return uses.get(first.symbol)!.length === 1 && first.symbol.isRule ? first.symbol : null;
  };
  const chain = uses.has(start) ? [] : [...byRule.get(start)!];
  for (const production of chain) for (const inner of byRule.get(handedOn(production)!) ?? []) chain.push(inner);
  const giving = new Set<Sym | null>();
  for (const production of chain.toReversed())
    if (returning.has(production) || giving.has(handedOn(production))) giving.add(production.rule);
  const finals = new Set(chain.filter(({ rule }) => giving.has(rule)));

  return new Map(
    kept.map((production) => {
      const endsInput = production.rule === start && production.items.at(-1)?.symbol.isEnd;
      if (returning.has(production) && !finals.has(production) && !endsInput)
        setting.note(
          production.action!.place,
          "`return` ended the whole parse here, and now only gives this alternative its value.",
        );
      const givesTrue = finals.has(production) && !giving.has(handedOn(production));
      return [production, valuationOf(production, givesTrue ? "true" : null, setting)];
    }),
  );
}
