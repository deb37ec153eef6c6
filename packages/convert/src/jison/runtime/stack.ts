// What an action sees of the parser's stack: `@1`, `@$` and `$0`.

export interface Location {
  first_line: number;
  last_line: number;
  first_column: number;
  last_column: number;
  range?: [number, number];
}

/** Few places are ever looked at, so an entry holds only the places that it begins and ends with. */
export class Stack {
  values: unknown[] = [];
  firsts: Location[] = [];
  lasts: Location[] = [];
  /** An entry's own place, if it is a token's or has been asked for. */
  made: (Location | null)[] = [];
  /** Where the alternative that is being reduced begins, and what is left of its first item, which stood there. */
  slot = 0;
  firstOfFirst: Location | null = null;
  lastOfFirst: Location | null = null;
  madeOfFirst: Location | null = null;

  place(slot: number, location: Location): void {
    this.firsts[slot] = this.lasts[slot] = this.made[slot] = location;
  }

  reduce?(slot: number, count: number, values: unknown[]): void {
    const { firsts, lasts, made } = this;
    // An empty alternative has the place of the symbol before it.
    if (count === 0) firsts[slot] = firsts[slot - 1];
    this.values = values;
    this.slot = slot;
    this.firstOfFirst = firsts[slot];
    this.lastOfFirst = lasts[slot];
    this.madeOfFirst = made[slot];
    lasts[slot] = lasts[slot + count - 1];
    made[slot] = null;
  }

  /** `@$` */
  get location(): Location {
    const { slot } = this;
    // What the action changes in it counts for the alternatives around this one.
    return (this.made[slot] ??= this.firsts[slot] = this.lasts[slot] = spanning(this.firsts[slot], this.lasts[slot]));
  }

  set location(location: Location) {
    this.place(this.slot, location);
  }

  /** `@1`, `@2` and so on. */
  at(position: number): Location {
    const slot = this.slot + position - 1;
    if (position === 1) return (this.madeOfFirst ??= spanning(this.firstOfFirst!, this.lastOfFirst!));
    return (this.made[slot] ??= spanning(this.firsts[slot], this.lasts[slot]));
  }

  /** `$0`, `$-1` and so on. */
  value(position: number): unknown {
    return this.values[this.slot + position - 1];
  }
}

function spanning(first: Location, last: Location): Location {
  const location: Location = {
    first_line: first.first_line,
    last_line: last.last_line,
    first_column: first.first_column,
    last_column: last.last_column,
  };
  if (first.range) location.range = [first.range[0], last.range![1]];
  return location;
}
