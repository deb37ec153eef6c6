import { parsing } from "../parse/state.ts";

/** `input.slice(start, end).slice(from, to)`, which takes only one substring. */
export function sliceOfSpan(start: number, end: number, from: number, to = end - start): string {
  const first = from < 0 ? Math.max(end + from, start) : start + from;
  return parsing.input.slice(first, to < 0 ? Math.max(end + to, 0) : Math.min(start + to, end));
}
