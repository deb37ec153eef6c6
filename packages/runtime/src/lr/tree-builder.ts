// Builds concrete trees on the LR table: the recognizer's steps, on stacks that carry their nodes.
import { nodeTypes } from "../editing/generated.ts";
import { closeNode, type Lexeme, pushTrivia, type WithNodes } from "../editing/node-stack.ts";
import { noteWord, retypeWords } from "../editing/soft-keywords.ts";
import type { TreeBuilder } from "../editing/tree-builder.ts";
import { reductionOf } from "../encodings.ts";
import { errorAt } from "../errors/parse-error.ts";
import { uses } from "../link/directives.ts";
import { stepCounter } from "../recognizer/step-counter.ts";
import { scanner } from "../scanner/state.ts";
import {
  entryStates,
  gotoColumns,
  popCounts,
  reductionNodeTypes,
  reductionWords,
  stateClosers,
  stateCount,
  table,
  width,
} from "./generated.ts";
import { hasTooManyStacks } from "./recognizer.ts";
import type { Stack } from "./stack.ts";
import { actionsOf, cellOf } from "./table.ts";

type TreeStack = Stack & WithNodes;

function reducedWithNode(stack: TreeStack, reduction: number): TreeStack {
  stepCounter.steps++;
  let below = stack;
  let base = stack.nodes ?? null;
  let start = scanner.tokenStart;
  for (let pops = popCounts[reduction]; pops--; below = below.below as TreeStack) {
    base = below.base;
    start = below.start!;
  }
  const state = table[below.state * width + gotoColumns[reduction]];
  const next = { state, below, start, nodes: stack.nodes ?? null, base, words: stack.words };
  if (uses.softKeywords) {
    for (const depth of reductionWords[reduction]) {
      let read = stack;
      for (let left = depth; left--;) read = read.below as TreeStack;
      noteWord(next, read);
    }
  }
  if (reductionNodeTypes[reduction]) closeNode(next, nodeTypes[reductionNodeTypes[reduction]]);
  return next;
}

function shiftedWithLeaf(below: TreeStack, target: number, { trivia, leaf }: Lexeme): TreeStack {
  const base = pushTrivia(below.nodes ?? null, trivia);
  const nodes = { tree: leaf, under: base, isTrivia: false };
  return { state: target, below, start: scanner.tokenStart, nodes, base, words: below.words };
}

function advanceTreeStacks(frontier: TreeStack[], token: number, lexeme: Lexeme): TreeStack[] {
  let pending = frontier;
  if (frontier.length === 1) {
    let stack = frontier[0];
    let cell: number;
    while ((cell = cellOf(stack.state, token)) < 0) stack = reducedWithNode(stack, reductionOf(cell));
    if (cell < stateCount) return cell ? [shiftedWithLeaf(stack, cell, lexeme)] : [];
    pending = [stack];
  }
  const shifted: TreeStack[] = [];
  pending = [...pending];
  for (let stack = pending.pop(); stack; stack = pending.pop()) {
    if (uses.forks && hasTooManyStacks(shifted)) break;
    for (const action of actionsOf(cellOf(stack.state, token))) {
      if (action > 0) shifted.push(shiftedWithLeaf(stack, action, lexeme));
      else pending.push(reducedWithNode(stack, reductionOf(action)));
    }
  }
  return shifted;
}

export function lrTreeBuilder(): TreeBuilder {
  return {
    advance: advanceTreeStacks,
    nodesOf(frontier: TreeStack[], isStrict) {
      if (uses.forks && isStrict && frontier.length > 1)
        throw errorAt("ambiguous", scanner.tokenStart, "The text up to here has more than one parse");
      if (uses.softKeywords) retypeWords(frontier[0]);
      return frontier[0].nodes;
    },
    closersOf(stack: Stack) {
      const closers: [Int32Array, Stack | null, isReturn?: boolean][] = [];
      const own = stateClosers[stack.state];
      for (let at = 0; at < own.length; at += 3 + own[at + 2]) {
        let below = stack;
        for (let pops = own[at]; pops--;) below = below.below!;
        const column = own[at + 1];
        closers.push([
          own.subarray(at + 3, at + 3 + own[at + 2]),
          column ? { state: cellOf(below.state, column), below } : null,
        ]);
        if (uses.recur && entryStates.includes(stack.below?.state ?? -1)) closers.at(-1)![2] = own[at] === 2;
      }
      return closers;
    },
    partsOf: (stack: Stack) => [stack.below, stack.state],
  };
}
