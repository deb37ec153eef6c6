// What core/src/emit/parse writes.

/** The entry rules. An entry is known by its index here. */
export declare const entryNames: string[];

/** The engine's driver: parses the current input, and gives its value. */
export declare function run(entry: number): unknown;
