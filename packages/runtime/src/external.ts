// Tokens that a function of the user's matches. Its state is a value that it is given and gives back, so going back
// to an earlier token takes nothing but keeping the earlier value.
import { state } from "./state.ts";

interface ExternalMatch {
  end: number;
  state?: unknown;
}

export type ExternalScanner = (
  text: string,
  offset: number,
  state: unknown,
  context: unknown,
) => ExternalMatch | number | null | undefined;

export function matchExternal(scanner: ExternalScanner, at: number): ExternalMatch | null {
  const result = scanner(state.input, at, state.scannerState, state.options?.context) ?? -1;
  if (result === -1) return null;
  const match = { state: state.scannerState, ...(typeof result === "object" ? result : { end: result }) };
  if (Number.isInteger(match.end) && match.end >= at && match.end <= state.length) return match;
  throw new TypeError(`The external scanner ${scanner.name} gave the end ${match.end} for a token at ${at}`);
}
