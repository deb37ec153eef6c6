// The tables of runtime/src/scanner/table-scanner.ts and external.ts.
import { Candidate, Skipped } from "@gramloom/runtime";
import type { Token } from "../../grammar/model.ts";
import { includes } from "../../scanner/char-set.ts";
import type { Candidacy } from "../../scanner/contexts.ts";
import { dispatchAutomaton } from "../../scanner/dispatch.ts";
import { isLookedUp } from "../../scanner/keywords.ts";
import { joined, once, range } from "../../support/collections.ts";
import { indent, listOf, quote, recordOf, wrapped } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import type { Definitions } from "../link/linker.ts";
import { packLists, packNumbers, packRuns } from "../tables/pack.ts";
import { holdsLineEnds } from "./layout.ts";
import { plainText } from "./matchers.ts";

type TableName =
  | "dispatchTable"
  | "dispatchWinners"
  | "dispatchTokens"
  | "immediateTokens"
  | "matchers"
  | "skipKinds"
  | "externalTokens"
  | "externalSkips"
  | "externalScanners";

/** `scanned` are in the order of ties. */
export function scannerTables(
  scanned: Token[],
  candidacy: Candidacy,
  emitter: Emitter,
): Definitions<"scanner", TableName> {
  const { lexicon } = emitter.grammar;
  const { tokens, word } = lexicon;
  const idsOf = (own: Token[]) => own.map(({ id }) => id);
  const immediates = tokens.filter(({ role, pattern }) => role === "immediate" && pattern.first.length);
  const externals = tokens.filter(({ external }) => external);
  const states = once(() =>
    dispatchAutomaton(scanned, word, ({ id }) => candidacy.hazardous.get(id) === Candidate.ByTrial),
  );
  const skippedOf = (token: Token) =>
    token.role !== "skip" ? 0 : holdsLineEnds(token, lexicon) ? Skipped.WithLines : Skipped.Plain;
  const beginsWith = ({ pattern: { first } }: Token, code: number) =>
    code < 128 ? includes(first, code) : first.at(-1)! > 128;

  const matcherOf = (token: Token) => {
    if (!token.pattern.first.length || isLookedUp(token)) return "null";
    const text = plainText(token);
    return text === null ? emitter.matcher(token) : `/* @__PURE__ */ $literalMatcher(${quote(text)})`;
  };
  // The expression for the user's function is an action of its own, whose span is empty.
  const scannerOf = ({ external }: Token) => {
    const at = () => "at";
    return `(at) => ${emitter.values.actions.call(external!, [], at, at)}`;
  };

  return {
    dispatchTable: () =>
      packRuns(joined(states().map(({ targets }) => range(128).map((code) => targets.get(code) ?? 0)))),
    dispatchWinners: () =>
      listOf(
        states().map(({ winner, hasLineEnd }) =>
          winner?.role !== "skip" ? (winner?.id ?? 0) : hasLineEnd ? skippedOf(winner) : Skipped.Plain,
        ),
      ),
    dispatchTokens: () => packLists(states().map((state) => idsOf(state.tokens))),
    immediateTokens: () =>
      packLists(range(129).map((code) => idsOf(immediates.filter((own) => beginsWith(own, code))))),
    matchers: () => `[\n${indent(wrapped(tokens.map((token) => `${matcherOf(token)},`))).join("\n")}\n]`,
    skipKinds: () => packNumbers(tokens.map((token) => Math.abs(skippedOf(token)))),
    externalTokens: () => listOf(idsOf(externals.filter(({ role }) => role !== "skip"))),
    externalSkips: () => listOf(idsOf(externals.filter(({ role }) => role === "skip"))),
    externalScanners: () => recordOf(externals.map((token) => [token.id, scannerOf(token)])),
  };
}
