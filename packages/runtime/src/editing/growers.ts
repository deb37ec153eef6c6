// What the exports for editors need of a recognizer beyond recognizer.ts. The compiler binds these names as it does those.
import type { Frontier } from "../recognizer.ts";
import type { Piece, Pile } from "./tree.ts";

export interface Grower {
  /** `advance`, but building the tree. */
  grow(frontier: Frontier, token: number, piece: Piece): Frontier;
  /** After the end of input: the entry's node, with the trivia around it and an empty leaf on top. */
  pileOf(frontier: Frontier, isStrict: boolean): Pile | null;
  /** The ways to finish the innermost matches of a member of a frontier, each with the member after it, if any. */
  waysOut(member: unknown): [tokens: Int32Array, next: unknown][];
  /** What a member rests on, and what tells it from others that rest on the same. */
  footingOf(member: unknown): [below: unknown, top: unknown];
}

export declare function newGrower(): Grower;
