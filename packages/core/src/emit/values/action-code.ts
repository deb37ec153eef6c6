// Two savings that any action may get: a literal needs no function, and a slice of `$text` needs no `$text`.
import { type Token, tokenizer, tokTypes } from "acorn";
import type { Action } from "../../grammar/model.ts";

function tokensOf({ javascript }: Action): { type: Token["type"]; start: number; text: string }[] {
  const tokens = [...tokenizer(javascript, { ecmaVersion: "latest", sourceType: "module" })];
  return tokens.map(({ type, start, end }) => ({ type, start, text: javascript.slice(start, end) }));
}

/** The action's code if it is only `true`, `false`, `null` or a number, and else null. */
export function literalOf(action: Action): string | null {
  if (action.javascript.startsWith("{") || action.javascript.length > 40) return null;
  if (!/true|false|null|\d/.test(action.javascript)) return null;
  const [, value, ...rest] = tokensOf(action);
  const types = [tokTypes._true, tokTypes._false, tokTypes._null, tokTypes.num];
  return rest.length === 1 && types.includes(value.type) ? value.text : null;
}

/**
 * `$text.slice(1, -1)` takes a substring only to take another of it. If every use of `$text` in the action is such a
 * call, with whole numbers written out, this gives the action with calls that read the input directly. Else null.
 */
export function withDirectSlices(action: Action): Action | null {
  const { mentions } = action;
  // Where the action names `$start` or `$end` itself, it might have hidden them.
  if (!mentions.has("$text") || !mentions.has("slice") || ["$start", "$end", "eval"].some((name) => mentions.has(name)))
    return null;
  const tokens = tokensOf(action);
  let { javascript } = action;
  for (let index = tokens.length; index--;) {
    if (tokens[index].text !== "$text") continue;
    const call = tokens.slice(index - 1, index + 10).map(({ text }) => text);
    if (!/^(?!\??\. )\S+ \$text \. slice \( (- )?\d{1,9} (, (- )?\d{1,9} )?\)/.test(call.join(" "))) return null;
    javascript = `${javascript.slice(0, tokens[index].start)}$sliceOfSpan($start, $end, ${javascript.slice(tokens[index + 3].start + 1)}`;
  }
  return { ...action, javascript };
}
