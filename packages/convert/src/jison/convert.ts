// A Jison file → plain tokens and actions where those keep its meaning, and else a grammar with modules.
import {
  asJisonBuildsIt,
  type ConflictCounts,
  type LalrAutomaton,
  Refusal,
  resolveCells,
  type SourceFile,
} from "@gramloom/core/internals";
import { basename, dirname } from "pathe";
import { type Attempt, checkGrammar, type Job, noteList, translateAlone } from "../attempt.ts";
import type { ParserType } from "../model.ts";
import { prune } from "../prune.ts";
import { lexerPlace, printGrammar, readOriginal, translate } from "../translate.ts";
import { withoutIgnored } from "./ignored.ts";
import { isJson, readJson } from "./json.ts";
import { hasPlainRules, literalsToReserve, mayBePlain } from "./plain.ts";
import { readJisonLexer } from "./read-lexer.ts";
import { translateWithModule } from "./with-module.ts";

interface JisonOptions {
  allowsModules: boolean;
  parserType?: ParserType;
}

export function convertJison(
  file: SourceFile,
  lexerFile: SourceFile | null,
  { allowsModules, parserType }: JisonOptions,
  job: Job,
): Attempt {
  const jsonNotes = noteList();
  const json = isJson(file) ? readJson(file, jsonNotes.note) : null;
  const type = parserType ?? json?.parserType;
  const rules = json?.rules ?? file;
  const asJisonReads = json ? rules.text : withoutIgnored(rules.text);

  function begin(text: string) {
    const { notes, note } = noteList();
    const original = readOriginal(rules, text, "jison", note);
    return { original, notes, note, source: lexerPlace(original.spec, lexerFile, note) };
  }
  const lexerAt = (source: ReturnType<typeof lexerPlace>) => (source ? readJisonLexer(source) : (json?.lexer ?? null));

  /** With plain tokens, if those keep the meaning. */
  function exactly(): Attempt | null {
    const { original, notes, note, source } = begin(asJisonReads);
    const { spec } = original;
    const lexer = source && readJisonLexer(source);
    if (!lexer || !mayBePlain(lexer)) return null;
    const draft = translate(spec, source, note);
    const reserved = !notes.length && hasPlainRules(spec) ? literalsToReserve(draft.lexer!, lexer, spec) : null;
    if (!reserved) return null;
    const quote = (literal: string) =>
      JSON.stringify(literal) + (draft.lexer!.isCaseless && /[a-z]/i.test(literal) ? "i" : "");
    if (reserved.length) draft.blocks.unshift([{ text: `reserved ${reserved.map(quote).join(", ")};`, anchors: [] }]);
    const text = printGrammar(original, draft, "yacc");
    const { verdict, diagnostics } = checkGrammar(text, job);
    return verdict?.plan && resolvesAsYacc(verdict.analyses.search().lalr, type)
      ? { text, modules: [], notes, diagnostics }
      : null;
  }

  /** With plain tokens, as far as they go. */
  function roughly(text: string, withLexer: boolean): Attempt {
    const { original, notes, note, source } = begin(text);
    // The lexer is left out only if Jison would read it.
    if (!withLexer) lexerAt(source);
    return { ...translateAlone(original, withLexer ? source : null, job, { notes, note }), needsModules: true };
  }

  function withModules(): Attempt {
    const { original, notes, note, source } = begin(asJisonReads);
    const { spec } = original;
    prune(spec, true, note);
    const surroundings = { host: job.host, from: dirname(file.name), to: dirname(job.target), note };
    const { blocks, modules } = translateWithModule(
      spec,
      lexerAt(source),
      basename(job.target, ".grammar"),
      surroundings,
    );
    const print = (own = type) =>
      printGrammar(original, { blocks, comments: [] }, own === "slr" ? "jisonSlr" : "jison");
    const { verdict, diagnostics } = checkGrammar(print(), job);
    if (!verdict?.plan || !diagnostics.some(({ code }) => code === "unexpected-conflicts"))
      return { text: print(), modules, notes, diagnostics };

    const { lalr } = verdict.analyses.search();
    const [counts, inSlr] = [conflictsIn(lalr, type), conflictsIn(lalr, "slr")];
    const needsSlr = !type && counts.reduceReduce > 0 && !inSlr.reduceReduce && inSlr.shiftReduce <= counts.shiftReduce;
    if (needsSlr)
      note(
        spec.starts[0].place,
        "The parser is that of `jison -p slr`, since Jison's default table refuses valid texts of this grammar. `--parser-type lalr` gives that table.",
      );
    // Jison has no `%expect`, so the conflicts that it had are the expected ones.
    Object.assign(spec.expected, needsSlr ? inSlr : counts);
    const text = print(needsSlr ? "slr" : type);
    return { text, modules, notes, diagnostics: checkGrammar(text, job).diagnostics };
  }

  function choose(): Attempt {
    const exact = unlessRefused(exactly);
    if (exact) return exact;
    if (allowsModules) return withModules();
    try {
      return roughly(rules.text, true);
    } catch (error) {
      // Jison may still read it. If it does not, the first refusal stands.
      const lenient =
        unlessRefused(() => roughly(asJisonReads, true)) ?? unlessRefused(() => roughly(asJisonReads, false));
      if (!lenient) throw error;
      return lenient;
    }
  }

  if (!json) return choose();
  try {
    const attempt = choose();
    const notes = attempt.notes.map(({ place, message }) => ({ place: json.placeIn(place), message }));
    return { ...attempt, notes: [...jsonNotes.notes, ...notes] };
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.code, json.placeIn(error.place), error.message) : error;
  }
}

function conflictsIn(lalr: LalrAutomaton, type: ParserType = "lalr"): ConflictCounts {
  return resolveCells(asJisonBuildsIt(lalr, type), { ...lalr.net.grammar.yacc!, jison: type }).counts;
}

/** Whether Jison's table has just the conflicts of yacc's, and none between reductions, where the two choose otherwise. */
function resolvesAsYacc(lalr: LalrAutomaton, type: ParserType = "lalr"): boolean {
  const [own, jisons] = [lalr, asJisonBuildsIt(lalr, type)].map((one) => resolveCells(one, lalr.net.grammar.yacc!));
  return own.cells.length === jisons.cells.length && !jisons.counts.reduceReduce;
}

function unlessRefused<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}
