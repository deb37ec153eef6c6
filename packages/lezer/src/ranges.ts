// The ranges of a document as the one text that the parser reads.
import type { Input } from "@lezer/common";

export interface Range {
  from: number;
  to: number;
}

export class JoinedRanges {
  readonly length: number;
  /** Where the first range starts in the document. A tree's positions count from there. */
  readonly origin: number;
  private readonly input: Input;
  private readonly ranges: readonly Range[];
  /** Where each range starts in the text. */
  private readonly starts: number[] = [];

  constructor(input: Input, ranges: readonly Range[]) {
    this.input = input;
    this.ranges = ranges;
    this.origin = ranges[0].from;
    let length = 0;
    for (const { from, to } of ranges) {
      this.starts.push(length);
      length += to - from;
    }
    this.length = length;
  }

  read(from: number, to: number): string {
    const { ranges, starts } = this;
    let text = "";
    for (let index = this.indexAt(from); index < ranges.length && starts[index] < to; index++) {
      const shift = ranges[index].from - starts[index];
      text += this.input.read(Math.max(from + shift, ranges[index].from), Math.min(to + shift, ranges[index].to));
    }
    return text;
  }

  /** The position in the tree of something that starts at this offset of the text: after any gap there. */
  startIn(offset: number): number {
    return this.starts.length === 1 ? offset : this.positionIn(this.indexAt(offset), offset);
  }

  /** The same for something that ends there: before the gap. */
  endIn(offset: number): number {
    return this.starts.length === 1 ? offset : this.positionIn(this.indexAt(offset - 1), offset);
  }

  /** The first offset of the text that is at or after this position of the document. */
  offsetOf(position: number): number {
    const index = lastAtMost(this.ranges.length, (own) => this.ranges[own].from, position);
    const { from, to } = this.ranges[index];
    return this.starts[index] + Math.max(Math.min(position, to) - from, 0);
  }

  private indexAt(offset: number): number {
    return lastAtMost(this.starts.length, (index) => this.starts[index], offset);
  }

  private positionIn(index: number, offset: number): number {
    return this.ranges[index].from - this.origin + offset - this.starts[index];
  }
}

/** Among so many ascending values, the index of the last that is at most `limit`, or else 0. */
export function lastAtMost(count: number, valueAt: (index: number) => number, limit: number): number {
  let low = 0;
  for (let high = count - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (valueAt(middle) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
