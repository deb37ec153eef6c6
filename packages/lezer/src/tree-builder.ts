// Builds a Lezer tree, children first. A node is a record until it is too long for a buffer, or holds one that is.
import { errorType } from "@gramloom/runtime/encodings";
import type { Builder, Memo, Reusable } from "@gramloom/runtime/incremental";
import { type NodeSet, NodeType, Tree, type TreeFragment } from "@lezer/common";
import { OldRuns } from "./old-runs.ts";
import type { JoinedRanges } from "./ranges.ts";
import { Field, largestRecord, longestRecord, packChildren, type Packing } from "./records.ts";
import { Branch, Run } from "./runs.ts";

export interface TreeShapes {
  nodeSet: NodeSet;
  /** The types from this one on are nodes, and those before it tokens. */
  rootType: number;
  /** By type: whether it is left out where it holds nothing but one node. */
  passesOn: Uint8Array;
  bufferLength: number;
}

/** Lezer and CodeMirror walk trees by recursion, so nodes are left out above this many levels. */
const tallest = 600;
/** Dropped tokens are held back anew with each that follows, so there is a limit to them. */
const mostHeld = 256;

/** To allocate the records would take a tenth of a short reparse, so a finished builder leaves them to the next. */
const usualRecords = 4096;
const spare: Int32Array[] = [];

export class TreeBuilder implements Builder, Packing {
  count = 0;
  records: Int32Array = spare.pop() ?? new Int32Array(usualRecords * Field.Count);
  readonly trees: Tree[] = [];
  readonly nodeSet: NodeSet;
  readonly sharedLength: number;
  /** The last record that is a tree, and the last that is one of the `tallest`. */
  private lastTree = -1;
  private lastTallest = -1;
  private held: Int32Array | null = null;
  private readonly shapes: TreeShapes;
  private readonly text: JoinedRanges;
  private readonly old: OldRuns;

  constructor(shapes: TreeShapes, text: JoinedRanges, fragments: readonly TreeFragment[]) {
    this.shapes = shapes;
    this.nodeSet = shapes.nodeSet;
    this.sharedLength = 3 * shapes.bufferLength;
    this.text = text;
    this.old = new OldRuns(fragments, text, shapes.nodeSet.types[shapes.rootType]);
  }

  leaf(type: number, start: number, end: number): number {
    if (this.held) this.release();
    const to = this.text.endIn(end);
    const from = start < end ? this.text.startIn(start) : to;
    if (to - from > longestRecord) return this.addTree(new Tree(this.nodeSet.types[type], [], [], to - from), from);
    return this.add(type, from, to, 1);
  }

  missing(at: number): number {
    if (this.held) this.release();
    const last = (this.count - 1) * Field.Count;
    const isThere =
      last >= 0 && this.records[last] === errorType && this.records[last + Field.Start] === this.text.endIn(at);
    return isThere ? -1 : this.leaf(errorType, at, at);
  }

  holdBack(mark: number): void {
    if (this.count - mark <= mostHeld && mark > this.lastTree) this.held = this.takeFrom(mark);
  }

  retype(mark: number, type: number): void {
    if (this.records[mark * Field.Count] > errorType) this.records[mark * Field.Count] = type;
  }

  close(type: number, mark: number): void {
    const { records, count, shapes } = this;
    const last = (count - 1) * Field.Count;
    if (shapes.passesOn[type] && records[last + Field.Size] === count - mark && this.typeAt(last) > shapes.rootType)
      return;
    const start = records[mark * Field.Count + Field.Start];
    const end = records[last + Field.End];
    if (end - start < shapes.bufferLength && mark > this.lastTree && count - mark < largestRecord)
      this.add(type, start, end, count - mark + 1);
    else if (mark > this.lastTallest) this.closeAsTree(type, mark, start, end);
  }

  closeBefore(type: number, mark: number, limit: number): void {
    const { count, lastTree, lastTallest } = this;
    if (limit === count) return this.close(type, mark);
    const later = this.takeFrom(limit);
    this.close(type, mark);
    const shift = this.count - limit;
    this.addAll(later);
    if (lastTree >= limit) this.lastTree = lastTree + shift;
    if (lastTallest >= limit) this.lastTallest = lastTallest + shift;
  }

  seal(mark: number, start: number, memo: Memo): void {
    const from = this.text.endIn(start);
    const { children, positions } = packChildren(this, mark, this.count, from);
    this.count = mark;
    this.addTree(new Run(children, positions, this.text.endIn(start + memo.length) - from, memo, 0), from);
  }

  nextRun(at: number): number {
    return this.old.next(at);
  }

  findRun(at: number, fits: (memo: Memo) => boolean): Run | null {
    return this.old.find(at, fits);
  }

  reuse(run: Reusable, at: number): void {
    this.addTree(run as Run, this.text.endIn(at));
  }

  /** The root, which ends at this offset. The entry rule's own node is merged into it, if it has the same name. */
  finish(end: number): Tree {
    const { records, trees, shapes } = this;
    const { types } = this.nodeSet;
    const root = types[shapes.rootType];
    let own = this.count - 1;
    const isTrivia = ({ isSkipped, isError }: NodeType) => isSkipped || isError;
    while (own >= 0 && isTrivia(types[this.typeAt(own * Field.Count)])) own -= records[own * Field.Count + Field.Size];
    const record = own * Field.Count;
    if (own >= 0 && types[this.typeAt(record)].name === root.name) {
      if (records[record] < 0) {
        const { children, positions, length } = trees[~records[record]];
        trees[~records[record]] = new Tree(NodeType.none, children, positions, length);
      } else {
        records.copyWithin(record, record + Field.Count, this.count-- * Field.Count);
      }
    }
    if (this.held) this.release();
    const { children, positions } = packChildren(this, 0, this.count, 0);
    if (!spare.length && this.records.length === usualRecords * Field.Count) spare.push(this.records);
    return new Tree(root, children, positions, this.text.endIn(end));
  }

  /** A run has the type of an error here. */
  private typeAt(record: number): number {
    const type = this.records[record];
    return type < 0 ? this.trees[~type].type.id : type;
  }

  private closeAsTree(type: number, mark: number, start: number, end: number): void {
    const { children, positions } = packChildren(this, mark, this.count, start);
    this.count = mark;
    this.addTree(new Branch(this.nodeSet.types[type], children, positions, end - start), start);
  }

  private addTree(tree: Tree, start: number): number {
    const index = this.trees.push(tree) - 1;
    if (tree instanceof Branch && tree.height >= tallest) this.lastTallest = this.count;
    return (this.lastTree = this.add(~index, start, start + tree.length, 1));
  }

  private add(type: number, start: number, end: number, size: number): number {
    const at = this.count * Field.Count;
    if (at === this.records.length) this.grow();
    const { records } = this;
    records[at] = type;
    records[at + Field.Start] = start;
    records[at + Field.End] = end;
    records[at + Field.Size] = size;
    return this.count++;
  }

  private takeFrom(mark: number): Int32Array {
    const taken = this.records.slice(mark * Field.Count, this.count * Field.Count);
    this.count = mark;
    return taken;
  }

  private addAll(records: Int32Array): void {
    for (let at = 0; at < records.length; at += Field.Count)
      this.add(records[at], records[at + Field.Start], records[at + Field.End], records[at + Field.Size]);
  }

  private release(): void {
    this.addAll(this.held!);
    this.held = null;
  }

  private grow(): void {
    const records = new Int32Array(2 * this.records.length);
    records.set(this.records);
    this.records = records;
  }
}
