// The passes, in order.
import { createReporter, diagnostic, type Diagnostic, GrammarError, isError } from "./diagnostics.ts";
import type { SourceMap } from "./emit/link/source-map.ts";
import { emitModule } from "./emit/module.ts";
import { emitTypes } from "./emit/types/types.ts";
import type { Conflict } from "./explain/conflicts.ts";
import { onceForAllCopies } from "./explain/flag-copies.ts";
import { notesOn } from "./explain/notes.ts";
import { type FreePositions, listFreePositions } from "./free/list.ts";
import type { Grammar } from "./grammar/model.ts";
import { resolveGrammar } from "./grammar/resolve.ts";
import type { Host } from "./host.ts";
import { Refusal, stoppingEarly } from "./limits.ts";
import { addTwins } from "./net/twins.ts";
import { defaultOptions, type Engine, engineOptions, type EngineOptions, type Options } from "./options.ts";
import { type ClassReasons, reasonsOutside } from "./plan/classes.ts";
import { generalRulesOf, type Verdict } from "./plan/plan.ts";
import { planOrReuse } from "./reuse/plans.ts";
import { sourceFile } from "./source.ts";

export interface Compiled {
  /** An ES module that imports only what the grammar imports. */
  code: string;
  map: SourceMap;
  /** The module's TypeScript declarations. */
  types: string;
  /** The field of a value's node that holds its type. */
  typeKey: string;
  /** The files that the grammar includes. */
  dependencies: string[];
  warnings: Diagnostic[];
}

export interface Analysis {
  ok: boolean;
  /** The engine that accepts the grammar, or else the one that was asked for. */
  engine: Engine;
  lookahead: number;
  states: number;
  classes: { ell1: boolean; elr1: boolean };
  /** Why the grammar is outside each class, and why `auto` chose the engine. Each is null where it does not apply. */
  reasons: ClassReasons & { engine: string | null };
  conflicts: Conflict[];
  diagnostics: Diagnostic[];
  /** Advice on a grammar that is valid. */
  notes: Diagnostic[];
}

/** `fallbacks` are options that the grammar's own `option` declarations win over. */
export function check(source: string, options: Options, host: Host, fallbacks: EngineOptions = {}, plans = true) {
  if (typeof source !== "string") throw new TypeError("The grammar must be a string.");
  const { report, diagnostics } = createReporter();
  const dependencies = new Set<string>();
  const settings = { ...defaultOptions, ...engineOptions(fallbacks) };
  const forced = engineOptions(options);
  const file = sourceFile(options.filename ?? "grammar", source);
  let grammar: Grammar | null = null;
  let verdict: Verdict | null = null;
  try {
    grammar = resolveGrammar(file, host, dependencies, stoppingEarly(report, diagnostics));
    Object.assign(settings, grammar?.options, forced);
    if (grammar && !diagnostics.some(isError)) {
      addTwins(grammar);
      if (plans) verdict = planOrReuse(grammar, settings, onceForAllCopies(grammar, report));
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(error.code, error.place, error.message);
  }
  diagnostics.sort(bySourceOrder([file.name, ...dependencies]));
  const plan = diagnostics.some(isError) ? null : (verdict?.plan ?? null);
  return { grammar, settings, verdict, plan, diagnostics, dependencies: [...dependencies] };
}

function bySourceOrder(files: string[]): (a: Diagnostic, b: Diagnostic) => number {
  return (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column;
}

export function compile(source: string, options: Options, host: Host, fallbacks?: EngineOptions): Compiled {
  const { grammar, plan, diagnostics, dependencies } = check(source, options, host, fallbacks);
  if (!grammar || !plan) throw new GrammarError(diagnostics, dependencies);
  return {
    ...emitModule(plan),
    types: emitTypes(grammar.written ?? grammar, plan.engine),
    typeKey: grammar.typeKey,
    dependencies,
    warnings: diagnostics,
  };
}

export function analyze(source: string, options: Options, host: Host): Analysis {
  const checked = check(source, options, host);
  const conflicts = checked.verdict?.conflicts.map(({ kind, inputs, ambiguous }) => ({ kind, inputs, ambiguous }));
  return { ...summarize(checked), conflicts: conflicts ?? [] };
}

export function summarize({
  grammar,
  settings,
  verdict,
  plan,
  diagnostics,
  dependencies,
}: ReturnType<typeof check>): Omit<Analysis, "conflicts"> {
  const unread = "The grammar has errors.";
  const reasons = verdict ? reasonsOutside(verdict.analyses) : { ell1: unread, elr1: unread };
  const notes =
    grammar && plan
      ? notesOn(grammar.written ?? grammar).sort(bySourceOrder([grammar.file.name, ...dependencies]))
      : [];
  return {
    ok: plan !== null,
    engine: plan?.rd ? "recur" : (plan?.engine ?? settings.engine),
    lookahead: plan?.lookahead ?? settings.lookahead,
    states: plan?.states ?? 0,
    classes: { ell1: !reasons.ell1, elr1: !reasons.elr1 },
    reasons: { ...reasons, engine: plan?.reason ?? null },
    diagnostics,
    notes,
  };
}

/** Conflicts and misplaced actions are no obstacle; other errors throw a `GrammarError`. */
export function freePositions(source: string, options: Options, host: Host): FreePositions[] {
  const { grammar, settings, diagnostics, dependencies } = check(source, options, host, {}, false);
  if (!grammar || diagnostics.some(isError)) throw new GrammarError(diagnostics, dependencies);
  try {
    return listFreePositions(grammar, generalRulesOf(grammar)?.outer ?? grammar, settings, [
      grammar.file.name,
      ...dependencies,
    ]);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new GrammarError([diagnostic(error.code, error.place, error.message)], dependencies);
  }
}
