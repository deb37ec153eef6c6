// What the peers' actions call, so that all do the same work as the example's.
import { unescape } from "example-json/helpers";

export { put } from "example-json/helpers";

export function stringOf(quoted: string): string {
  return quoted.includes("\\") ? unescape(quoted) : quoted.slice(1, -1);
}

// oxlint-disable-next-line no-control-regex -- JSON forbids these in strings
export const stringPattern = /"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"/;
export const numberPattern = /-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?/;
