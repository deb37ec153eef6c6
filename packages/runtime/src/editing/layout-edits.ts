// Keeps the layout in step with a repair, so that one mistake does not set off another further on.
import { saveCursor } from "../cursor.ts";
import { dedentToken, indentToken, newlineToken, uses } from "../generated.ts";
import { changeOfIndentation, type Indentation, noteToken } from "../layout.ts";
import { state } from "../state.ts";

/** The same levels, but the innermost that would end with a token now ends without. */
function silenced(level: Indentation): Indentation {
  const passed: Indentation[] = [];
  let inner = level;
  for (; inner.isSilent && inner.outer && passed.length < 100; inner = inner.outer) passed.push(inner);
  return passed.reduceRight<Indentation>((outer, own) => ({ ...own, outer }), { ...inner, isSilent: true });
}

/** Whether every layout token before the line's first token has been given, so that what is inserted begins the line. */
function isAtLineStart(): boolean {
  if (![0, newlineToken, indentToken, dedentToken].includes(state.previousToken)) return false;
  const goBack = saveCursor();
  const isSettled = uses.indentation ? changeOfIndentation(state.lineStart) < 0 : true;
  goBack();
  return isSettled;
}

export function noteInserted(token: number): void {
  if (state.lineStart >= 0 && isAtLineStart()) state.lineStart = -1;
  noteToken(token);
  if (uses.indentation) {
    if (token === indentToken) state.indentation = { ...state.indentation, isSilent: false, outer: state.indentation };
    if (token === dedentToken) state.indentation = silenced(state.indentation);
  }
}

/** `previous` and `brackets` are the state from before the token. */
export function noteDropped(token: number, previous: number, brackets: number): void {
  state.openBrackets = brackets;
  if (token !== newlineToken) state.previousToken = previous;
  if (uses.indentation) {
    if (token === indentToken) state.indentation = silenced(state.indentation);
    state.layoutFault = "";
  }
}
