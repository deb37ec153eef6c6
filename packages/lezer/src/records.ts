// The finished subtrees that wait for their parents, children first, and how they are packed into Lezer's buffers.
import { type NodeSet, type Tree, TreeBuffer } from "@lezer/common";
import { joinedRuns, Run } from "./runs.ts";

/**
 * A record is four numbers. `Size` counts it and its descendants, which are the records before it. A `Type` below 0 is
 * the complement of an index into a list of trees.
 */
export const Field = { Type: 0, Start: 1, End: 2, Size: 3, Count: 4 } as const;

/** A buffer's offsets and indexes have 16 bits. No record that goes into one is longer or larger than these. */
export const longestRecord = 16_384;
export const largestRecord = 4096;

export interface Children {
  children: (Tree | TreeBuffer)[];
  positions: number[];
}

export interface Packing {
  records: Int32Array;
  trees: Tree[];
  nodeSet: NodeSet;
  /** Neighbours share a buffer up to this length. */
  sharedLength: number;
}

/** The records from `first` up to `limit` as the children of a node that starts at `origin`. */
export function packChildren(packing: Packing, first: number, limit: number, origin: number): Children {
  const { records, trees, nodeSet, sharedLength } = packing;
  const children: Children["children"] = [];
  const positions: number[] = [];
  const isRun = (index: number) =>
    records[index * Field.Count] < 0 && trees[~records[index * Field.Count]] instanceof Run;
  for (let to = limit; to > first;) {
    const last = (to - 1) * Field.Count;
    const end = records[last + Field.End];
    let start = records[last + Field.Start];
    let from = to - records[last + Field.Size];
    if (isRun(from)) {
      while (from > first && isRun(from - 1)) from--;
      start = records[from * Field.Count + Field.Start];
      const runs: Run[] = [];
      for (let index = from; index < to; index++) runs.push(trees[~records[index * Field.Count]] as Run);
      children.push(joinedRuns(runs));
    } else if (records[last] < 0) {
      children.push(trees[~records[last]]);
    } else {
      while (from > first && to - from < largestRecord) {
        const before = (from - 1) * Field.Count;
        if (records[before] < 0 || end - records[before + Field.Start] > sharedLength) break;
        start = records[before + Field.Start];
        from -= records[before + Field.Size];
      }
      children.push(new TreeBuffer(inPrefixOrder(records, from, to, start), end - start, nodeSet));
    }
    positions.push(start - origin);
    to = from;
  }
  // A copy has no room to grow.
  return { children: children.reverse().slice(), positions: positions.reverse().slice() };
}

/** By depth, the first record of each ancestor of the one at hand. */
const ancestors = new Int32Array(largestRecord + 1);

/** A node comes after as many others as there are records before its first, and ancestors above it. */
function inPrefixOrder(records: Int32Array, from: number, to: number, origin: number): Uint16Array {
  const buffer = new Uint16Array((to - from) * 4);
  for (let index = to - 1, depth = 0; index >= from; index--) {
    const record = index * Field.Count;
    const size = records[record + Field.Size];
    while (depth && ancestors[depth - 1] > index) depth--;
    const at = (index - size + 1 - from + depth) * 4;
    buffer[at] = records[record];
    buffer[at + 1] = records[record + Field.Start] - origin;
    buffer[at + 2] = records[record + Field.End] - origin;
    buffer[at + 3] = at + size * 4;
    if (size > 1) ancestors[depth++] = index - size + 1;
  }
  return buffer;
}
