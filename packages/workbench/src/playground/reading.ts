// What the parser makes of the input: first its tree, then its value.
import type { Token } from "@gramloom/library/parser-module";
import { useEffect, useState } from "preact/hooks";
import { type Item, tokensIn, unpack } from "../items.ts";
import type { Mistake } from "../worker/jobs.ts";
import type { Parser } from "./parser.ts";

/** A longer text is read when typing pauses. */
const longestAtOnce = 10_000;
const pauseMs = 200;

export interface Reading {
  text: string;
  tree: Item | null;
  tokens: Token[];
  mistakes: Mistake[];
  /** Until the actions have run, this is the value of the text before. */
  value: Item | null;
  /** Why there is no tree, or else no value. */
  fault?: string;
}

export function useReading(parser: Parser | undefined, text: string): Reading | undefined {
  const [reading, setReading] = useState<Reading>();
  useEffect(() => {
    if (!parser) return;
    const controller = new AbortController();
    const { signal } = controller;
    let known: Reading = { text, tree: null, tokens: [], mistakes: [], value: null };

    const read = async () => {
      const { tree, mistakes } = await parser.read(text, signal);
      if (signal.aborted) return;
      known = { ...known, tree: unpack(tree), tokens: tokensIn(tree), mistakes };
      if (mistakes.length) return setReading(known);
      setReading((old) => ({ ...known, value: old?.value ?? null }));
      const outcome = await parser.evaluate(text, signal);
      if (signal.aborted) return;
      setReading(
        "value" in outcome ? { ...known, value: unpack(outcome.value) } : { ...known, mistakes: [outcome.mistake] },
      );
    };
    const fail = ({ message }: Error) => signal.aborted || setReading({ ...known, fault: message });
    const timer = setTimeout(() => void read().catch(fail), text.length > longestAtOnce ? pauseMs : 0);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [parser, text]);
  return reading;
}
