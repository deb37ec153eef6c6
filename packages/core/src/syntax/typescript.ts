// Checks an action's code and strips its types.
import { parse, tokenizer, tokTypes } from "acorn";
import type { Report } from "../diagnostics.ts";
import { type Place, textAt } from "../source.ts";
import { language, offsetIn, stripTypes, UnsupportedTypeScript } from "./strip-types.ts";

export interface Script {
  /** The code as JavaScript, brackets included. Every line keeps its number. */
  javascript: string;
  /** The identifiers that it mentions. */
  mentions: Set<string>;
}

/** `place` holds `(expression)` or `{ statements }`. */
export function readScript(place: Place, report: Report): Script {
  const code = textAt(place);
  // In an arrow function, sucrase would backtrack and put every error at the arrow.
  const [before, after] = code.startsWith("{") ? ["function f() ", ""] : ["function f() { return ", "}"];
  let wrapped = before + code + after;
  try {
    wrapped = stripTypes(wrapped);
    const mentions = new Set<string>();
    parse(wrapped, {
      ...language,
      onToken(token) {
        if (token.type === tokTypes.name && "value" in token) mentions.add(String(token.value));
      },
    });
    // Direct eval can name anything.
    if (mentions.has("eval")) for (const word of code.match(/[\w$]+/g) ?? []) mentions.add(word);
    return { javascript: wrapped.slice(before.length, wrapped.length - after.length), mentions };
  } catch (error) {
    if (error instanceof RangeError) {
      report("limit", place, "This action is nested too deeply.");
    } else if (error instanceof UnsupportedTypeScript) {
      const start = place.start + error.offset - before.length;
      report("syntax", { ...place, start, end: start + 1 }, error.message);
    } else {
      const { message, pos = 0 } = error as Error & { pos?: number };
      const start = place.start + Math.max(0, offsetIn(before + code, wrapped, pos) - before.length);
      const reason = message.replace(/ \(\d+:\d+\)$/, "");
      report("syntax", { ...place, start, end: start + 1 }, `This action is not valid TypeScript: ${reason}.`);
    }
    return { javascript: "(null)", mentions: new Set() };
  }
}

/** Whether a module may declare a variable of this name. */
export function isBindable(name: string): boolean {
  const strictlyReserved =
    /^(arguments|await|enum|eval|implements|interface|let|package|private|protected|public|static|yield)$/;
  return !strictlyReserved.test(name) && tokenizer(name, language).getToken().type === tokTypes.name;
}
