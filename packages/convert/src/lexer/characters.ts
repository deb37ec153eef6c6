// The characters and classes of a lexer's pattern, as a pattern of ours writes them.
import type { Dialect } from "../model.ts";
import { unescaped } from "../read.ts";

const posixClasses = new Map(
  Object.entries({
    alnum: "a-zA-Z0-9",
    alpha: "a-zA-Z",
    blank: " \\t",
    cntrl: "\\x00-\\x1f\\x7f",
    digit: "0-9",
    graph: "!-~",
    lower: "a-z",
    print: " -~",
    punct: "!-\\/:-@\\[-`{-~",
    space: " \\t-\\r",
    upper: "A-Z",
    xdigit: "0-9a-fA-F",
  }),
);

/** Ends the translation of one pattern. The message completes "This rule is dropped: ". */
export class Untranslatable extends Error {}

function escapeCharacter(character: string, special: string): string {
  const named = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\f": "\\f", "\v": "\\v" }[character];
  if (named || special.includes(character)) return named ?? `\\${character}`;
  const isHidden = character !== " " && /[\p{C}\p{Z}]/u.test(character);
  return isHidden ? `\\u{${character.codePointAt(0)!.toString(16)}}` : character;
}

export function escapeText(text: string): string {
  return Array.from(text, (character) => escapeCharacter(character, "\\/^$.|?*+()[]{}")).join("");
}

/** The character that an escape stands for, or null for one that JavaScript gives another meaning. */
export function escapedCharacter(escape: string, dialect: Dialect): string | null {
  if (dialect === "jison") return /^\\[dDsSwWbB1-9]$/.test(escape) ? null : escape === "\\a" ? "a" : unescaped(escape);
  const character = unescaped(escape);
  if (/^\\[0-7x]/.test(escape) && character > "\x7f")
    throw new Untranslatable("it matches single bytes of UTF-8, and patterns now match whole characters");
  return character;
}

export function translateClass(text: string, dialect: Dialect): string {
  const negation = text.startsWith("[^") ? "^" : "";
  const piece = /\[:\^?[a-z]+:\]|\\(?:x80-\\x[fF]{2}|200-\\377|[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|.)|./gsu;
  const members = (text.slice(1 + negation.length, -1).match(piece) ?? []).map((written) => {
    if (written.startsWith("[:")) {
      const members = posixClasses.get(written.slice(2, -2));
      if (!members) throw new Untranslatable(`${written} has no counterpart`);
      return { source: members, isSet: true };
    }
    // To a scanner of bytes, this is every character past ASCII.
    if (/^\\.*-./.test(written))
      return { source: dialect === "yacc" ? "\\x80-\\u{10ffff}" : "\\x80-\\xff", isSet: true };
    const character = /^\\[b1-7]$/.test(written)
      ? unescaped(written)
      : written[0] === "\\"
        ? escapedCharacter(written, dialect)
        : written;
    if (character === null) return { source: written, isSet: true };
    return { source: written === "-" ? "-" : escapeCharacter(character, "\\/]-^"), isSet: false };
  });
  // A hyphen beside a set such as `\w` is no range.
  const sources = members.map(({ source }, index) =>
    source === "-" && (members[index - 1]?.isSet || members[index + 1]?.isSet) ? "\\-" : source,
  );
  return `[${negation}${sources.join("")}]`;
}
