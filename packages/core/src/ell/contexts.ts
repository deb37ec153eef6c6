// The candidates for the token after each token of a rule. They come from the net, which knows what restrictions leave.
import type { Leaf } from "../grammar/model.ts";
import { firstSets } from "../net/first.ts";
import type { MachineNet } from "../net/machines.ts";
import { startsOf } from "../net/model.ts";
import type { ScanContext } from "../scanner/contexts.ts";
import { groupBy, range, unique } from "../support/collections.ts";

export interface ScanContexts {
  atEntry(entry: number): ScanContext;
  /** After a token that any of these leaves may have taken. */
  after(leaves: Leaf[]): ScanContext;
}

export function scanContextsOf(net: MachineNet): ScanContexts {
  const { first, follow, nullable } = firstSets(net);
  const tokenCount = net.grammar.lexicon.tokens.length;
  const tokenOfMarker = new Map([...net.markers].map(([token, marker]) => [marker, token]));
  const itemsAfter = groupBy(range(net.items.length), (item) => net.items[item].point.label.leaf);

  function contextOf(items: number[]): ScanContext {
    const terminals = items.flatMap((item) => [
      ...first.members(item),
      ...(nullable[item] ? follow.members(net.items[item].symbol) : []),
    ]);
    const certain = unique(terminals).filter(
      (token) => token < tokenCount && items.every((item) => first.has(item, token)),
    );
    const possible = unique(terminals.map((terminal) => tokenOfMarker.get(terminal) ?? terminal));
    return { possible, certain: new Set(certain), exact: items.length === 1 && !nullable[items[0]] };
  }

  return {
    atEntry: (entry) => contextOf(startsOf(net, net.entries[entry])),
    after: (leaves) => contextOf(leaves.flatMap((leaf) => itemsAfter.get(leaf) ?? [])),
  };
}
