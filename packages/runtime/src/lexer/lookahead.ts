// A lexer may depend on what actions have done, so a state with only one reduction makes it before the next token is taken.
import { pilotTable, pilotWidth } from "../elr/generated.ts";
import { errorAction, noToken } from "../encodings.ts";
import { unexpected } from "../errors/unexpected.ts";
import { expanded, type TopLayer } from "../graph/layers.ts";
import { cellOf } from "../lr/table.ts";
import { tokenCount } from "./generated.ts";
import { lexing } from "./state.ts";
import { currentToken, isUnread } from "./tokens.ts";

/** By state, once it is known, what `reducingToken` gives. */
const reducingTokens: number[] = [];
const pilotReducingTokens: number[] = [];

/** If all of a state's actions are one reduction, any token that calls for it; and else `noToken`. */
function reducingToken(state: number, actionOf: (state: number, token: number) => number): number {
  let found = noToken;
  for (let token = 0; token < tokenCount; token++) {
    const action = actionOf(state, token);
    if (action === errorAction) continue;
    if (action > 0 || (found !== noToken && action !== actionOf(state, found))) return noToken;
    found = token;
  }
  return found;
}

/**
 * The token under which a state finds its action: the next one, unless it is unread and `reducing` would do as well.
 * Levels can make an error of a token that the states after a reduction would take, so it is checked once it is there.
 */
function lookahead(state: number, reducing: number, actionOf: (state: number, token: number) => number): number {
  const { uncheckedStates } = lexing;
  if (reducing !== noToken && isUnread()) {
    uncheckedStates.push(state);
    return reducing;
  }
  const token = currentToken();
  while (uncheckedStates.length) if (actionOf(uncheckedStates.pop()!, token) === errorAction) throw unexpected();
  return token;
}

export function lookaheadIn(state: number): number {
  return lookahead(state, (reducingTokens[state] ??= reducingToken(state, cellOf)), cellOf);
}

function pilotCell(state: number, token: number): number {
  return pilotTable[state * pilotWidth + token];
}

export function lookaheadInPilot(state: number): number {
  return lookahead(state, (pilotReducingTokens[state] ??= reducingToken(state, pilotCell)), pilotCell);
}

/** The top of an item graph is expanded for all tokens at once while the next is not known. */
export function lookaheadInGraph(top: TopLayer): number {
  if (!isUnread()) return currentToken();
  const { readable, reducible } = expanded(top, noToken).expansion;
  return readable || reducible.length !== 1 ? currentToken() : noToken;
}
