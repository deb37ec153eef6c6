// What core/src/emit/descent writes, besides a procedure for each rule.

/** Scans the first token, and calls the procedure of an entry. */
export declare function descend(entry: number): unknown;
