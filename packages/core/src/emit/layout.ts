// What runtime/src/layout.ts and external.ts need of a grammar, and their parts of the scanner's loop.
import { endOfInput, type Lexicon, type Token } from "../grammar/model.ts";
import { includes } from "../scanner/char-set.ts";
import { block } from "./code.ts";
import type { Emitter } from "./module.ts";
import { packNumbers } from "./pack.ts";

export function hasEmptyTokens({ tokens }: Lexicon): boolean {
  return tokens.some(({ isLayout, external }) => isLayout || external);
}

export function emitLayout({ grammar: { lexicon }, linker }: Emitter): void {
  const { tokens, layout } = lexicon;
  linker.enable({ emptyTokens: hasEmptyTokens(lexicon), externals: tokens.some(({ external }) => external) });
  if (!layout) return;
  const { newline, indent, dedent, after, brackets, tabs } = layout;
  const endsLine = (token: Token) =>
    !!newline && (after?.includes(token) ?? (token.id !== endOfInput && !token.isLayout && token.role !== "unknown"));
  const stepOf = (token: Token) =>
    +brackets.some(({ open }) => open === token) - +brackets.some(({ close }) => close === token);
  linker.enable({ layout: true, indentation: !!indent, brackets: brackets.length > 0, fixedTabs: tabs !== null });
  linker.constant("newlineToken", () => newline?.id ?? -1);
  linker.constant("indentToken", () => indent?.id ?? -1);
  linker.constant("dedentToken", () => dedent?.id ?? -1);
  linker.constant("tabWidth", () => tabs ?? 8);
  linker.constant("endsLine", () => packNumbers(tokens.map((token) => +endsLine(token))));
  linker.constant("bracketSteps", () => packNumbers(tokens.map((token) => stepOf(token) + 1)));
}

/** Whether the layout must hear of this skip's matches. */
export function holdsLineEnds(skip: Token, { layout }: Lexicon): boolean {
  if (!layout || layout.continuations.includes(skip)) return false;
  return (
    !!skip.external ||
    skip.pattern.dfa.states.some(({ edges }) => edges.some(({ set }) => includes(set, 10) || includes(set, 13)))
  );
}

/** Statements for the start of the scanner's loop, and for after its switch. */
export function externalScans({ grammar: { lexicon }, context }: Emitter): { first: string[]; last: string[] } {
  const { tokens, layout } = lexicon;
  const immediates = tokens.filter(({ role, pattern }) => role === "immediate" && pattern.first.length);
  const match = ({ external }: Token) =>
    `(found = $matchExternal(${context.actions.call(
      external!,
      [],
      () => "at",
      () => "at",
    )}, at))`;
  const externals = tokens.filter(({ external }) => external);
  const first = externals
    .filter(({ role }) => role !== "skip")
    .flatMap((token) =>
      block(`if ($candidates[row + ${token.id}] && ${match(token)} && $isCandidate(row, ${token.id}))`, [
        "$scannerState = found.state;",
        "$tokenStart = at;",
        "$tokenEnd = found.end;",
        `return ${token.id};`,
      ]),
    );
  const last = externals
    .filter(({ role }) => role === "skip")
    .flatMap((skip) => {
      const conditions = [
        ...(immediates.length ? ["!immediate"] : []),
        `${match(skip)}?.end > at`,
        ...(immediates.length ? ["$isCandidate(row, 0)"] : []),
      ];
      const noted = holdsLineEnds(skip, lexicon) ? ["$noteLines(at, found.end);"] : [];
      return block(`if (${conditions.join(" && ")})`, [
        "$scannerState = found.state;",
        ...noted,
        "at = found.end;",
        "continue;",
      ]);
    });
  const prelude = externals.length ? ["let found;", ...(layout ? ["$stateBeforeToken = $scannerState;"] : [])] : [];
  return { first: [...prelude, ...first], last };
}
