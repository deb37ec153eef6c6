// Seeded mistakes in real files: each lacks one token.
import { randomFrom } from "../random.ts";
import type { Source } from "./corpus.ts";
import type { Language } from "./language.ts";

export interface Mistake extends Source {
  /** The text before the token was deleted. */
  original: string;
  offset: number;
  deleted: string;
}

/** Picks a file, then one of its tokens, `count` times. The result may happen to be a valid program. */
export function mistakes(language: Language, sources: Source[], count: number, seed = 1): Mistake[] {
  const below = randomFrom(seed);
  const tokensOf = (text: string) => [...text.matchAll(language.token)].filter(({ groups }) => !groups?.skip);
  const pool = [...sources];
  const found: Mistake[] = [];
  while (found.length < count) {
    if (pool.length === 0) throw new Error("None of the files has a token to delete.");
    const pick = below(pool.length);
    const { path, text: original } = pool[pick];
    const tokens = tokensOf(original);
    if (tokens.length === 0) {
      pool.splice(pick, 1);
      continue;
    }
    const { 0: deleted, index: offset } = tokens[below(tokens.length)];
    const [before, after] = [original.slice(0, offset), original.slice(offset + deleted.length)];
    // Without a gap, the neighbours could run together into a new token.
    const gap = /\S/.test(original[offset - 1] ?? "") && /\S/.test(after[0] ?? "") ? " " : "";
    found.push({ path, text: before + gap + after, original, offset, deleted });
  }
  return found;
}
