// A lexer may depend on what actions have done, so a state with only one reduction makes it before the next token is taken.
import { pilotTable, pilotWidth } from "../elr/generated.ts";
import { errorAction, noToken } from "../encodings.ts";
import { expanded, type TopLayer } from "../graph/layers.ts";
import { uses } from "../link/directives.ts";
import { cellOf } from "../lr/table.ts";
import { readingStates, tokenCount } from "./generated.ts";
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

export function reducingTokenIn(state: number): number {
  if (uses.readingStates && readingStates[state]) return noToken;
  return (reducingTokens[state] ??= reducingToken(state, cellOf));
}

/** The token under which an LR state finds its action: the next one, unless any would do. */
export function lookaheadIn(state: number): number {
  const token = isUnread() ? reducingTokenIn(state) : noToken;
  return token === noToken ? currentToken() : token;
}

function pilotCell(state: number, token: number): number {
  return pilotTable[state * pilotWidth + token];
}

/** The same for a state of the ELR pilot. */
export function lookaheadInPilot(state: number): number {
  const token = isUnread() ? (pilotReducingTokens[state] ??= reducingToken(state, pilotCell)) : noToken;
  return token === noToken ? currentToken() : token;
}

/** The same for the top of an item graph, which is expanded for all tokens at once while the next is not known. */
export function lookaheadInGraph(top: TopLayer): number {
  if (!isUnread()) return currentToken();
  const { readable, reducible } = expanded(top, noToken).expansion;
  return readable || reducible.length !== 1 ? currentToken() : noToken;
}
