// Loading the grammar's parser, and reading a text with it.
import type { ParseError, ParserModule, Tree } from "@gramloom/library/parser-module";
import { useEffect, useState } from "preact/hooks";
import type { Trial } from "../protocol.ts";

export interface Parser {
  module: ParserModule;
  trial: Trial;
}

export function useParser(trial: Trial | undefined): { parser?: Parser; fault?: string } {
  const [loaded, setLoaded] = useState<{ parser?: Parser; fault?: string }>({});
  useEffect(() => {
    if (!trial?.url) return setLoaded({ fault: trial?.fault });
    let isCurrent = true;
    import(trial.url).then(
      (module: ParserModule) => isCurrent && setLoaded({ parser: { module, trial } }),
      (error: unknown) => isCurrent && setLoaded({ fault: String(error) }),
    );
    return () => void (isCurrent = false);
  }, [trial]);
  return loaded;
}

export interface Reading {
  text: string;
  tree: Tree | null;
  errors: ParseError[];
  /** What an external scanner threw. */
  fault?: string;
}

export function read({ module }: Parser, text: string, startRule: string): Reading {
  try {
    return { text, ...module.recover(text, { startRule }) };
  } catch (error) {
    return { text, tree: null, errors: [], fault: String(error) };
  }
}
