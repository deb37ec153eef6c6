// What it takes to make random texts of a grammar's language.
import { endOfInput } from "@gramloom/runtime";
import { gapFor, spaceOf, speller } from "../explain/samples.ts";
import type { Lexicon, Token } from "../grammar/model.ts";
import type { MachineNet } from "../net/machines.ts";
import { isCall } from "../net/model.ts";
import { shortestYields } from "../net/yields.ts";
import { originalOf } from "../scanner/gaps.ts";
import { matchLength } from "../scanner/pattern.ts";
import { unique } from "../support/collections.ts";
import type { Recipe } from "./model.ts";
import { tokensShown } from "../grammar/lexicon.ts";

/** Where a token matches some of these, they read better than its shortest matches. */
const familiar = [
  ["x", "y", "n", "item", "total", "size", "name", "value"],
  ["1", "2", "3", "7", "10", "42", "2.5"],
  ['"text"', '"hello"', "'text'", "'hello'"],
];

function spellingsOf(token: Token, lexicon: Lexicon, spell: ReturnType<typeof speller>): string[] {
  if (token.literal) return [token.literal.text];
  if (token.id === endOfInput || token.isLayout || token.fallback || token.external || !token.label) return [""];
  const matches = ({ pattern }: Token, text: string) => matchLength(pattern, text) === text.length;
  const isOwn = (text: string) =>
    matches(token, text) && !lexicon.tokens.some((other) => other.literal && matches(other, text));
  const readable = familiar.map((texts) => texts.filter(isOwn)).find(({ length }) => length);
  return readable ?? unique(spell(Array<number>(4).fill(token.id)).map(({ text }) => text));
}

/** For each token that is shown, the terminal in the slot that is easiest to read: one that takes a space before it. */
function terminalsShown(slot: number[], lexicon: Lexicon): number[] {
  return tokensShown(slot, lexicon).map((token) => {
    const own = slot.filter((id) => originalOf(id, lexicon.tokens) === token);
    return own.find((id) => gapFor(lexicon.tokens[id], lexicon) === undefined) ?? own[0];
  });
}

export function recipeOf(net: MachineNet): Recipe {
  const { lexicon } = net.grammar;
  const { ofSymbol, ofItem } = shortestYields(net);
  const spell = speller(lexicon);
  const layoutRoles = ["newline", "indent", "dedent"] as const;
  // JSON has no infinity.
  const finite = (cost: number) => Math.min(cost, Number.MAX_SAFE_INTEGER);
  return {
    tokens: lexicon.tokens.map((terminal) => {
      const token = originalOf(terminal.id, lexicon.tokens);
      return {
        spellings: token.role === "skip" ? [] : spellingsOf(token, lexicon, spell),
        role:
          layoutRoles.find((role) => lexicon.layout?.[role] === token) ??
          (token.fallback ? "fallback" : token.role === "immediate" ? "immediate" : "plain"),
        gap: gapFor(terminal, lexicon) ?? (terminal === token ? undefined : spaceOf(lexicon)),
      };
    }),
    space: spaceOf(lexicon),
    symbols: ofSymbol.map((cost, symbol) => ({
      cost: finite(cost),
      starts: net.nonterminals[symbol - net.terminals]?.starts ?? [],
    })),
    // A soft keyword in the place of a name would only confuse.
    slots: net.slots.map((symbols, slot) => (isCall(net, slot) ? symbols : terminalsShown(symbols, lexicon))),
    items: net.items.map(({ edges }, item) => ({
      edges: edges.map(({ slot, to }) => [slot, to]),
      cost: finite(ofItem[item]),
      final: net.items[item].exits.length > 0,
    })),
    entries: net.entries,
  };
}
