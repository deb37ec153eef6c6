// What core/src/emit/errors writes.

/** By token, its name in `expected`; empty if it is never listed. */
export declare const tokenLabels: string[];

/** The names of rules and nodes that messages mention. Index 0 stands for none. */
export declare const ruleNames: string[];
