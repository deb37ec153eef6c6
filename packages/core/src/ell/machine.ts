// Builds a rule's deterministic machine, and checks the ELL(1) condition: the guide sets that leave a state are
// disjoint.
// Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined", Definition 4.9 and Property 4.11.
import type { Alternative, Rule } from "../grammar/model.ts";
import { LimitExceeded, limits } from "../limits.ts";
import type { FlowNode, FlowStep } from "../net/flow.ts";
import type { Guides } from "../net/guides.ts";
import { type Source, type EpsilonPath, epsilonPathFinder } from "../net/epsilon-paths.ts";
import { type Bits, bitsOf, membersOf, unionOf } from "../support/bits.ts";
import { addTo, groupBy, interner, numbering } from "../support/collections.ts";

/**
 * An epsilon path from one of a state's positions to the next step or the end. `guide` holds the tokens that allow it.
 */
export interface Departure extends Source {
  alternative: Alternative;
  to: FlowNode;
  guide: Bits;
}

export interface Transition {
  guide: Bits;
  /** They all read the same symbol, or there is one that runs a mid-rule action or ends the rule. */
  departures: Departure[];
  /** -1 at the end. */
  target: number;
}

export type Machine = Transition[][];

/** Two departures whose guide sets share a token. */
export interface Overlap {
  departures: [Departure, Departure];
  token: number;
}

/** Steps with the same `symbolOf` are one call. */
export function determinize(rule: Rule, guides: Guides, symbolOf: (call: FlowStep) => unknown): Machine | Overlap {
  const pathsFrom = epsilonPathFinder();
  const idOf = numbering<FlowNode>();
  const states = interner<{ alternative: Alternative; from: FlowNode; after: FlowNode | null }[]>((positions) =>
    positions.map(({ after }) => after && idOf(after)).join(),
  );
  states.add(
    rule.alternatives.map((alternative) => ({ alternative, from: guides.flowOf(alternative).start, after: null })),
  );
  const guideOf = ({ restrictions, to }: EpsilonPath) =>
    restrictions.reduce((bits, restriction) => bits & guides.allowedBy(restriction), guides.guide(to, rule));

  const machine: Machine = [];
  for (const positions of states.values) {
    if (machine.length > limits.machineStates)
      throw new LimitExceeded(rule.place, `The machine of ${rule.name} grows past ${limits.machineStates} states.`);
    const departures = positions
      .flatMap(({ alternative, from }, itemIndex) =>
        pathsFrom(from, alternative).map((path): Departure => ({
          ...path,
          alternative,
          itemIndex,
          guide: guideOf(path),
        })),
      )
      .filter(({ guide }) => guide);

    const byToken = new Map<number, number[]>();
    const others: Departure[] = [];
    departures.forEach((departure, index) => {
      if (departure.to.kind !== "step" || departure.to.expr.kind !== "token") others.push(departure);
      else for (const token of membersOf(departure.guide)) addTo(byToken, token, index);
    });
    const reads = [...groupBy(byToken, ([, indexes]) => indexes.join()).values()].map((tokens) => ({
      guide: bitsOf(tokens.map(([token]) => token)),
      departures: tokens[0][1].map((index) => departures[index]),
    }));
    const isCall = (node: FlowNode): node is FlowStep => node.kind === "step" && node.expr.kind === "rule";
    const rest = [...groupBy(others, (other) => (isCall(other.to) ? symbolOf(other.to) : other)).values()];
    const groups = [
      ...reads,
      ...rest.map((own) => ({ guide: unionOf(own.map(({ guide }) => guide)), departures: own })),
    ];

    const overlap = findOverlap(groups, guides.guide, rule);
    if (overlap) return overlap;
    machine.push(
      groups.map((group) => {
        const next = group.departures.flatMap(({ alternative, to }) =>
          to.kind === "step" ? [{ alternative, from: to.next, after: to }] : [],
        );
        return { ...group, target: next.length ? states.add(next) : -1 };
      }),
    );
  }
  return machine;
}

function findOverlap(groups: Omit<Transition, "target">[], guide: Guides["guide"], rule: Rule): Overlap | null {
  const between = (first: Departure[], second: Departure[], shared: Bits): Overlap => {
    const [token] = membersOf(shared);
    const taking = (departures: Departure[]) => departures.find((own) => own.guide & bitsOf([token]))!;
    return { departures: [taking(first), taking(second)], token };
  };
  let taken = 0n;
  for (const { guide: own, departures } of groups) {
    if (taken & own) {
      const earlier = groups.find((other) => other.guide & own)!;
      return between(earlier.departures, departures, earlier.guide & own);
    }
    taken |= own;
    // Two epsilon paths to one item are an ambiguity: nothing later tells them apart.
    for (const [first, second] of groupBy(departures, ({ to }) => to).values())
      if (second)
        return { departures: [first, second], token: membersOf(first.guide & second.guide)[0] ?? membersOf(own)[0] };
    // After a call, a restriction before it could no longer be checked.
    const narrowed = departures.find(
      ({ to, guide: allowed }) => to.kind === "step" && to.expr.kind === "rule" && (guide(to, rule) & own) !== allowed,
    );
    if (narrowed)
      return {
        departures: [narrowed, departures.find((other) => other !== narrowed)!],
        token: membersOf(narrowed.guide)[0],
      };
  }
  return null;
}
