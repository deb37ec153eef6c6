// Holds what the compiler makes of a random grammar against brute force. Any engine can be put through it.
import { analyze, createParser } from "gramloom";
import { expect } from "vitest";
import { derivationsOf, isViable } from "./oracles/derivations.js";
import { actionLog, end, labelOf, offsetOf, textOf, tokensOf } from "./generators/notation.js";
import { textsFor } from "./generators/texts.js";
import { valueOf, withoutPadding } from "./oracles/values.js";

/** The analysis, or null for a grammar that has a cycle or a rule that matches nothing. */
export function analyzeValid({ source }, options) {
  const analysis = analyze(source, options);
  const codes = analysis.diagnostics.filter(({ severity }) => severity === "error").map(({ code }) => code);
  expect(codes.filter((code) => !["conflict", "cycle", "unproductive"].includes(code))).toEqual([]);
  return analysis.ok || codes.includes("conflict") ? analysis : null;
}

/** `{ value, calls }`, or `{ error }` for a `ParseError`. */
export function outcomeOf({ default: parser, ParseError }, tokens) {
  const { calls, context } = actionLog();
  try {
    return { value: parser.parse(textOf(tokens), { context }), calls };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { error };
  }
}

function expectExactError(grammar, tokens, error) {
  const message = `on "${textOf(tokens)}"`;
  expect(error?.code, message).toBe("unexpected");
  const read = tokens.slice(0, error.offset >> 1);
  const expected = tokensOf(grammar).filter((token) => isViable(grammar, [...read, token]));
  if (derivationsOf(grammar, read).length) expected.push(end);
  expect([error.offset, error.expected], message).toEqual([offsetOf(read.length), expected.map(labelOf).sort()]);
  expect(expected, message).not.toEqual([]);
  expect(expected, message).not.toContain(tokens[read.length] ?? end);
}

/**
 * Checks values, spans, the order of actions and errors, and returns the kinds of outcome that it saw.
 * `mayFail` lists the codes, of `ambiguous` and `limit`, that this parser is allowed to throw.
 */
export async function expectParsesAsDerived(grammar, options, { mayFail = [], texts = 12 } = {}) {
  const module = await createParser(grammar.source, options);
  return textsFor(grammar, texts).map((tokens) => {
    const message = `on "${textOf(tokens)}"`;
    const { value, calls, error } = outcomeOf(module, tokens);
    if (error?.code === "limit" && mayFail.includes("limit")) return "limit";
    const derivations = derivationsOf(grammar, tokens);
    if (derivations.length > 1) {
      expect(mayFail, `there are two parses ${message}`).toContain("ambiguous");
      expect(error?.code, message).toBe("ambiguous");
      return "ambiguous";
    }
    if (!derivations.length) {
      expectExactError(grammar, tokens, error);
      return "unexpected";
    }
    const log = actionLog();
    const expected = valueOf(derivations[0], log.context);
    expect(error, message).toBeUndefined();
    expect([withoutPadding(value, expected), calls], message).toEqual([expected, log.calls]);
    return "value";
  });
}

/** Every sample is a sentence, and has two parses if it is said to. Returns the kinds of conflict that it saw. */
export function expectTrueSamples(grammar, { conflicts }) {
  expect(conflicts).not.toEqual([]);
  return conflicts.map(({ inputs, ambiguous }) => {
    for (const input of inputs) {
      const parses = derivationsOf(grammar, input.split(" ").filter(Boolean)).length;
      expect(parses, `the parses of the sample "${input}"`).toBeGreaterThan(ambiguous ? 1 : 0);
    }
    expect(inputs[0] === inputs[1]).toBe(ambiguous);
    return ambiguous ? "ambiguous sample" : "two samples";
  });
}
