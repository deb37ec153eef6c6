import { parsing } from "./state.ts";

/** Where the text begins: after the byte-order mark, if there is one. */
export function inputStart(): number {
  return parsing.input[0] === "\uFEFF" ? 1 : 0;
}
