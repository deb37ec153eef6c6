// Builds the tables of the Earley driver: for each item of the machine net and each next token, the moves that can lead
// on. Earley's method on machine nets is from Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined",
// §5.
import { firstSets } from "../net/first.ts";
import type { MachineNet } from "../net/machines.ts";
import { isCall, startsOf } from "../net/model.ts";
import type { Ending } from "../net/epsilon-paths.ts";
import { addTo, unique } from "../support/collections.ts";
import { components } from "../support/components.ts";

export type Move =
  | { kind: "scan"; to: number; branches: number[] }
  | { kind: "call"; slot: number; to: number; branches: number[] }
  | { kind: "exit"; ending: Ending };

export interface EarleyTables {
  net: MachineNet;
  /** By item, then by terminal. */
  moves: Map<number, Move[]>[];
  /** The items that end a right recursion and do nothing else, with how. Leo's method passes over these. */
  tails: Map<number, Ending>;
}

/** Makes each stand-in a marker at the start of its general rule, so that a trial can tell where the rule may begin. */
function withStandIns(net: MachineNet): MachineNet {
  const standIns = net.grammar.lexicon.tokens.filter(({ standIn }) => standIn);
  if (!standIns.length) return net;
  const { first } = firstSets(net);
  const skeletonOf = (symbol: number) => net.nonterminals[symbol - net.terminals].skeleton;
  const items = [...net.items];
  for (const { id, standIn } of standIns) {
    const [{ step }] = skeletonOf(net.entries[standIn!.goal]).starts[0].arcs;
    for (const {
      skeleton,
      starts: [start],
    } of net.nonterminals)
      if ("callee" in step && skeleton === step.callee && first.has(start, standIn!.first))
        items[start] = { ...items[start], markers: [...items[start].markers, id] };
  }
  return { ...net, items };
}

export function earleyTables(machines: MachineNet): EarleyTables {
  const net = withStandIns(machines);
  const { items, slots } = net;
  const { first, follow, nullable } = firstSets(net);
  const endingsAt = (item: number) => items[item].exits.flatMap((exit) => items[item].point.label.endings[exit] ?? []);
  const nextAt = (item: number) => [
    ...first.members(item),
    ...(nullable[item] ? follow.members(items[item].symbol) : []),
  ];

  const moves = items.map(({ edges, markers, point, symbol }, item) => {
    const own = new Map<number, Move[]>();
    const add = (terminals: number[], move: Move) =>
      unique(terminals).forEach((terminal) => addTo(own, terminal, move));
    for (const { slot, to, arc } of edges) {
      const branches = point.label.branches[arc];
      if (isCall(net, slot)) {
        const starts = slots[slot].flatMap((called) => startsOf(net, called));
        const guide = starts.flatMap((start) => first.members(start));
        add(starts.some((start) => nullable[start]) ? [...guide, ...nextAt(to)] : guide, {
          kind: "call",
          slot,
          to,
          branches,
        });
      } else {
        add(slots[slot], { kind: "scan", to, branches });
      }
    }
    // A trial only asks whether a marker can be scanned, so the target is arbitrary: an item that no edge enters.
    add(markers, { kind: "scan", to: startsOf(net, net.entries[0])[0], branches: [] });
    for (const ending of endingsAt(item)) add(follow.members(symbol), { kind: "exit", ending });
    return own;
  });

  const isTail = (item: number) =>
    !items[item].edges.length && !items[item].markers.length && endingsAt(item).length === 1;
  const tailCalls = new Map<number, { called: number; to: number }[]>();
  for (const { edges, symbol } of items) {
    for (const { slot, to } of edges)
      if (isCall(net, slot) && isTail(to)) for (const called of slots[slot]) addTo(tailCalls, symbol, { called, to });
  }
  const callsOf = (symbol: number) => tailCalls.get(symbol) ?? [];
  const tails = new Map<number, Ending>();
  for (const component of components(tailCalls.keys(), (symbol) => callsOf(symbol).map(({ called }) => called))) {
    const members = new Set(component);
    for (const { called, to } of component.flatMap(callsOf)) if (members.has(called)) tails.set(to, endingsAt(to)[0]);
  }
  return { net, moves, tails };
}
