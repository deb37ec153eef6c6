// Drops the productions that no text can match: those for error recovery, and those that never come to an end.
import { addTo, Refusal } from "@gramloom/core/internals";
import type { Note, Production, Spec, Sym } from "./model.ts";
import { isErrorToken } from "./symbols.ts";

/** With `recovers`, the token `error` is one like any other. */
export function prune(spec: Spec, recovers: boolean, note: Note): void {
  const isLost = (symbol: Sym) => !recovers && isErrorToken(symbol, spec);
  const { productions, starts } = spec;
  const awaited = new Map<Production, Set<Sym>>();
  const users = new Map<Sym, Production[]>();
  const productive = new Set<Sym>();
  for (const production of productions) {
    const symbols = production.items.map(({ symbol }) => symbol);
    const open = new Set(symbols.filter((symbol) => symbol.isRule || isLost(symbol)));
    awaited.set(production, open);
    for (const symbol of open) addTo(users, symbol, production);
    if (!open.size) productive.add(production.rule);
  }
  for (const symbol of productive) {
    for (const user of users.get(symbol) ?? []) {
      awaited.get(user)!.delete(symbol);
      if (!awaited.get(user)!.size) productive.add(user.rule);
    }
  }

  const barren = starts.find((start) => !productive.has(start));
  if (barren) throw new Refusal("unproductive", barren.place, `${barren.name} matches no finite text.`);
  for (const [production, open] of awaited) {
    if (!open.size) continue;
    production.isDropped = true;
    const reason = [...open].some(isLost)
      ? "it recovers from an error, and `parse` stops at the first"
      : `it needs ${[...open][0].name}, which matches no text`;
    note(production.place, `This alternative is dropped: ${reason}.`);
  }
}
