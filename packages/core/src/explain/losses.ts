// Tries a fix on generated texts. It loses those that the grammar allows and of which it rules out every parse.
import { withinLimits } from "../limits.ts";
import type { LookaheadSearch } from "../lr/decide.ts";
import { getOrAdd, once } from "../support/collections.ts";
import type { Derivation, Deriver } from "./derivations.ts";
import type { Filter } from "./filters.ts";
import type { Finding } from "./findings.ts";
import { parsesOf } from "./simulate.ts";
import { type Parse, varierOf } from "./variations.ts";

export interface Effect {
  /** The texts that were lost, shortest first. */
  lost: number[][];
  /** How many texts still have several parses. */
  ambiguous: number;
}

/** Tries the filters, together, on variations of each reading that they rule out in these examples. */
export type FixTester = (filters: Filter[], findings: Finding[]) => Effect;

/** A generated text, with the parse that it was generated as. */
interface Sample {
  derivation: Derivation;
  /** Empty if finding them is too much work. Each is derived when it is first looked at. */
  parses(): (() => Derivation | null)[];
}

/** How many variations are made of the example that is shown. */
const fullCount = 64;
/** The same for each further example, and for all once there have been `maxFull` of the full size. */
const smallCount = 16;
const maxFull = 20;
const maxExamples = 6;

export function fixTester(search: LookaheadSearch, deriver: Deriver): FixTester {
  const varier = once(() => varierOf(search, deriver));
  const byText = new Map<string, Sample["parses"]>();
  const byReading = new Map<Derivation, Sample[]>();
  let fullCounts = 0;

  function sampleOf({ tree, entry }: Parse): Sample {
    const derivation = deriver.derive(tree);
    const parses = getOrAdd(byText, `${entry} ${derivation.tokens.join()}`, () =>
      once(() => {
        const trees = parsesOf(search, entry, derivation.tokens);
        if (trees?.length === 1) return [() => derivation];
        return (trees ?? []).map((own) => once(() => withinLimits(() => deriver.derive(own))));
      }),
    );
    return { derivation, parses };
  }

  function samplesOf({ example, witness, derived }: Finding, side: number, isShown: boolean): Sample[] {
    const parse = { tree: example!.readings[side].tree, entry: witness.stack[0] };
    const focus = { from: derived()!.divergence.offset, to: example!.point };
    const count = isShown && fullCounts++ < maxFull ? fullCount : smallCount;
    const variations = [() => parse, ...varier()(parse, focus, count)];
    return variations.flatMap((variation) => withinLimits(() => sampleOf(variation())) ?? []);
  }

  return (filters, findings) => {
    const isKept = (derivation: Derivation) => !filters.some((filter) => filter.rulesOut(derivation));
    const samples = findings
      .slice(0, maxExamples)
      .flatMap((finding, index) =>
        (finding.derived()?.readings ?? []).flatMap((reading, side) =>
          isKept(reading) ? [] : getOrAdd(byReading, reading, () => samplesOf(finding, side, index === 0)),
        ),
      );
    const texts = (some: Sample[]) => new Map(some.map(({ parses, derivation }) => [parses, derivation.tokens]));
    const survives = (parse: () => Derivation | null) => !parse() || isKept(parse()!);
    const lost = [...texts(samples.filter(({ derivation }) => !isKept(derivation)))].flatMap(([parses, tokens]) =>
      parses().length && !parses().some(survives) ? [tokens] : [],
    );
    return {
      lost: lost.sort((a, b) => a.length - b.length),
      get ambiguous() {
        return [...texts(samples).keys()].filter((parses) => parses().filter(survives).length > 1).length;
      },
    };
  };
}
