// A rule's machine as a person would draw it: by the subset construction, then Moore's partition refinement.
import type { Lexicon } from "../grammar/model.ts";
import type { Position } from "../net/machines.ts";
import type { Point, Skeleton } from "../net/model.ts";
import { addTo, ascending, interner, numbering, unique } from "../support/collections.ts";
import type { Machine } from "./model.ts";
import { tokensShown } from "../grammar/lexicon.ts";

const maxStates = 500;

function determinize({ starts }: Skeleton<Position>, lexicon: Lexicon): Machine | null {
  const idOf = numbering<Point<Position>>();
  const subsets = interner<Point<Position>[]>((points) => points.map(idOf).sort(ascending).join());
  subsets.add(starts);
  const machine: Machine = [];
  for (const points of subsets.values) {
    if (machine.length === maxStates) return null;
    const moves = new Map<string, Point<Position>[]>();
    for (const { step, to } of points.flatMap(({ arcs }) => arcs)) {
      const labels =
        "tokens" in step ? tokensShown(step.tokens, lexicon).map(({ label }) => label) : [step.callee.rule!.name];
      for (const label of labels) addTo(moves, label, to);
    }
    machine.push({
      final: points.some(({ exits }) => exits.length),
      arcs: [...moves].map(([label, targets]) => [label, subsets.add(unique(targets))]),
    });
  }
  return machine;
}

function minimize(machine: Machine): Machine {
  let blocks = machine.map(() => 0);
  for (let count = 0; count < new Set(blocks).size;) {
    count = new Set(blocks).size;
    const blockOf = numbering<string>();
    blocks = machine.map(({ final, arcs }) =>
      blockOf(JSON.stringify([final, arcs.map(([label, to]) => `${blocks[to]} ${label}`).sort()])),
    );
  }
  return unique(blocks).map((block) => {
    const { final, arcs } = machine[blocks.indexOf(block)];
    return { final, arcs: arcs.map(([label, to]) => [label, blocks[to]]) };
  });
}

/** Null if it is too large to be worth drawing. The skeleton must have no mid-rule actions. */
export function minimalMachine(skeleton: Skeleton<Position>, lexicon: Lexicon): Machine | null {
  const machine = determinize(skeleton, lexicon);
  return machine && minimize(machine);
}
