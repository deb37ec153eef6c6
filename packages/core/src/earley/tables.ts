// Builds the tables of the Earley driver: for each item of the machine net and each next token, what is to be done.
// Earley's method on machine nets is from Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined",
// §5.1, which looks at no token ahead.
import { EarleyStep } from "@gramloom/runtime";
import type { Ending } from "../net/epsilon-paths.ts";
import { firstSets } from "../net/first.ts";
import type { MachineNet } from "../net/machines.ts";
import { isCall, startsOf } from "../net/model.ts";
import { getOrAdd, unique } from "../support/collections.ts";
import { type Prediction, predictionOf } from "./prediction.ts";
import { type Tails, tailsOf } from "./tails.ts";

export interface EarleyTables extends Prediction {
  /** None of its items has more than one exit. */
  net: MachineNet;
  /** By item, then by terminal: the bits of `EarleyStep`. */
  steps: Map<number, number>[];
  /** By item. */
  endings: (Ending | undefined)[];
  tails: Tails;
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

/** Gives each further exit of an item to a copy of it, so that a finished pair says how its match ends. */
function withSingleExits(net: MachineNet): MachineNet {
  const items = [...net.items];
  const copies = net.items.map((own, item) => {
    items[item] = own.exits.length > 1 ? { ...own, exits: own.exits.slice(0, 1) } : own;
    return own.exits.slice(1).map((exit) => items.push({ ...own, edges: [], exits: [exit], markers: [] }) - 1);
  });
  if (items.length === net.items.length) return net;
  const withCopies = (item: number) => [item, ...copies[item]];
  return {
    ...net,
    items: items.map((own) => ({
      ...own,
      edges: own.edges.flatMap((edge) => withCopies(edge.to).map((to) => ({ ...edge, to }))),
    })),
    nonterminals: net.nonterminals.map((own) => ({ ...own, starts: own.starts.flatMap(withCopies) })),
  };
}

export function earleyTables(machines: MachineNet): EarleyTables {
  const net = withSingleExits(withStandIns(machines));
  const { items, slots } = net;
  const sets = firstSets(net);
  const { first, follow, nullable } = sets;
  const prediction = predictionOf(net, sets);
  const tails = tailsOf(net, nullable, prediction.passes);
  const endings = items.map(({ exits, point }) => point.label.endings[exits[0]]);
  const beginnings = new Map<number, number[]>();
  const beginningsOf = (slot: number) =>
    getOrAdd(beginnings, slot, () =>
      isCall(net, slot)
        ? unique(slots[slot].flatMap((called) => startsOf(net, called)).flatMap((start) => first.members(start)))
        : slots[slot],
    );

  const steps = items.map(({ edges, markers, symbol }, item) => {
    const own = new Map<number, number>();
    const add = (terminals: number[], step: number) => {
      for (const terminal of terminals) own.set(terminal, (own.get(terminal) ?? 0) | step);
    };
    add(markers, EarleyStep.Read);
    for (const { slot } of edges) add(beginningsOf(slot), EarleyStep.Read);
    for (const to of unique(prediction.passes[item].map((pass) => pass.to)))
      add([...first.members(to), ...(nullable[to] ? follow.members(symbol) : [])], EarleyStep.Pass);
    if (endings[item]) add(follow.members(symbol), EarleyStep.End);
    if (tails.items.has(item))
      add(
        follow.members(symbol).filter((terminal) => !first.has(item, terminal)),
        EarleyStep.OnlyEnd,
      );
    return own;
  });
  return { ...prediction, net, steps, endings, tails };
}
