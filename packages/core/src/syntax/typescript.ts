// Checks an action's code and strips its types.
import { parse, tokTypes } from "acorn";
import type { Report } from "../diagnostics.ts";
import { type Place, textAt } from "../source.ts";
import { Recent } from "../support/recent.ts";
import { language, offsetIn, stripTypes, UnsupportedTypeScript } from "./strip-types.ts";

export interface Script {
  /** The code as JavaScript, brackets included. Every line keeps its number. */
  javascript: string;
  /** The identifiers that it mentions. */
  mentions: Set<string>;
}

/** Each is remembered by its file and its code, and weighs its length. */
const scripts = new Recent<Script>(2_000_000, ({ javascript }) => 100 + javascript.length);

/** `place` holds `(expression)` or `{ statements }`. */
export function readScript(place: Place, report: Report): Script {
  const code = textAt(place);
  const key = `${place.file.name}\0${code}`;
  const known = scripts.get(key);
  if (known) return known;
  // In an arrow function, sucrase would backtrack and put every error at the arrow.
  const [before, after] = code.startsWith("{") ? ["function f() ", ""] : ["function f() { return ", "}"];
  let wrapped = before + code + after;
  try {
    // Without a `<`, what is valid as JavaScript means the same as TypeScript, and has no types to strip.
    const mentions = (!code.includes("<") && mentionsIfValid(wrapped)) || mentionsIn((wrapped = stripTypes(wrapped)));
    // Direct eval can name anything.
    if (mentions.has("eval")) for (const word of code.match(/[\w$]+/g) ?? []) mentions.add(word);
    const script = { javascript: wrapped.slice(before.length, wrapped.length - after.length), mentions };
    scripts.set(key, script);
    return script;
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

function mentionsIn(javascript: string): Set<string> {
  const mentions = new Set<string>();
  parse(javascript, {
    ...language,
    onToken(token) {
      if (token.type === tokTypes.name && "value" in token) mentions.add(String(token.value));
    },
  });
  return mentions;
}

function mentionsIfValid(javascript: string): Set<string> | null {
  try {
    return mentionsIn(javascript);
  } catch {
    return null;
  }
}

const strictlyReserved =
  "arguments await enum eval implements interface let package private protected public static yield";
const unbindable = new Set([...Object.values(tokTypes).map(({ keyword }) => keyword), ...strictlyReserved.split(" ")]);

/** Whether a module may declare a variable with this identifier for its name. */
export function isBindable(name: string): boolean {
  return !unbindable.has(name);
}
