// The tables behind runtime/src/scanner/gaps.ts and fallbacks.ts.
import { endOfInput, Gap } from "@gramloom/runtime";
import type { Lexicon, Token } from "../../grammar/model.ts";
import { anyGap, gapsIn } from "../../grammar/restrictions.ts";
import { groupBy, range } from "../../support/collections.ts";
import { listOf, recordOf } from "../code.ts";
import type { Definitions, Linker } from "../link/linker.ts";
import { packNumbers } from "../tables/pack.ts";

type GapName = "twinSteps" | "fallbackTokens" | "fallbacksBefore" | "proxies";

/** Whether what is scanned depends on the gap before it. */
export function watchesGaps({ tokens }: Lexicon): boolean {
  return tokens.some(({ twinOf, fallback }) => twinOf !== undefined || fallback);
}

/** Whether the token never shows in `expected` or in a repair. */
export function isUnlisted({ role, standIn, fallback, twinOf }: Token): boolean {
  return role === "skip" || !!standIn || !!fallback || twinOf !== undefined;
}

export function gapTables(
  { tokens }: Lexicon,
  markers: Map<number, number>,
  linker: Linker,
): Definitions<"scanner", GapName> {
  const twins = groupBy(
    tokens.filter(({ twinOf }) => twinOf !== undefined),
    ({ twinOf }) => twinOf!,
  );
  const fallbacks = tokens.filter(({ fallback }) => fallback);
  const byGap = (cellOf: (token: number, gap: number) => number) =>
    packNumbers(tokens.flatMap(({ id }) => range(Gap.Count).map((gap) => cellOf(id, gap))));
  const withTwins = (id: number) => [id, ...(twins.get(id) ?? []).map((twin) => twin.id)];
  const proxies = tokens.flatMap(({ id }): [number, string][] => {
    const naming = fallbacks.filter(({ fallback }) => fallback!.named.includes(id));
    const own = [...withTwins(id).slice(1), ...naming.flatMap((fallback) => withTwins(fallback.id))];
    if (markers.has(id)) own.push(markers.get(id)!);
    return own.length ? [[id, listOf(own)]] : [];
  });
  linker.enable({
    gaps: twins.size + fallbacks.length > 0,
    twins: twins.size > 0,
    endTwins: twins.has(endOfInput),
    fallbacks: fallbacks.length > 0,
    proxies: proxies.length > 0,
  });
  return {
    twinSteps: () =>
      byGap((token, gap) => (twins.get(token)?.find(({ gaps = anyGap }) => gaps & (1 << gap))?.id ?? token) - token),
    fallbackTokens: () => listOf(fallbacks.map(({ id }) => id)),
    fallbacksBefore: () =>
      byGap((token, gap) =>
        fallbacks.reduce((bits, own, index) => bits | (((gapsIn(own.fallback!.before, token) >> gap) & 1) << index), 0),
      ),
    proxies: () => recordOf(proxies),
  };
}
