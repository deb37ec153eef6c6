// The values of literals, and names with escapes.
import type { Literal } from "./estree.ts";
import { isLegacy, suspect } from "./late-checks.ts";

const escapes = /\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|([0-3][0-7]{0,2}|[4-7][0-7]?)|(\r\n|[^]))/g;
const characters: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** The escapes must be valid. */
function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(escapes, (_, braced?: string, unit?: string, byte?: string, octal?: string, other?: string) => {
    if (other) return /^[\n\r\u2028\u2029]/.test(other) ? "" : (characters[other] ?? other);
    return String.fromCodePoint(octal ? parseInt(octal, 8) : parseInt((braced ?? unit ?? byte)!, 16));
  });
}

/** Null if an escape stands for a character that a name cannot hold. */
export function nameOf(text: string): string | null {
  const name = unescaped(text);
  if (name === text) return name;
  // Two escapes do not make one character.
  return !/\\u(d[89ab]|\{0*d[89ab]..\})/i.test(text) && /^[\p{ID_Start}$_][\p{ID_Continue}$\u200C\u200D]*$/u.test(name)
    ? name
    : null;
}

const reserved =
  /^(break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with)$/;

/** Null for a reserved word too. */
export function identifierName(text: string): string | null {
  const name = nameOf(text);
  return name && !reserved.test(name) ? name : null;
}

export function stringOf(raw: string, start: number, end: number): Literal {
  const text = raw.slice(1, -1);
  const node: Literal = { type: "Literal", start, end, value: unescaped(text), raw };
  return node.value !== text && isLegacy(raw) ? suspect(node) : node;
}

export function numberOf(raw: string, start: number, end: number): Literal {
  const value = Number(raw);
  // JavaScript reads all but separators, BigInts and the octal numbers that begin with a plain 0.
  if (value >= 0 && (raw[0] !== "0" || !isLegacy(raw))) return { type: "Literal", start, end, value, raw };
  const digits = raw.replaceAll("_", "");
  if (!raw.endsWith("n")) {
    const node: Literal = {
      type: "Literal",
      start,
      end,
      value: /^0[0-7]+$/.test(raw) ? parseInt(raw, 8) : Number(digits),
      raw,
    };
    return isLegacy(raw) ? suspect(node) : node;
  }
  const big = BigInt(digits.slice(0, -1));
  return { type: "Literal", start, end, value: big, raw, bigint: String(big) };
}

export function regExpOf(raw: string, start: number, end: number): Literal {
  const slash = raw.lastIndexOf("/");
  const regex = { pattern: raw.slice(1, slash), flags: raw.slice(slash + 1) };
  let value = null;
  try {
    value = new RegExp(regex.pattern, regex.flags);
  } catch {
    // It may be valid, and newer than the host.
  }
  return { type: "Literal", start, end, value, raw, regex };
}

const templateEscapes = /\\(?:[^ux\d]|0(?!\d)|x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{0*(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\})/g;

/** `cooked` is null if an escape is not valid, which only a tag allows. */
export function templateValue(text: string): { raw: string; cooked: string | null } {
  const raw = text.replace(/\r\n?/g, "\n");
  return { raw, cooked: raw.replace(templateEscapes, "").includes("\\") ? null : unescaped(raw) };
}
