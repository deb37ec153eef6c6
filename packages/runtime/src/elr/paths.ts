// Follows a match back down the stack, to where it began. core/src/elr/paths.ts has the method.
import { uses } from "../link/directives.ts";
import { moveArcs, movePointers, usualArcs } from "./generated.ts";

/** The arc by which the move led to this position. */
export function arcTo(position: number, move: number): number {
  return uses.multipleTransitions ? moveArcs[move] || followPointer(position, move) : moveArcs[move];
}

function followPointer(position: number, move: number): number {
  const pointers = movePointers[move];
  for (let at = 0; at < pointers.length; at += 2) if (pointers[at] === position) return pointers[at + 1];
  return usualArcs[position];
}
