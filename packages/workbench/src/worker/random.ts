// Random texts of a grammar's language: a walk through its machine net, with a budget of tokens.
import type { Recipe } from "@gramloom/core";

const wantedTokens = 36;
const mostSteps = 3000;
const patienceMs = 1000;

const pick = <Value>(values: Value[]): Value | undefined => values[Math.floor(Math.random() * values.length)];

/** Only steps that leave room to finish are taken. Null at a token that cannot be spelt, or after too many steps. */
function derive({ tokens, symbols, slots, items }: Recipe, entry: number, budget: number): number[] | null {
  const made: number[] = [];
  const fits = (symbol: number, room: number) => symbols[symbol].cost <= room && tokens[symbol]?.spellings.length !== 0;
  const enter = (symbol: number, room: number) => ({
    item: pick(symbols[symbol].starts.filter((item) => items[item].cost <= room))!,
    limit: made.length + room,
  });
  const stack = [enter(entry, budget)];
  for (let steps = 0; stack.length; steps++) {
    const top = stack.at(-1)!;
    const { edges, final } = items[top.item];
    const room = top.limit - made.length;
    const edge = pick(edges.filter(([slot, to]) => slots[slot].some((own) => fits(own, room - items[to].cost))));
    if (final && (!edge || Math.random() < 2 / (2 + room))) {
      stack.pop();
      continue;
    }
    if (!edge || steps > mostSteps) return null;
    const [slot, to] = edge;
    const available = room - items[to].cost;
    // Levels make many variants of a rule, one for each operator. Leaning to the short ones keeps texts readable.
    const [first, second] = [0, 1].map(() => pick(slots[slot].filter((own) => fits(own, available)))!);
    const symbol = symbols[first].cost <= symbols[second].cost ? first : second;
    top.item = to;
    const { cost, starts } = symbols[symbol];
    const share = stack.length === 1 || !items[to].edges.length ? 1 : Math.random() * 0.7;
    if (starts.length) stack.push(enter(symbol, cost + Math.round((available - cost) * share)));
    // The end of input costs nothing.
    else if (cost) made.push(symbol);
  }
  return made;
}

/** `isTidy` leaves out the spaces that a person would, which may change how the text scans. */
function spell({ tokens, space }: Recipe, ids: number[], isTidy: boolean): string {
  let [text, depth, before] = ["", 0, ""];
  for (const [index, id] of ids.entries()) {
    const { role, spellings, gap } = tokens[id];
    if (role === "newline") text += "\n";
    // The commonest condition of a fallback is a line end.
    else if (role === "fallback") text += isTidy ? "\n" : "";
    else if (role === "indent" || role === "dedent") {
      depth += role === "indent" ? 1 : -1;
      if (!text.endsWith("\n")) text += "\n";
    } else {
      const word = pick(spellings)!;
      const isSnug = /^[,;:)\]]$/.test(word) || /^[([]$/.test(before);
      const isTight = role === "immediate" || tokens[ids[index - 1]]?.role === "immediate" || (isTidy && isSnug);
      const startsLine = !text || text.endsWith("\n");
      text += (startsLine ? "    ".repeat(Math.max(depth, 0)) : (gap ?? (isTight ? "" : space))) + word;
      before = word;
    }
  }
  return text;
}

/** Tokens may run together or scan as others, so every text is put to `isValid`. Null if none passes in time. */
export function randomText(recipe: Recipe, entryIndex: number, isValid: (text: string) => boolean): string | null {
  const entry = recipe.entries[entryIndex];
  const least = recipe.symbols[entry].cost;
  if (least > mostSteps) return null;
  let best: { text: string; length: number } | null = null;
  const deadline = performance.now() + patienceMs;
  for (let attempt = 0; attempt < (best ? 60 : 3000) && performance.now() < deadline; attempt++) {
    // Where long texts keep failing, short ones may do.
    const ids = derive(recipe, entry, least + Math.ceil(wantedTokens * (attempt < 30 ? 1 : Math.random())));
    if (!ids || (best && ids.length <= best.length)) continue;
    const text = [true, false].map((isTidy) => spell(recipe, ids, isTidy)).find(isValid);
    if (text === undefined) continue;
    best = { text, length: ids.length };
    if (ids.length >= least + wantedTokens / 2) break;
  }
  return best?.text ?? null;
}
