// A grammar → everything that the workbench shows, and a parser for it to try.
import { check, summarize } from "../compile.ts";
import { isError } from "../diagnostics.ts";
import { emitModule } from "../emit/module.ts";
import { placeMidActions } from "../grammar/mid-actions.ts";
import type { Grammar, Lexicon, Token } from "../grammar/model.ts";
import type { Host } from "../host.ts";
import { withinLimits } from "../limits.ts";
import { conflictCellsOf } from "../lr/decide.ts";
import { guideSets } from "../net/guides.ts";
import { machineNet } from "../net/machines.ts";
import type { Options } from "../options.ts";
import type { Plan } from "../plan/model.ts";
import type { Verdict } from "../plan/plan.ts";
import { getOrAdd } from "../support/collections.ts";
import { viewConflict } from "./conflicts.ts";
import type { AutomatonView, Inspection, Recipe, TokenView } from "./model.ts";
import { recipeOf } from "./recipe.ts";
import { viewRules } from "./rules.ts";
import { type ConflictCell, viewAutomaton } from "./states.ts";

export interface Inspected {
  inspection: Inspection;
  /** The module that `compile` gives. */
  code: string | null;
  /** Modules to try texts with. With conflicts they are the general engine's, so that those can be tried too. */
  testParser(): { forTrees: string; forValues: string; recipe: Recipe } | null;
}

type Checked = ReturnType<typeof check>;

const maxConflicts = 40;

function kindOf(token: Token, { word }: Lexicon): TokenView["kind"] {
  if (token.role === "skip" || token.role === "immediate") return token.role;
  if (token.isLayout) return "layout";
  if (token.fallback) return "fallback";
  if (token.external) return "external";
  if (token.keyword) return token.soft ? "soft keyword" : "keyword";
  return token === word ? "word" : token.literal ? "literal" : "token";
}

function conflictCellOutcomes({ verdict, plan, settings }: Checked): ConflictCell[] {
  const { grammar, search, lr } = verdict!.analyses;
  const alike = (outcome: string) => conflictCellsOf(search().lalr).map((cell) => ({ ...cell, outcome }));
  if (grammar.yacc) return alike("settled as yacc would");
  if (settings.engine === "earley") return alike("the general engine tries each");
  const outcomes = {
    action: "settled by what can follow",
    peek: "settled by looking further ahead",
    context: "settled by the stack below",
    conflict: !plan ? "conflict" : plan.lr && plan.lr.forks > 1 ? "the parser forks" : "the general engine tries each",
  };
  const { decisions } = plan?.rd ?? lr(settings.lookahead, settings.forks > 1);
  return [...decisions].map(([cell, { kind }]) => ({ ...cell, outcome: outcomes[kind] }));
}

function automatonOf(checked: Checked): AutomatonView | null {
  const analyses = checked.verdict?.analyses;
  if (!analyses || analyses.explosion()) return null;
  return withinLimits(() =>
    viewAutomaton((checked.plan?.rd?.search ?? analyses.search()).lalr, conflictCellOutcomes(checked)),
  );
}

/** No action runs for a concrete tree, so this imports only what external scanners and a lexer need. */
function codeForTrees(plan: Plan): string {
  const { tokens, lexer } = plan.grammar.lexicon;
  const scanners = [...tokens.flatMap(({ external }) => external ?? []), ...(lexer ? [lexer.source] : [])];
  const imports = plan.grammar.imports.flatMap((own) => {
    const bindings = own.bindings.filter(({ local }) =>
      scanners.some(({ mentions, place }) => place.file === own.file && mentions.has(local)),
    );
    return bindings.length ? { ...own, bindings } : [];
  });
  return emitModule({ ...plan, grammar: { ...plan.grammar, imports } }).code;
}

/** What is as costly as the plan, and as much the same after an edit that leaves the plan as it is. */
function viewsOf(grammar: Grammar, checked: Checked) {
  const bare = placeMidActions(grammar, () => false);
  const analysed = withinLimits(() => ({ guides: guideSets(bare), net: machineNet(bare) }));
  return { analysed, automaton: automatonOf(checked) };
}

const viewsByVerdict = new WeakMap<Verdict, ReturnType<typeof viewsOf>>();

export function inspect(source: string, options: Options, host: Host): Inspected {
  const checked = check(source, options, host);
  const { grammar, verdict, plan, diagnostics } = checked;
  const views = grammar && verdict && getOrAdd(viewsByVerdict, verdict, () => viewsOf(grammar, checked));
  const analysed = views?.analysed ?? null;
  const conflicts = verdict?.conflicts ?? [];
  const inspection: Inspection = {
    ...summarize(checked),
    entries: grammar?.entries.map(({ name }) => name) ?? [],
    typeKey: grammar?.typeKey ?? "type",
    tokens: (grammar?.lexicon.tokens ?? [])
      .filter(({ role, twinOf }) => role !== "end" && role !== "unknown" && twinOf === undefined)
      .map((token) => ({ label: token.label || token.name!, kind: kindOf(token, grammar!.lexicon) })),
    rules: grammar && verdict ? viewRules(grammar.written ?? grammar, analysed) : [],
    conflicts: conflicts.slice(0, maxConflicts).map(viewConflict),
    conflictCount: conflicts.length,
    automaton: views?.automaton ?? null,
  };
  const code = plan && emitModule(plan).code;
  return {
    inspection,
    code,
    testParser() {
      const hasOnlyConflicts = diagnostics.filter(isError).every(({ code }) => code === "conflict");
      const usable = plan ?? (hasOnlyConflicts ? check(source, { ...options, engine: "earley" }, host).plan : null);
      if (!usable || !analysed) return null;
      const forValues = code ?? emitModule(usable).code;
      const forTrees = usable.grammar.imports.length ? codeForTrees(usable) : forValues;
      return { forTrees, forValues, recipe: recipeOf(analysed.net) };
    },
  };
}
