// What the peers' grammars share with the example's, so that all do the same work. Like it, they have one token for
// strings without escapes, which need no search for any, and another for the rest.
export { put, unescape } from "example-json/helpers";

export const unquote = (quoted: string): string => quoted.slice(1, -1);

const plain = String.raw`[^"\\\x00-\x1f]*`;
export const plainStringPattern = new RegExp(`"${plain}"`);
export const escapedStringPattern = new RegExp(String.raw`"${plain}(?:\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})${plain})+"`);
export const numberPattern = /-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?/;
