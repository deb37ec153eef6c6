// Keeps the layout in step with a repair, so that one mistake does not set off another further on.
import { endOfInput, noToken } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { dedentToken, indentToken, newlineToken } from "../scanner/generated.ts";
import { changeOfIndentation, noteToken } from "../scanner/layout.ts";
import { saveScanner } from "../scanner/position.ts";
import { type Indentation, layout } from "../scanner/state.ts";

/** The same levels, but the innermost that would end with a token now ends without. */
function silenced(level: Indentation): Indentation {
  const passed: Indentation[] = [];
  let inner = level;
  for (; inner.isSilent && inner.outer && passed.length < 100; inner = inner.outer) passed.push(inner);
  return passed.reduceRight<Indentation>((outer, own) => ({ ...own, outer }), { ...inner, isSilent: true });
}

/** Whether every layout token before the line's first token has been given, so that what is inserted begins the line. */
function isAtLineStart(): boolean {
  if (![endOfInput, newlineToken, indentToken, dedentToken].includes(layout.previousToken)) return false;
  if (uses.indentation) {
    const restore = saveScanner();
    const change = changeOfIndentation(layout.lineStart);
    restore();
    if (change !== noToken) return false;
  }
  return true;
}

export function noteInserted(token: number): void {
  if (layout.lineStart >= 0 && isAtLineStart()) layout.lineStart = -1;
  noteToken(token);
  if (uses.indentation) {
    if (token === indentToken)
      layout.indentation = { ...layout.indentation, isSilent: false, outer: layout.indentation };
    if (token === dedentToken) layout.indentation = silenced(layout.indentation);
  }
}

/** `previous` and `brackets` are the state from before the token. */
export function noteDropped(token: number, previous: number, brackets: number): void {
  layout.openBrackets = brackets;
  if (token !== newlineToken) layout.previousToken = previous;
  if (uses.indentation) {
    if (token === indentToken) layout.indentation = silenced(layout.indentation);
    layout.layoutError = "";
  }
}
