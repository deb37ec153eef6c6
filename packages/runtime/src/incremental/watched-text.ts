// The text as external scanners get it in an incremental parse: an object that acts as the string, and notes what they read.
import { parsing } from "../parse/state.ts";
import type { Session } from "./session.ts";
import { noteReadFrom, noteReadTo } from "./window.ts";

export function watchedText(session: Session): string {
  const { input, length } = parsing;
  const noting = <T>(result: T, from: number, to: number) => {
    // A negative offset counts from the end, and so depends on all of the text.
    const isPlain = from >= 0 && to >= 0;
    noteReadFrom(session, isPlain ? Math.min(from, to) : -1);
    noteReadTo(session, isPlain ? Math.min(Math.max(from, to), length + 1) : length + 1);
    return result;
  };
  const indexOf = (part: string, from = 0) => {
    const found = input.indexOf(part, from);
    return noting(found, from, found < 0 ? Infinity : found + part.length);
  };
  // A RegExp takes the string itself, and is believed not to look behind its line.
  const whole = () => noting(input, Math.max(input.lastIndexOf("\n", session.covered - 1), 0), Infinity);
  const methods = new Map<string | symbol, unknown>([
    ["length", length],
    ["at", (at: number) => noting(input.at(at), at, at + 1)],
    ["charAt", (at: number) => noting(input.charAt(at), at, at + 1)],
    ["charCodeAt", (at: number) => noting(input.charCodeAt(at), at, at + 1)],
    ["codePointAt", (at: number) => noting(input.codePointAt(at), at, at + 2)],
    ["startsWith", (part: string, at = 0) => noting(input.startsWith(part, at), at, at + part.length)],
    ["indexOf", indexOf],
    ["includes", (part: string, from?: number) => indexOf(part, from) >= 0],
    ["slice", (from = 0, to = Infinity) => noting(input.slice(from, to), from, to)],
    ["substring", (from = 0, to = Infinity) => noting(input.substring(from, to), from, to)],
    [Symbol.toPrimitive, whole],
  ]);
  const get = (_: object, key: string | symbol) => {
    if (methods.has(key)) return methods.get(key);
    const own: unknown = input[key as keyof string];
    if (typeof own === "function") return noting(own.bind(input) as unknown, -1, Infinity);
    return typeof key === "string" && /^-?\d+$/.test(key) ? noting(own, +key, +key + 1) : own;
  };
  return new Proxy({}, { get }) as string;
}
