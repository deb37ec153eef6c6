// `parseAt`. The recognizer finds where the entry stops, and the driver then parses the text as if it ended there.
import { endOfInput } from "../encodings.ts";
import { unexpected } from "../errors/unexpected.ts";
import { recognizer } from "../recognizer/generated.ts";
import type { Frontier } from "../recognizer/recognizer.ts";
import { scanAfter } from "../recognizer/scan-after.ts";
import { rewind, saveScanner } from "../scanner/position.ts";
import { scanner } from "../scanner/state.ts";
import { run } from "./generated.ts";
import { withInput } from "./parse.ts";
import { type ParseOptions, parsing } from "./state.ts";

export function parseAt(text: string, offset: number, options?: ParseOptions): { value: unknown; end: number } {
  const [stop, end] = withInput(text, options, (entry) => {
    if (!Number.isInteger(offset) || offset < 0 || offset > text.length)
      throw new RangeError(`The offset must be a whole number from 0 to ${text.length}`);
    parsing.origin = offset;
    return findStop(entry);
  });
  return withInput(text.slice(0, stop), options, (entry) => {
    parsing.origin = offset;
    return { value: run(entry), end };
  });
}

/** Where the first token stands that cannot continue, and where the last one before it ends. */
function findStop(entry: number): [stop: number, end: number] {
  rewind();
  let last = { frontier: recognizer.begin(entry), restore: saveScanner(), end: parsing.origin };
  const readsToEnd = (from: Frontier) => {
    for (let frontier = from; ;) {
      const token = scanAfter(frontier);
      frontier = recognizer.advance(frontier, token);
      if (!frontier.length || token === endOfInput) return frontier.length > 0;
      if (scanner.tokenEnd > scanner.tokenStart) last = { frontier, restore: saveScanner(), end: scanner.tokenEnd };
    }
  };
  if (readsToEnd(last.frontier)) return [parsing.length, last.end];

  // The empty tokens after the last one with text may be others at the end of input.
  const { input } = parsing;
  const stop = scanner.tokenStart;
  last.restore();
  parsing.input = input.slice(0, (parsing.length = stop));
  if (readsToEnd(last.frontier)) return [stop, last.end];
  parsing.input = input;
  parsing.length = input.length;
  throw unexpected();
}
