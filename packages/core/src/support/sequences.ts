/** Interns lists of small integers by a hash, which spares the string that `interner` would need for each. */
export class Sequences {
  readonly values: number[][] = [];
  /** The lists with one hash form a chain, from the latest back. */
  private readonly latest = new Map<number, number>();
  private readonly earlier: number[] = [];

  /** The index in `values` of the first `length` numbers. A new list is copied, so the caller may reuse its array. */
  add(numbers: number[], length = numbers.length): number {
    let hash = length;
    for (let at = 0; at < length; at++) hash = (Math.imul(hash, 0x2c9277b5) + numbers[at] + (hash >> 15)) & 0x3fffffff;
    const head = this.latest.get(hash) ?? -1;
    for (let index = head; index >= 0; index = this.earlier[index]) {
      const known = this.values[index];
      let at = known.length === length ? 0 : -1;
      while (at >= 0 && at < length && known[at] === numbers[at]) at++;
      if (at === length) return index;
    }
    this.latest.set(hash, this.values.length);
    this.earlier.push(head);
    return this.values.push(numbers.slice(0, length)) - 1;
  }
}
