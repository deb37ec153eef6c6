// The backward partition: two k-follow strings of an item stay together unless one can lead to a conflict that the other
// cannot. Zimmerman, "Practical LR Parser Generation", steps 2 to 4 of Construction 3.27.
import {
  ascending,
  getOrAdd,
  isCall,
  itemsOf,
  type LalrAutomaton,
  numbering,
  type ProductionNet,
  startsOf,
  unique,
} from "@gramloom/core/automata";
import type { KFollowSets, Strings } from "./k-follow.ts";

export interface BackwardPartition {
  /** By item, the classes of its follow strings. */
  classes: string[][][];
  /** The indexes of those of the item's classes that hold any of the strings. */
  classesWith(item: number, strings: Iterable<string>): number[];
}

export function shiftsAt(net: ProductionNet, item: number): boolean {
  return net.items[item].edges.some(({ slot }) => !isCall(net, slot));
}

/** Definition 3.24: by item, the lookaheads on which it may conflict with another item of some LR(0) state. */
function potentialConflicts({ net, states }: LalrAutomaton, sets: KFollowSets): Map<number, Strings> {
  const known = new Map<number, Strings>();
  const lookaheadsOf = (item: number) => getOrAdd(known, item, () => sets.compatible(item, sets.universeOf(item)));
  const conflicting = new Map<number, Strings>();
  const isFinished = (item: number) => net.items[item].exits.length > 0;
  for (const state of states) {
    const items = itemsOf(state);
    for (const finished of items.filter(isFinished)) {
      for (const other of items) {
        if (other === finished || !(isFinished(other) || shiftsAt(net, other))) continue;
        for (const lookahead of lookaheadsOf(other)) {
          if (!lookaheadsOf(finished).has(lookahead)) continue;
          for (const item of [finished, other]) getOrAdd(conflicting, item, () => new Set()).add(lookahead);
        }
      }
    }
  }
  return conflicting;
}

export function backwardPartition(lalr: LalrAutomaton, sets: KFollowSets): BackwardPartition {
  const { net } = lalr;
  const { k, first } = sets;
  const classes = net.items.map((_, item) => [sets.universeOf(item)]);
  /** Only for the items that have several classes. */
  const indexes = new Map<number, Map<string, number>>();
  const classesWith = (item: number, strings: Iterable<string>) => {
    const indexOf = indexes.get(item);
    return indexOf ? unique([...strings].map((string) => indexOf.get(string)!)).sort(ascending) : [0];
  };

  function refine(item: number, keyOf: (follow: string) => string | number): void {
    const refined: string[][] = [];
    const indexOf = numbering<string>();
    classes[item].forEach((members, index) => {
      for (const follow of members) (refined[indexOf(`${index} ${keyOf(follow)}`)] ??= []).push(follow);
    });
    if (refined.length === classes[item].length) return;
    classes[item] = refined;
    indexes.set(item, new Map(refined.flatMap((members, index) => members.map((follow) => [follow, index]))));
  }

  // Only where what is left of an item can be shorter than k tokens does its follow string show in a lookahead.
  const short = first.map((strings) => [...strings].filter(({ length }) => length < k));
  const throughShort = (item: number, follow: string) => short[item].map((head) => (head + follow).slice(0, k));
  const fullAt = (item: number) => [...first[item]].filter(({ length }) => length === k);

  // Definition 3.25.
  for (const [item, conflicting] of potentialConflicts(lalr, sets)) {
    const matters = (lookahead: string) =>
      conflicting.has(lookahead) && !(lookahead.length === k && first[item].has(lookahead));
    if (short[item].length)
      refine(item, (follow) => JSON.stringify(unique(throughShort(item, follow).filter(matters)).sort()));
  }

  // Definition 3.19. An edge of the LR(0) NFA is looked at again whenever the item that it leads to has more classes.
  const edges = net.items
    .flatMap(({ edges: own }, from) =>
      own.flatMap(({ slot, to }) => {
        const starts =
          isCall(net, slot) && short[to].length ? net.slots[slot].flatMap((symbol) => startsOf(net, symbol)) : [];
        return [to, ...starts].map((target, index) => ({ from, to, target, isStep: index === 0, seen: 1 }));
      }),
    )
    .reverse();
  for (let changed = true; changed;) {
    changed = false;
    for (const edge of edges) {
      const { from, to, target, isStep } = edge;
      if (edge.seen === classes[target].length) continue;
      edge.seen = classes[target].length;
      changed = true;
      const indexOf = indexes.get(target)!;
      if (isStep) {
        refine(from, (follow) => indexOf.get(follow)!);
      } else {
        const always = classesWith(target, fullAt(to));
        refine(from, (follow) =>
          classesWith(target, throughShort(to, follow))
            .filter((own) => !always.includes(own))
            .join(),
        );
      }
    }
  }
  return { classes, classesWith };
}
