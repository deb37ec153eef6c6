// Tokens that a function of the user's matches. Its state is a value that it is given and gives back, so going back
// to an earlier token takes nothing but keeping the earlier value.
import { parsing } from "../parse/state.ts";
import { scanner } from "./state.ts";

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

export function matchExternal(external: ExternalScanner, at: number): ExternalMatch | null {
  const result = external(parsing.input, at, scanner.externalState, parsing.options?.context) ?? -1;
  if (result === -1) return null;
  const match = { state: scanner.externalState, ...(typeof result === "object" ? result : { end: result }) };
  if (Number.isInteger(match.end) && match.end >= at && match.end <= parsing.length) return match;
  throw new TypeError(`The external scanner ${external.name} gave the end ${match.end} for a token at ${at}`);
}
