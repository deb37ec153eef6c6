// Sekimoto, on the properties of LR(1) grammars and a parser built on them, §6.2: where merging the states has left a
// cell with several reductions, the right one is that after which the token can be shifted. The paper keeps the reductions
// of the trial that succeeds; here the driver makes them again, with their values.
import { errorAction } from "../encodings.ts";
import { reduced, snapshot, trial } from "./recognizer.ts";
import { lr } from "./state.ts";
import { actionsOf } from "./table.ts";

export function decideByTrial(cell: number, token: number, top: number): number {
  lr.top = top;
  return actionsOf(cell).find((action) => action > 0 || trial(reduced(snapshot(), action), token)) ?? errorAction;
}
