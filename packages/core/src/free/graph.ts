// Finds the positions where a mid-rule action may not stand. For a state and a token, a graph leads from the kernel
// items through the predicted ones to the actions on that token. A position on it must dominate those actions, and must
// not derive itself.
// The two conditions are from Ouyang, Wu and Wang, "Locating Free Positions in LR(k) Grammars", §3. The paper's one
// merged graph for each state is not built.
import type { Restriction } from "../grammar/model.ts";
import { buildAutomaton } from "../lr/automaton.ts";
import { mergedLookaheads } from "../lr/lookaheads.ts";
import { firstSets } from "../net/first.ts";
import type { MachineNet } from "../net/machines.ts";
import { isCall, startsOf } from "../net/model.ts";
import type { Bits } from "../support/bits.ts";
import { addTo, getOrAdd, range } from "../support/collections.ts";

/** The positions on some path from a node to an action, and those on all: its dominators. */
interface Paths {
  some: Bits;
  all: Bits;
}

export interface ForbiddenPositions {
  /** Forbidden at any lookahead. */
  selfDeriving: Bits;
  /** Forbidden with one token of lookahead. */
  conflicting: Bits;
  /** Forbidden only if two kernel items have a lookahead on the same stack, which LALR(1) states do not tell. */
  undecided: Bits;
}

function join(paths: Paths[]): Paths {
  return paths.reduce((a, b) => ({ some: a.some | b.some, all: a.all & b.all }), { some: 0n, all: -1n });
}

/** The positions that are on some of the paths but not on all. */
function bypassed(paths: Paths[]): Bits {
  const { some, all } = join(paths);
  return some & ~all;
}

/** Positions stand in the net as restrictions that forbid nothing. `positionsOf` gives the bit of each. */
export function findForbiddenPositions(
  net: MachineNet,
  positionsOf: (restrictions: Restriction[]) => Bits,
): ForbiddenPositions {
  const { items, slots } = net;
  const sets = firstSets(net);
  const { first, nullable } = sets;
  const states = buildAutomaton(net, sets);
  const { firstRows, lookaheads } = mergedLookaheads(net, sets, states);
  const positionsAt = items.map(({ point }) => ({
    arcs: point.arcs.map(({ restrictions }) => positionsOf(restrictions)),
    exits: point.exits.map(({ restrictions }) => positionsOf(restrictions)),
  }));
  const stateIds = range(states.length);
  const forbidden: ForbiddenPositions = { selfDeriving: 0n, conflicting: 0n, undecided: 0n };

  for (let token = 0; token < net.grammar.lexicon.tokens.length; token++) {
    // A node is an item, and whether the token can follow its machine on this path. What lies below a node is the same
    // in every state, so the graphs share it.
    const nodeOf = (item: number, follows: boolean) => 2 * item + +(follows && nullable[item] === 1);
    const leadsOn = (node: number) => node % 2 === 1 || first.has(node >> 1, token);
    const arcs = new Map<number, { passed: Bits; to: number | null }[]>();
    const arcsOf = (node: number) =>
      getOrAdd(arcs, node, () => {
        const [item, follows] = [node >> 1, node % 2 === 1];
        const finals = follows
          ? items[item].exits.map((exit) => ({ passed: positionsAt[item].exits[exit], to: null }))
          : [];
        const onward = items[item].edges.flatMap(({ slot, to, arc }): { passed: Bits; to: number | null }[] => {
          const passed = positionsAt[item].arcs[arc];
          if (!isCall(net, slot)) return slots[slot].includes(token) ? [{ passed, to: null }] : [];
          const callees = slots[slot].map((symbol) => nodeOf(startsOf(net, symbol)[0], leadsOn(nodeOf(to, follows))));
          return callees.filter(leadsOn).map((callee) => ({ passed, to: callee }));
        });
        return [...finals, ...onward];
      });
    const mergedNode = (state: number, index: number) =>
      nodeOf(states[state].kernel[index], lookaheads.has(firstRows[state] + index, token));
    // Most states have no action on most tokens.
    const kernels = stateIds
      .filter((state) => states[state].kernel.some((_, index) => leadsOn(mergedNode(state, index))))
      .map((state) =>
        states[state].kernel.map((item, index) => ({ own: nodeOf(item, false), merged: mergedNode(state, index) })),
      );
    const nodes = new Set(
      kernels
        .flat()
        .flatMap(({ own, merged }) => [own, merged])
        .filter(leadsOn),
    );
    const sources = new Map<number, number[]>();
    for (const node of nodes) {
      for (const { to } of arcsOf(node)) {
        if (to === null) continue;
        nodes.add(to);
        addTo(sources, to, node);
      }
    }

    const known = new Map<number, Paths>();
    const pathsFrom = (node: number | null) => (node === null ? { some: 0n, all: 0n } : (known.get(node) ?? join([])));
    const stale = new Set([...nodes].reverse());
    for (const node of stale) {
      stale.delete(node);
      const before = pathsFrom(node);
      const now = join(
        arcsOf(node).map(({ passed, to }) => ({ some: passed | pathsFrom(to).some, all: passed | pathsFrom(to).all })),
      );
      known.set(node, now);
      if (now.some !== before.some || now.all !== before.all)
        for (const source of sources.get(node) ?? []) stale.add(source);
    }
    for (const node of nodes)
      for (const { passed, to } of arcsOf(node)) forbidden.selfDeriving |= passed & pathsFrom(to).some;
    for (const kernel of kernels) {
      const own = kernel.map((node) => pathsFrom(node.own));
      const inherited = kernel.filter((node) => node.merged !== node.own).map(({ merged }) => pathsFrom(merged));
      forbidden.conflicting |= bypassed(own);
      for (const paths of inherited) forbidden.conflicting |= bypassed([...own, paths]);
      forbidden.undecided |= bypassed(inherited);
    }
  }
  return forbidden;
}
