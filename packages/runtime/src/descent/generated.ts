// What core/src/emit/descent writes, besides a procedure for each rule.

/** Scans the first token, and calls the procedure of an entry. */
export declare function descend(entry: number): unknown;

/** With `uses.byCharacter`: takes the token that ends at `end`, or fails if that is negative. Skips, and gives `descent.token`. */
export declare function shiftTo(end: number): number;
