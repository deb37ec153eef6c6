// The calls of external scanners in `scanText`.
import { RowCell } from "@gramloom/runtime";
import type { Action, Token } from "../../grammar/model.ts";
import { block, tokenCode } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import type { ValueContext } from "../values/print.ts";
import { holdsLineEnds } from "./layout.ts";

/** An expression for the user's function. It is an action of its own, whose span is empty and lies at `at`. */
export function externalScanner(external: Action, at: string, { actions }: ValueContext): string {
  const place = () => at;
  return actions.call(external, [], place, place);
}

/** Statements for the start of the scanner's loop, and for after its switch. */
export function externalScans({ grammar: { lexicon }, values }: Emitter): { first: string[]; last: string[] } {
  const { tokens, layout } = lexicon;
  const immediates = tokens.filter(({ role, pattern }) => role === "immediate" && pattern.first.length);
  const match = ({ external }: Token) => `(found = $matchExternal(${externalScanner(external!, "at", values)}, at))`;
  const externals = tokens.filter(({ external }) => external);
  const first = externals
    .filter(({ role }) => role !== "skip")
    .flatMap((token) =>
      block(
        `if ($candidates[row + ${tokenCode(token)}] && ${match(token)} && $isCandidate(row, ${tokenCode(token)}))`,
        ["$externalState = found.state;", "$tokenStart = at;", "$tokenEnd = found.end;", `return ${tokenCode(token)};`],
      ),
    );
  const last = externals
    .filter(({ role }) => role === "skip")
    .flatMap((skip) => {
      const conditions = [
        ...(immediates.length ? ["!immediate"] : []),
        `${match(skip)}?.end > at`,
        ...(immediates.length ? [`$isCandidate(row, ${RowCell.MaySkip} /* RowCell.MaySkip */)`] : []),
      ];
      const noted = holdsLineEnds(skip, lexicon) ? ["$noteLines(at, found.end);"] : [];
      return block(`if (${conditions.join(" && ")})`, [
        "$externalState = found.state;",
        ...noted,
        "at = found.end;",
        "continue;",
      ]);
    });
  const prelude = externals.length ? ["let found;", ...(layout ? ["$stateBeforeToken = $externalState;"] : [])] : [];
  return { first: [...prelude, ...first], last };
}
