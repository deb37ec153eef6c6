// The extended LR(k) parser's loop: expand, then reduce or read. Steinhausen, Algorithms 3.1 and 3.3.
import { matchEnd } from "./cursor.ts";
import { tooDeep } from "./errors.ts";
import { carefulRow, itemPositions, itemReductions, nextToken, splice, uses } from "./generated.ts";
import { beginGraph, hasPath, readAhead } from "./graph-search.ts";
import { expanded, type Layer, passed, reducedTop } from "./graph.ts";
import { rewind } from "./parse.ts";
import { state } from "./state.ts";
import { unexpected } from "./unexpected.ts";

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
  const maxDepth = state.options?.maxDepth ?? Infinity;
  const starts = [0];
  const ends = [0];
  const values: unknown[] = [null];
  const marks = [0];
  let [waiting] = beginGraph(entry);
  let top = 0;
  let lastEnd = 0;
  for (rewind(); ;) {
    if (uses.candidateSets) state.frontier = uses.shadow ? null : [waiting];
    const token = uses.candidateSets ? nextToken(state.tokenEnd, carefulRow) : nextToken(state.tokenEnd);
    let layer = expanded(waiting, token);
    for (let item; (item = chooseEndNode(layer, token)) >= 0; layer = expanded(reducedTop(layer, item), token)) {
      const reduction = itemReductions[item] - 1;
      top += 1 - itemPositions[item];
      if (!itemPositions[item]) {
        starts[top] = state.tokenStart;
        values[top] = null;
        if (uses.emptyNodes) marks[top] = state.emptyNodes.length;
      }
      splice("reductions", reduction);
      ends[top] = lastEnd;
    }
    if (!layer.expansion.readable) throw unexpected();
    if (!token) return values[top];
    if (++top > maxDepth) throw tooDeep();
    waiting = passed(layer, token, (starts[top] = state.tokenStart));
    ends[top] = lastEnd = matchEnd();
    values[top] = null;
    if (uses.emptyNodes) marks[top] = state.emptyNodes.length;
  }
}
