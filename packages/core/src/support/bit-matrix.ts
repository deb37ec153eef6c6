/** Many sets of small integers in one buffer, a row each. */
export class BitMatrix {
  private readonly words: number;
  private rows: number;
  private bits: Int32Array;

  constructor(rows: number, columns: number) {
    this.rows = rows;
    this.words = (columns + 31) >> 5;
    this.bits = new Int32Array(rows * this.words);
  }

  /** Gives the first of the new rows. */
  addRows(count: number): number {
    this.rows += count;
    if (this.rows * this.words > this.bits.length) {
      const larger = new Int32Array(2 * this.rows * this.words);
      larger.set(this.bits);
      this.bits = larger;
    }
    return this.rows - count;
  }

  add(row: number, column: number): void {
    this.bits[row * this.words + (column >> 5)] |= 1 << column;
  }

  has(row: number, column: number): boolean {
    return (this.bits[row * this.words + (column >> 5)] & (1 << column)) !== 0;
  }

  /** Adds a row of `other` to a row of this one, and tells whether it grew. */
  union(row: number, other: BitMatrix, otherRow: number): boolean {
    const { bits, words } = this;
    const added = other.bits;
    let grew = 0;
    for (let i = row * words, j = otherRow * words, end = i + words; i < end; i++, j++) {
      grew |= added[j] & ~bits[i];
      bits[i] |= added[j];
    }
    return grew !== 0;
  }

  intersects(row: number, other: BitMatrix, otherRow: number): boolean {
    for (let i = 0; i < this.words; i++) {
      if (this.bits[row * this.words + i] & other.bits[otherRow * this.words + i]) return true;
    }
    return false;
  }

  members(row: number): number[] {
    const members: number[] = [];
    for (let i = 0; i < this.words; i++) {
      for (let word = this.bits[row * this.words + i]; word; word &= word - 1) {
        members.push(i * 32 + 31 - Math.clz32(word & -word));
      }
    }
    return members;
  }

  /** Grows the rows until each includes all that flow into it. `flows` holds pairs: from, to, from, to, … */
  propagate(flows: number[]): void {
    const firstFlow = new Int32Array(this.rows).fill(-1);
    const nextFlow = new Int32Array(flows.length / 2);
    for (let i = 0; i < nextFlow.length; i++) {
      nextFlow[i] = firstFlow[flows[2 * i]];
      firstFlow[flows[2 * i]] = i;
    }
    const stale = new Uint8Array(this.rows).fill(1);
    const queue = new Int32Array(this.rows + 1);
    for (let row = 0; row < this.rows; row++) queue[row] = row;
    for (let head = 0, tail = this.rows; head !== tail; head = (head + 1) % queue.length) {
      const from = queue[head];
      stale[from] = 0;
      for (let i = firstFlow[from]; i >= 0; i = nextFlow[i]) {
        const to = flows[2 * i + 1];
        if (!this.union(to, this, from) || stale[to]) continue;
        stale[to] = 1;
        queue[tail] = to;
        tail = (tail + 1) % queue.length;
      }
    }
  }
}
