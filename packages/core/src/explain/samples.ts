// Tokens → text that scans as those tokens.
import { Gap } from "@gramloom/runtime";
import { endOfInput, type Lexicon, type Token } from "../grammar/model.ts";
import { gapsIn } from "../grammar/restrictions.ts";
import { type CharSet, includes } from "../scanner/char-set.ts";
import type { Dfa } from "../scanner/dfa.ts";
import { originalOf } from "../scanner/gaps.ts";
import { byTieOrder } from "../scanner/overlap.ts";
import { matchLength } from "../scanner/pattern.ts";
import { getOrAdd } from "../support/collections.ts";

const friendly = "abcd1234ABCDxyz0_\"' \n";

/** Up to four code points of the set, the most readable first. */
export function representatives(set: CharSet): string[] {
  const found = Array.from(friendly).filter((character) => includes(set, character.charCodeAt(0)));
  if (found.length) return found.slice(0, 4);
  const printable = set.findIndex((boundary, index) => index % 2 === 1 && boundary > 33);
  return [String.fromCodePoint(printable < 0 ? set[0] : Math.max(set[printable - 1], 33))];
}

/** The shortest text that leads from the state to a match. With a `minLength` of 1, the state's own match does not count. */
export function shortestText({ states }: Dfa, from: number, minLength: 0 | 1 = 0): string | undefined {
  const texts = new Map([[from, ""]]);
  for (const [state, text] of texts) {
    if (text.length >= minLength && states[state].accepts) return text;
    for (const { set, to } of states[state].edges) if (!texts.has(to)) texts.set(to, text + representatives(set)[0]);
  }
  return undefined;
}

function spellings(token: Token, { tokens, rivals, lexer }: Lexicon): string[] {
  if (token.literal) return [token.literal.text];
  if (lexer) return [token.label];
  const { states } = token.pattern.dfa;
  const isWhole = ({ pattern }: Token, text: string) => matchLength(pattern, text) === text.length;
  const winners = tokens.filter(
    (other) => other.keyword || (rivals[other.id].includes(token.id) && byTieOrder(other, token) < 0),
  );
  const matches: string[] = [];
  const visits = states.map(() => 0);
  const queue = [{ state: 0, text: "" }];
  for (const { state, text } of queue) {
    if (states[state].accepts && isWhole(token, text)) matches.push(text);
    if (visits[state]++ > 8) continue;
    for (const { set, to } of states[state].edges)
      for (const next of representatives(set)) queue.push({ state: to, text: text + next });
  }
  const unrivalled = matches.filter((text) => !winners.some((winner) => isWhole(winner, text)));
  const usable = unrivalled.length ? unrivalled : matches;
  const rank = (text: string) => (friendly + text[0]).indexOf(text[0]) + (text === "0" ? 100 : 0);
  const shortest = usable.filter((text) => text.length === usable[0].length).sort((a, b) => rank(a) - rank(b));
  return shortest.length ? shortest.slice(0, 4) : [token.label];
}

/** What may stand between tokens. */
export function spaceOf({ tokens, lexer }: Lexicon): string {
  if (lexer) return " ";
  const skips = tokens.filter(({ role }) => role === "skip");
  return [" ", "\t", "\n"].find((text) => skips.some(({ pattern }) => matchLength(pattern, text) === 1)) ?? "";
}

/** What must stand before a token that has twins, or is one. Undefined where the usual space will do. */
export function gapFor({ gaps }: Token, lexicon: Lexicon): string | undefined {
  if (gaps === undefined || (gaps & (1 << Gap.Space) && spaceOf(lexicon) !== "\n")) return undefined;
  return gaps & (1 << Gap.None) ? "" : "\n";
}

/** A gap before the token with which a condition of the fallback holds. */
function gapAfterFallback({ before }: NonNullable<Token["fallback"]>, token: number, space: string): string {
  const gaps = gapsIn(before, token);
  return gaps & (1 << Gap.Space) ? space : gaps & (1 << Gap.Line) ? "\n" : "";
}

export interface Word {
  /** What separates it from the word before. */
  gap: string;
  /** Whether a restriction or a fallback needs that to be a line end. */
  needsLine?: boolean;
  text: string;
  /** The token's, for where one without text must be shown. */
  label: string;
}

/** A token that occurs again is spelt differently if it can be, so that a reader can tell the occurrences apart. */
export function speller(lexicon: Lexicon): (tokens: number[]) => Word[] {
  const known = new Map<number, string[]>();
  const space = spaceOf(lexicon);
  return (tokens) => {
    const counts = new Map<number, number>();
    let depth = 0;
    return tokens.flatMap((id, index) => {
      if (id === endOfInput) return [];
      const token = originalOf(id, lexicon.tokens);
      // Layout tokens show in the gap before the next word.
      depth += +(token === lexicon.layout?.indent) - +(token === lexicon.layout?.dedent);
      const gap = gapFor(lexicon.tokens[id], lexicon);
      if (token.id === endOfInput) return [{ gap: gap ?? space, text: "", label: token.label }];
      if (token.isLayout ?? token.fallback) return [{ gap: "", text: "", label: token.label }];
      const texts = getOrAdd(known, token.id, () => spellings(token, lexicon));
      const count = counts.get(token.id) ?? 0;
      counts.set(token.id, count + 1);
      // Where an immediate token may come, a space would be part of it.
      const isTight =
        index === 0 || token.role === "immediate" || lexicon.tokens[tokens[index - 1]].role === "immediate";
      const fallback = lexicon.tokens[tokens[index - 1]] && originalOf(tokens[index - 1], lexicon.tokens).fallback;
      const usual = fallback ? gapAfterFallback(fallback, token.id, space) : isTight ? "" : space;
      const needed = gap ?? (lexicon.tokens[id].twinOf !== undefined ? usual || space : usual);
      const startsLine = lexicon.tokens[tokens[index - 1]]?.isLayout;
      return [
        {
          gap: startsLine ? `\n${"  ".repeat(Math.max(depth, 0))}` : needed,
          needsLine: !startsLine && needed === "\n" && space !== "\n",
          text: texts[count % texts.length],
          label: token.label,
        },
      ];
    });
  };
}
