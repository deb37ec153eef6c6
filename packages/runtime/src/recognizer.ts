// A recognizer is a slow, exact parser that builds nothing and can try a token without taking it. The compiler binds
// these names to those of stack.ts where a parser has LR tables, and else to those of chart.ts.

/** The state after some tokens. It never changes, and is empty once the tokens can begin no sentence. */
export type Frontier = unknown[];

export declare function begin(entry: number): Frontier;

/** The token stands at `state.tokenStart`. */
export declare function advance(frontier: Frontier, token: number): Frontier;

export declare function canFollow(frontier: Frontier, token: number): boolean;

/** The frontier before the token that the driver is scanning. */
export declare function currentFrontier(): Frontier;

/** Whether a member of a frontier took a soft keyword as a word. */
export declare function readsAsWord(member: unknown): boolean;

/** The innermost unfinished match that every way on would have: an index into `ruleNames`, and where it began. */
export declare function openRule(frontier: Frontier): [name: number, start: number] | undefined;
