// The extended LR(k) parser's loop: expand, then reduce or read. Steinhausen, Algorithms 3.1 and 3.3.
// The code of its reductions is that of the LR driver, from core/src/emit/lr/reductions.ts.
import { endOfInput } from "../encodings.ts";
import { tooDeep } from "../errors/parse-error.ts";
import { unexpected } from "../errors/unexpected.ts";
import { lookaheadInGraph } from "../lexer/lookahead.ts";
import { moveToUnread } from "../lexer/tokens.ts";
import { splice, uses } from "../link/directives.ts";
import { lr } from "../lr/state.ts";
import { parsing } from "../parse/state.ts";
import { scanAhead } from "../recognizer/scan-after.ts";
import { trials } from "../recognizer/state.ts";
import { matchEnd, rewind } from "../scanner/position.ts";
import { scanner } from "../scanner/state.ts";
import { building } from "../values/state.ts";
import { itemPositions, itemReductions } from "./generated.ts";
import { expanded, type Layer, movedOver, reducedTop } from "./layers.ts";
import { beginGraph, hasPath, readAhead } from "./recognizer.ts";

/** The item to reduce by, or -1 to read. An end node with no rival needs no search: a wrong text fails further on. */
function chooseEndNode(layer: Layer, token: number): number {
  const { readable, reducible } = layer.expansion;
  if (reducible.length + +readable < 2) return reducible.length ? reducible[0] : -1;
  if (uses.peeks) {
    const suited = reducible.filter((item) => hasPath(layer, item, token));
    if (readable) suited.push(-1);
    return suited.length > 1 ? readAhead(layer, suited, token) : (suited[0] ?? -1);
  } else {
    return readable ? -1 : (reducible.find((item) => hasPath(layer, item, token)) ?? -1);
  }
}

export function runGraph(entry: number): unknown {
  const maxDepth = parsing.options?.maxDepth ?? Infinity;
  const starts = [0];
  const ends = [0];
  const values: unknown[] = [null];
  let [waiting] = beginGraph(entry);
  let top = 0;
  let lastEnd = parsing.origin;
  for (rewind(); ;) {
    if (uses.candidateRows) trials.frontier = uses.trailingRecognizer ? null : [waiting];
    let token = uses.ownLexer ? moveToUnread(scanner.tokenEnd) : scanAhead();
    if (uses.ownLexer) token = lookaheadInGraph(waiting);
    let layer = expanded(waiting, token);
    for (let item; (item = chooseEndNode(layer, token)) >= 0; layer = expanded(waiting, token)) {
      waiting = reducedTop(layer, item);
      const reduction = itemReductions[item] - 1;
      top += 1 - itemPositions[item];
      if (!itemPositions[item]) {
        starts[top] = scanner.tokenStart;
        values[top] = null;
        if (uses.emptyNodes) lr.emptyCounts[top] = building.emptyNodes.length;
      }
      splice("reductions", reduction, top, values, starts, ends, lastEnd);
      ends[top] = lastEnd;
      if (uses.ownLexer) token = lookaheadInGraph(waiting);
    }
    if (!layer.expansion.readable) throw unexpected();
    if (token === endOfInput) return values[top];
    if (++top > maxDepth) throw tooDeep();
    waiting = movedOver(layer, token, (starts[top] = scanner.tokenStart));
    ends[top] = lastEnd = matchEnd();
    values[top] = null;
    if (uses.emptyNodes) lr.emptyCounts[top] = building.emptyNodes.length;
  }
}
