// How messages write tokens and pieces of the text.
import { uses } from "../link/directives.ts";
import { displayNames, tokenLabels } from "./generated.ts";

/** A character that cannot be seen is spelt out. */
export function quoted(text: string): string {
  return text > " " && /^[\p{C}\p{Z}\p{DI}]$/u.test(text)
    ? `U+${text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`
    : JSON.stringify(text);
}

export function quotedBriefly(text: string): string {
  return quoted(text.length > 30 ? `${text.slice(0, 29).replace(/\p{Cs}$/u, "")}…` : text);
}

/** For where even a hidden token has to be called something. */
export function tokenName(token: number): string {
  return uses.displayNames ? displayNames[token] || tokenLabels[token] : tokenLabels[token];
}
