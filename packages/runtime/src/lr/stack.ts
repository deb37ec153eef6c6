/** An LR stack as a linked list that is never changed, so that trials and forks can share what lies below. */
export interface Stack {
  state: number;
  below: Stack | null;
  /** Where the entry's text starts, for messages. */
  start?: number;
  /** Only while forks run ahead. If a stack has one, so have all that are made from it. */
  history?: History;
  /** The results of long trials that came through here, by state on top and token. */
  trialResults?: Map<number, boolean>;
}

/** The actions that led to a stack, the last first, each with the cell that it was taken from. */
export interface History {
  action: number;
  cell: number;
  previous?: History;
  /** The same object for stacks that chose alike at every fork, and so differ only until more lookahead decides. */
  branch?: object;
}
