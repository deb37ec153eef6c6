// A recognizer is a slow, exact parser that builds nothing and can try a token without taking it. It explains errors,
// answers the scanner's trials, and serves recovery and completion. There is one in lr/, one in graph/ and one in earley/.

/**
 * A recognizer's state after some tokens: the parses that are still possible, such as LR stacks. It is never changed,
 * and is empty once the tokens can begin no sentence.
 */
export type Frontier<Member = unknown> = Member[];

/** A match of a rule that has begun: where, its index in `ruleNames`, and that in `symbolSets` of what can come next. */
export type Match = [start: number, name: number, next: number];

export interface Recognizer<Member = unknown> {
  /** The frontier before the first token. */
  begin(entry: number): Frontier<Member>;
  /** The frontier after the token, which stands at `scanner.tokenStart`. */
  advance(frontier: Frontier<Member>, token: number): Frontier<Member>;
  /** Whether `advance` would leave any parse. */
  canFollow(frontier: Frontier<Member>, token: number): boolean;
  /** Whether this parse took its last token, a soft keyword, as a word. */
  readsAsWord(member: Member): boolean;
  /**
   * The matches that the next token could go on with: those that the last token is in, and the callers of each that can
   * end here. With `uses.attributes`, one that can end is also listed with the empty set.
   */
  matches(frontier: Frontier<Member>): Match[];
}
