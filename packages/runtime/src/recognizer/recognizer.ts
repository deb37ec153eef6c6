// A recognizer is a slow, exact parser that builds nothing and can try a token without taking it. It explains errors,
// answers the scanner's trials, and serves recovery and completion. There is one in lr/, one in graph/ and one in earley/.

/**
 * A recognizer's state after some tokens: the parses that are still possible, such as LR stacks. It is never changed,
 * and is empty once the tokens can begin no sentence.
 */
export type Frontier<Member = unknown> = Member[];

export interface Recognizer<Member = unknown> {
  /** The frontier before the first token. */
  begin(entry: number): Frontier<Member>;
  /** The frontier after the token, which stands at `scanner.tokenStart`. */
  advance(frontier: Frontier<Member>, token: number): Frontier<Member>;
  /** Whether `advance` would leave any parse. */
  canFollow(frontier: Frontier<Member>, token: number): boolean;
  /** Whether this parse took its last token, a soft keyword, as a word. */
  readsAsWord(member: Member): boolean;
  /** The innermost unfinished match that all the parses have: an index into `ruleNames`, and where it began. */
  openRule(frontier: Frontier<Member>): [name: number, start: number] | undefined;
}
