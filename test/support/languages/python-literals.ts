// What Python's literals stand for, in the form that reference.py prints. The grammar keeps them as written.
import { runPython } from "./python-interpreter.ts";

const keywords: Record<string, unknown> = { None: null, True: true, False: false, "...": { ellipsis: true } };
const escapes: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", "\n": "" };

const byteEscape = /\\([abfnrtv\n\\'"]|[0-7]{1,3}|x..)/g;
const textEscape = /\\([abfnrtv\n\\'"]|[0-7]{1,3}|x..|u.{4}|U.{8}|N\{.*?\})/g;

const namedCharacters = new Map<string, string>();

/** JavaScript does not know the names of characters, so Python is asked. */
function characterNamed(name: string): string {
  if (!namedCharacters.has(name)) {
    const code = runPython(["-c", "import unicodedata; print(ord(unicodedata.lookup(input())))"], name);
    namedCharacters.set(name, String.fromCodePoint(Number(code)));
  }
  return namedCharacters.get(name)!;
}

function unescaped(escape: string): string {
  if (escape[0] === "N") return characterNamed(escape.slice(2, -1));
  if (/^[0-7]/.test(escape)) return String.fromCodePoint(parseInt(escape, 8));
  return escape.length > 1 ? String.fromCodePoint(parseInt(escape.slice(1), 16)) : (escapes[escape] ?? escape);
}

export const withLineFeeds = (text: string) => text.replace(/\r\n?/g, "\n");

/** The value of characters between the quotes of a string with this prefix. */
export function charactersOf(written: string, prefix: string): string {
  const text = withLineFeeds(written);
  if (/r/i.test(prefix)) return text;
  return text.replace(/b/i.test(prefix) ? byteEscape : textEscape, (_, escape: string) => unescaped(escape));
}

/** The value of a string or bytes token, with a character for each byte. */
export function stringOf(token: string): { characters: string; isBytes: boolean } | null {
  const [, prefix, , written] = /^(\w*)("""|'''|"|')([^]*)\2$/.exec(token) ?? [];
  return written === undefined ? null : { characters: charactersOf(written, prefix), isBytes: /b/i.test(prefix) };
}

/** The value of any other literal. */
export function scalarOf(token: string): unknown {
  if (token in keywords) return keywords[token];
  const digits = token.replaceAll("_", "");
  if (/^(\d+$|0[xob])/i.test(digits)) return { int: `0x${BigInt(digits).toString(16)}` };
  const value = parseFloat(digits);
  return { [/j$/i.test(digits) ? "imaginary" : "float"]: Number.isFinite(value) ? value : "inf" };
}
