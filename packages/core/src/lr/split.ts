// Splits LALR(1) states so that the state alone decides each cell that depends on the stack below. A backward pass
// traces the questions of such cells (see continuation.ts) through the states below. A forward pass then makes a copy
// of a state for each set of answers that occurs. Where LALR(1) suffices, nothing is split.
// This is not Zimmerman's partition of k-follow sets, which gives more states. That is in test/support/partition.
import { getOrAdd, interner } from "../support/collections.ts";
import type { Action, LalrAutomaton } from "./actions.ts";
import { type Continuation, isRead, type Outcome, traceBack } from "./continuation.ts";
import type { Cell, Decision } from "./decide.ts";

/** An action, or a table of choices by the next token. */
export type Choice = Action | Map<number, Choice>;

export interface SplitState {
  /** The LALR(1) state that it is a copy of. */
  core: number;
  /** The split state after each of the core's symbols. */
  targets: number[];
  /** For the conflict cells, by token. A shift names an LALR(1) state, 0 is an error, and null forks. */
  choices: ReadonlyMap<number, Choice | null>;
}

export function splitStates(lalr: LalrAutomaton, decisions: Map<Cell, Decision>): SplitState[] {
  const questions = new Map<number, Map<Continuation, Map<Outcome, number>>>();
  const counts = lalr.states.map(() => 0);
  const cells = lalr.states.map((): [Cell, Decision][] => []);

  const collect = (state: number, decision: Decision): void => {
    if (decision.kind === "peek") for (const next of decision.next.values()) collect(state, next);
    if (decision.kind !== "context") return;
    const { run, actions } = decision;
    for (const [at, asked] of traceBack(
      lalr,
      run,
      state,
      actions.flatMap((action) => run.after(state, action)),
    ).questions) {
      const indexes = getOrAdd(
        getOrAdd(questions, at, () => new Map()),
        run,
        () => new Map<Outcome, number>(),
      );
      for (const question of asked) getOrAdd(indexes, question, () => counts[at]++);
    }
  };
  for (const [cell, decision] of decisions) {
    cells[cell.state].push([cell, decision]);
    collect(cell.state, decision);
  }

  const found = interner<{ state: number; answers: number[] }>(({ state, answers }) =>
    answers.length ? `${state} ${answers.join("")}` : state,
  );
  const isUnsplit = counts.every((count) => count === 0);
  (isUnsplit ? lalr.states : lalr.net.entries).forEach((_, state) => found.add({ state, answers: [] }));
  const split: SplitState[] = [];
  const noChoices: SplitState["choices"] = new Map();
  for (const { state, answers } of found.values) {
    const holds = (run: Continuation, outcomes: Outcome[]) =>
      outcomes.some((outcome) => isRead(outcome) || answers[questions.get(state)!.get(run)!.get(outcome)!] === 1);

    const targets = isUnsplit
      ? lalr.states[state].targets
      : lalr.states[state].targets.map((target) => {
          const next: number[] = [];
          for (const [run, asked] of questions.get(target) ?? [])
            for (const [question, index] of asked) next[index] = +holds(run, run.below(state, question));
          return found.add({ state: target, answers: next });
        });
    const choose = (decision: Decision): Choice | null => {
      if (decision.kind === "conflict") return null;
      if (decision.kind === "action") return decision.action;
      if (decision.kind === "context")
        return decision.actions.find((action) => holds(decision.run, decision.run.after(state, action))) ?? 0;
      return simplified(new Map([...decision.next].map(([token, next]) => [token, choose(next) ?? 0])));
    };
    split.push({
      core: state,
      targets,
      choices: cells[state].length
        ? new Map(cells[state].map(([{ token }, decision]) => [token, choose(decision)]))
        : noChoices,
    });
  }
  return split;
}

/**
 * Drops the errors, since a wrong text fails whichever action is taken. If one action is left, no lookahead is needed.
 */
function simplified(table: Map<number, Choice>): Choice {
  for (const [token, choice] of table) if (choice === 0) table.delete(token);
  const [only = 0, ...others] = new Set(table.values());
  return others.length || typeof only !== "number" ? table : only;
}
