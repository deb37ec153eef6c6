// Cuts a Jison lexer into words as Jison does. What a character means depends on the section and on the space before it.
import { type Place, Refusal } from "@gramloom/core/internals";
import { endOfBraces } from "./ignored.ts";

type Kind =
  | "name"
  | "atom"
  | "quantifier"
  | "opening"
  | "conditions"
  | "declaration"
  | "code"
  | "rest"
  | "sign"
  | "end";

export interface Word {
  kind: Kind;
  /** For a piece of a pattern, as a RegExp writes it. */
  text: string;
  place: Place;
  /** The comments since the word before. */
  comments: Place[];
}

/** Jison knows few escapes in a string: to it `"\n"` is a backslash and a letter. */
function ofString(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replaceAll(`\\${quoted[0]}`, quoted[0])
    .replaceAll("\\\\", "\\")
    .replace(/\\u[\da-fA-F]{4}|[.*+?^${}()|[\]/\\]/g, (piece) => (piece.length > 1 ? piece : `\\${piece}`));
}

/** In the order in which they are tried. Any other character is passed over. */
const words: [RegExp, Kind, ((written: string) => string)?][] = [
  [/[a-zA-Z_][\w-]*/y, "name"],
  [/"(?:\\\\|\\"|[^"])*"|'(?:\\\\|\\'|[^'])*'/y, "atom", ofString],
  [/\[(?:\\\\|\\\]|[^\]])*\]|[.^$]|\{[a-zA-Z_][\w-]*\}/y, "atom"],
  [/\\(?:[0-7]{1,3}|[rfntvsSbBwWdD\\*+()${}|[\]/.^?]|c[A-Z]|x[\dA-F]{2}|u[\da-fA-F]{4})/y, "atom"],
  [/\\./y, "atom", (written) => written[1]],
  [/<<EOF>>/y, "atom", () => "$"],
  [/<[^>]*>/y, "conditions", (written) => written.slice(1, -1)],
  [/[*+?]|\{\d+(?:,\s?\d+|,)?\}/y, "quantifier"],
  [/\((?:\?[:=!])?/y, "opening"],
  [/%(?:options|s|x)\b.*/y, "declaration"],
  [/%%|\/!?|[|),{}]/y, "sign"],
];

export function* wordsIn({ file, start, end }: Place): Generator<Word, never> {
  const text = file.text.slice(0, end);
  let at = start;
  let from = start;
  let comments: Place[] = [];
  let isInRules = false;
  const take = (regex: RegExp) => {
    regex.lastIndex = from = at;
    const [found] = regex.exec(text) ?? [];
    at += found?.length ?? 0;
    return found;
  };
  const word = (kind: Kind, own: string): Word => {
    const made = { kind, text: own, place: { file, start: from, end: at }, comments };
    comments = [];
    return made;
  };
  const code = (margin: number): Word => {
    const made = word("code", text.slice(from + margin, at - margin));
    return { ...made, place: { file, start: from + margin, end: at - margin } };
  };

  while (at < end) {
    if (isInRules && take(/\s*\n/y)) continue;
    if (isInRules && take(/\s+/y)) {
      // Space that no line end follows comes before an action. After one in brackets, the rest of the line is dropped.
      if (text[at] === "{") {
        [from, at] = [at, endOfBraces(text, at)];
        if (at < 0) throw new Refusal("syntax", { file, start: from, end: from + 1 }, "This `{` has no `}`.");
        yield code(1);
      } else if (take(/%\{[^]*?%\}/y)) {
        yield code(2);
      } else if (take(/.+/y)) {
        yield code(0);
      }
      take(/.*/y);
    } else if (isInRules && take(/%%/y)) {
      take(/[^]*/y);
      yield word("rest", text.slice(from));
    } else if (isInRules && take(/\w+/y)) {
      yield word("atom", text.slice(from, at));
    } else if (take(/%\{[^]*?%\}/y)) {
      yield code(2);
    } else if (take(/\/\*[^]*?\*\/|\/\/.*/y)) {
      comments.push({ file, start: from, end: at });
    } else {
      const [, kind, translate] = words.find(([regex]) => take(regex)) ?? [];
      const written = text.slice(from, at);
      if (kind) yield word(kind, translate?.(written) ?? written);
      else at++;
      isInRules ||= written === "%%";
    }
  }
  for (from = at; ;) yield word("end", "");
}
