// Proves a bound on the parses that are alive at once under `option forks`. The two parses of a fork are run in step
// until one must fail. Only the forks met before then multiply with this one, so forks in nested statements need not.
// It takes the place of the fork points and join safety in Zimmerman, "Practical LR Parser Generation", §3.7.
import { joined, range, remembering } from "../support/collections.ts";
import { components } from "../support/components.ts";
import type { LalrAutomaton } from "./actions.ts";
import type { LrAnalysis } from "./construct.ts";
import { type Cell, depthOf } from "./decide.ts";
import { forksMet } from "./fork-pairs.ts";

/** Whether the parser can come back to a state over empty matches alone. Forks would then multiply without reading. */
export function hasEmptyLoop({ net, sets, states }: LalrAutomaton): boolean {
  const isNullable = net.nonterminals.map(({ starts }) => starts.some((item) => sets.nullable[item]));
  const overNothing = (state: number) => {
    const { symbols, targets } = states[state];
    const found: number[] = [];
    for (let index = symbols.length - 1; index >= 0 && symbols[index] >= net.terminals; index--)
      if (isNullable[symbols[index] - net.terminals]) found.push(targets[index]);
    return found;
  };
  return components(range(states.length), overNothing).some(
    ([state, ...others]) => others.length > 0 || overNothing(state).includes(state),
  );
}

/** Gives, for a cell that forks, the most parses that can come of it; Infinity if no bound was found. */
export const forkBounds = remembering(({ search: { lalr }, decisions }: LrAnalysis): ((cell: Cell) => number) => {
  const cells = [...decisions].filter(([, { kind }]) => kind === "conflict" || kind === "peek").map(([cell]) => cell);
  const meet = forksMet(lalr, cells);
  const bounds = new Map<Cell, number>();
  const forks = (cell: Cell) => decisions.get(cell)!.kind === "conflict";
  const search = (cell: Cell, effort: number) => {
    const maxTokens = forks(cell) ? Infinity : depthOf(decisions.get(cell)!);
    const isFatal = (other: Cell) => (other === cell ? forks(cell) : bounds.get(other) === Infinity);
    const found = meet(cell, { maxTokens, isFatal, effort });
    if (!found) bounds.set(cell, Infinity);
    return found;
  };
  // A mistake makes thousands of cells without a bound. A brief look finds one, and most other searches soon meet it.
  cells.filter(forks).some((cell) => !search(cell, 100));
  // For each of a cell's actions, the cells that it can come to while another action is still alive.
  const met = remembering((cell: Cell) => search(cell, Infinity)?.map((own) => [...own]) ?? []);
  const next = (cell: Cell) => joined(met(cell));
  return (root) => {
    for (const component of components([root], (cell) => next(cell).filter((other) => !bounds.has(other)))) {
      const [cell] = component;
      if (bounds.has(cell)) continue;
      const multiplies = component.some(
        (member) => forks(member) || next(member).some((other) => bounds.get(other)! > 1),
      );
      const loops = component.length > 1 || next(cell).includes(cell);
      const sum = () =>
        met(cell).reduce((total, own) => total + Math.max(1, ...own.map((other) => bounds.get(other)!)), 0);
      const bound = !multiplies ? 1 : loops ? Infinity : sum();
      for (const member of component) bounds.set(member, bound);
    }
    return bounds.get(root)!;
  };
});
