// `parseWithComments`. For as long as it runs, the scanner is wrapped in a function that notes the gaps between tokens,
// so `parse` needs no hook. The skips are then matched again in the gaps that are not blank.
import { shiftTo } from "../descent/generated.ts";
import { uses } from "../link/directives.ts";
import { run } from "../parse/generated.ts";
import { withInput } from "../parse/parse.ts";
import { type ParseOptions, parsing } from "../parse/state.ts";
import { scanText } from "../scanner/generated.ts";
import { scanner } from "../scanner/state.ts";
import { setScanText } from "./generated.ts";
import type { Tree } from "./node-stack.ts";
import { type TriviaReader, triviaUpTo } from "./trivia.ts";
import { nodesIn } from "./walk.ts";

export interface Comment extends Tree {
  enclosing: Tree | null;
  preceding: Tree | null;
  following: Tree | null;
}

interface Gap extends TriviaReader {
  limit: number;
}

export function parseWithComments(text: string, options?: ParseOptions): { value: unknown; comments: Comment[] } {
  // A copy tells this parse from any that an action starts.
  const ownOptions = { ...options };
  const plainScan: typeof scanText = uses.byCharacter ? shiftTo : scanText;
  // By where they start.
  const gaps = new Map<number, Gap>();
  let lastGap = -1;
  setScanText((at, row) => {
    const stateThere = uses.externals ? scanner.externalState : undefined;
    const token = plainScan(at, row);
    if (parsing.options !== ownOptions) return token;
    // What was read ahead is scanned again, and may then be skipped differently.
    for (let passed = at; passed <= lastGap && passed < scanner.tokenEnd; passed++) gaps.delete(passed);
    let first = at;
    while (first < scanner.tokenStart && text.charCodeAt(first) <= 32) first++;
    if (first >= scanner.tokenStart) return token;
    gaps.set(at, { trivia: [], covered: at, stateThere, limit: scanner.tokenStart });
    lastGap = Math.max(lastGap, at);
    return token;
  });
  try {
    return withInput(text, ownOptions, (entry) => {
      const value = run(entry);
      const comments = [...gaps.values()]
        .sort((a, b) => a.covered - b.covered)
        .flatMap((gap) => triviaUpTo(gap, gap.limit))
        .filter(({ start, end }) => /\S/.test(text.slice(start, end)))
        .map(({ type, start, end }): Comment => ({
          type,
          start,
          end,
          enclosing: null,
          preceding: null,
          following: null,
        }));
      attachComments(comments, value);
      return { value, comments };
    });
  } finally {
    setScanText(plainScan);
  }
}

/** Takes the comments down the nodes that hold them. Only those nodes are looked into. */
export function attachComments(comments: Comment[], value: unknown): void {
  const seen = new Set<unknown>();
  const held = new Map<Tree | null, Comment[]>(comments.length ? [[null, comments]] : []);
  for (const [enclosing, own] of held) {
    const children = nodesIn(enclosing ? Object.values(enclosing) : [value], seen);
    let index = 0;
    for (const comment of own) {
      while (index < children.length && children[index].end <= comment.start) index++;
      const next = children.at(index);
      if (next && next.start <= comment.start) {
        if (!held.has(next)) held.set(next, []);
        held.get(next)!.push(comment);
      } else {
        comment.enclosing = enclosing;
        comment.preceding = index ? children[index - 1] : null;
        comment.following = next ?? null;
      }
    }
  }
}
