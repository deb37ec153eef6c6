import { GrammarError, diagnostic } from "./diagnostics.ts";
import { sourceFile } from "./source.ts";

/** The text of a saved file, or the text before its first bad byte and what is wrong there. */
export function decode(bytes: Uint8Array): { text: string; fault?: string } {
  const [a, b, c, d] = bytes;
  const advice = "Save the file as UTF-8.";
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    return { text: "", fault: `This file's encoding is UTF-32, which is not supported. ${advice}` };
  }
  const encoding = a === 0xff && b === 0xfe ? "utf-16le" : a === 0xfe && b === 0xff ? "utf-16be" : "utf-8";
  if (encoding === "utf-8" && bytes.length > 1 && (a === 0) !== (b === 0)) {
    return { text: "", fault: `This file's encoding looks like UTF-16 without a byte-order mark. ${advice}` };
  }
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    return {
      text: lenient.slice(0, lenient.indexOf("\uFFFD")),
      fault: `This file's encoding is not valid ${encoding.toUpperCase()}; it may be Latin-1 or Windows-1252. ${advice}`,
    };
  }
}

/** Throws a `GrammarError` placed at the first bad byte. */
export function decodeGrammar(bytes: Uint8Array, name: string): string {
  const { text, fault } = decode(bytes);
  if (!fault) return text;
  const file = sourceFile(name, text);
  const place = { file, start: file.text.length, end: file.text.length };
  throw new GrammarError([diagnostic("syntax", place, fault)], [name]);
}
