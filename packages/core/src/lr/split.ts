// Splits the LR(0) states by the answers that their stacks give to the questions that decide a cell: backward
// refinement finds the questions, and a forward pass makes a state for each set of answers that occurs.
// Zimmerman, "Practical LR Parser Generation", Construction 3.27. Where LALR(1) suffices, nothing is split.
import { getOrAdd, interner } from "../support/collections.ts";
import type { Action, LalrAutomaton } from "./actions.ts";
import { type Continuation, isRead, type Outcome, traceBack } from "./continuation.ts";
import type { Cell, Decision } from "./decide.ts";

/** An action, or a table of choices by the next token. */
export type Choice = Action | Map<number, Choice>;

export interface SplitState {
  core: number;
  /** For the lalr's symbols. */
  targets: number[];
  /** For the contested cells, by token. Shifts name lalr states. Null forks, and 0 is an error. */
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

/** A wrong text fails whichever action is taken, so a table with one action in it needs no look ahead. */
function simplified(table: Map<number, Choice>): Choice {
  for (const [token, choice] of table) if (choice === 0) table.delete(token);
  const [only = 0, ...others] = new Set(table.values());
  return others.length || typeof only !== "number" ? table : only;
}
