import { closest, distance } from "fastest-levenshtein";

/** `a`, `a or b`, `a, b or c`. */
export function series(words: string[], conjunction: "and" | "or"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A sentence to append that suggests the nearest spelling, or nothing if none is near. */
export function didYouMean(name: string, known: string[]): string {
  if (!known.length) return "";
  const nearest = known.find((other) => other.toLowerCase() === name.toLowerCase()) ?? closest(name, known);
  const isNear = distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.ceil(name.length / 3) + 1;
  return isNear ? ` Did you mean ${nearest}?` : "";
}
