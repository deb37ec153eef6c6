// Sekimoto, on the properties of LR(1) grammars and a parser built on them, §6.2: where merging the states has left a
// cell with several reductions, the right one is that after which the token can be shifted.
import { contests } from "./generated.ts";
import { reduced, snapshot, trial } from "./stack.ts";
import { state } from "./state.ts";

export function settleByTrial(index: number, token: number, top: number): number {
  state.top = top;
  return contests[index].actions.find((action) => action > 0 || trial(reduced(snapshot(), action), token)) ?? 0;
}
