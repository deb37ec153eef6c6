import type { Report } from "../diagnostics.ts";
import type { Grammar } from "../grammar/model.ts";
import type { EngineOptions } from "../options.ts";

/** A lexer may depend on what actions have done, so they must run as the text is read, on the one parse there is. */
export function reportUnsuitedToLexer(
  { lexicon: { lexer }, outline }: Grammar,
  { engine, forks }: Required<EngineOptions>,
  report: Report,
): boolean {
  if (!lexer || (engine !== "earley" && forks === 1)) return false;
  const [option, what] = engine === "earley" ? ["engine", "the engine earley"] : ["forks", "forks"];
  report(
    "needs-scanner",
    outline.options.get(option) ?? lexer.source.place,
    `A grammar with its own \`lexer\` cannot have ${what}.\nThe lexer needs a parser that follows one parse.`,
  );
  return true;
}
