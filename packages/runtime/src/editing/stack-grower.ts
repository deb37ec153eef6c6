// Concrete trees on the LR tables.
import { errorAt } from "../errors.ts";
import {
  completions,
  endsInWord,
  gotoColumns,
  leafKinds,
  leafTypes,
  nodeTypes,
  popCounts,
  reductionTypes,
  stateCount,
  table,
  uses,
  width,
  wordToken,
} from "../generated.ts";
import { odometer } from "../odometer.ts";
import { actionsOf, cellOf, isCrowded, type Stack, stackReadsAsWord } from "../stack.ts";
import { state } from "../state.ts";
import type { Grower } from "./growers.ts";
import { closeNode, type Piece, type Piled, piledTrivia, retypeTop } from "./tree.ts";

type PiledStack = Stack & Piled;

function reducedPile(stack: PiledStack, reduction: number): PiledStack {
  odometer.steps++;
  let below = stack;
  let base = stack.pile ?? null;
  for (let pops = popCounts[reduction]; pops--; below = below.below as PiledStack) base = below.base;
  const next = { state: table[below.state * width + gotoColumns[reduction]], below, pile: stack.pile ?? null, base };
  if (uses.softKeywords) {
    if (endsInWord[reduction]) retypeTop(next, leafTypes[wordToken]);
  }
  if (reductionTypes[reduction]) closeNode(next, nodeTypes[reductionTypes[reduction]]);
  return next;
}

function shiftedPile(below: PiledStack, target: number, token: number, { trivia, leaf }: Piece): PiledStack {
  const base = piledTrivia(below.pile ?? null, trivia);
  const next = { state: target, below, pile: { tree: leaf, under: base, isTrivia: false }, base };
  if (uses.softKeywords) {
    if (leafKinds[token] === 1 && stackReadsAsWord(next)) retypeTop(next, leafTypes[wordToken]);
  }
  return next;
}

function growStacks(frontier: PiledStack[], token: number, piece: Piece): PiledStack[] {
  let pending = frontier;
  if (frontier.length === 1) {
    let stack = frontier[0];
    let cell: number;
    while ((cell = cellOf(stack.state, token)) < 0) stack = reducedPile(stack, ~cell);
    if (cell < stateCount) return cell ? [shiftedPile(stack, cell, token, piece)] : [];
    pending = [stack];
  }
  const shifted: PiledStack[] = [];
  pending = [...pending];
  for (let stack = pending.pop(); stack && !isCrowded(shifted); stack = pending.pop()) {
    for (const action of actionsOf(cellOf(stack.state, token))) {
      if (action > 0) shifted.push(shiftedPile(stack, action, token, piece));
      else pending.push(reducedPile(stack, ~action));
    }
  }
  return shifted;
}

export function stackGrower(): Grower {
  return {
    grow: growStacks,
    pileOf(frontier: PiledStack[], isStrict) {
      if (uses.forks) {
        if (isStrict && frontier.length > 1)
          throw errorAt("ambiguous", state.tokenStart, "The text up to here has more than one parse");
      }
      return frontier[0].pile;
    },
    waysOut(stack: Stack) {
      const ways: [Int32Array, Stack | null][] = [];
      const own = completions[stack.state];
      for (let at = 0; at < own.length; at += 3 + own[at + 2]) {
        let below = stack;
        for (let pops = own[at]; pops--;) below = below.below!;
        const column = own[at + 1];
        ways.push([
          own.subarray(at + 3, at + 3 + own[at + 2]),
          column ? { state: cellOf(below.state, column), below } : null,
        ]);
      }
      return ways;
    },
    footingOf: (stack: Stack) => [stack.below, stack.state],
  };
}
