// The resolved grammar → a plan for its parser, or the reasons why there is none.
import type { Report, Warn } from "../diagnostics.ts";
import { earleyTables } from "../earley/tables.ts";
import type { Conflict } from "../explain/conflicts.ts";
import { checkGeneralRules } from "../explain/general.ts";
import { withListHints } from "../explain/list-hints.ts";
import { reportMisplacedActions } from "../explain/mid-actions.ts";
import { warnShadowed } from "../explain/shadowed.ts";
import { cutGeneralRules, type GeneralRules } from "../grammar/general.ts";
import { midActionsOf, placeMidActions } from "../grammar/mid-actions.ts";
import type { Grammar } from "../grammar/model.ts";
import { ruleLeaf } from "../grammar/references.ts";
import { minimize } from "../lr/minimize.ts";
import { followersOf, guideSets } from "../net/guides.ts";
import { machineNet } from "../net/machines.ts";
import type { EngineOptions } from "../options.ts";
import { candidacyOf } from "../scanner/contexts.ts";
import { findHazards } from "../scanner/hazards.ts";
import { membersOf } from "../support/bits.ts";
import { once, unique } from "../support/collections.ts";
import { type Analyses, analysesOf } from "./analyses.ts";
import { auto } from "./auto.ts";
import { constructions } from "./engines.ts";
import type { Plan } from "./model.ts";
import { reportUnsuitedToLexer } from "./own-lexer.ts";
import { reportLongSequences, reportSequencesAcross } from "./sequences.ts";
import { constructLikeYacc } from "./yacc.ts";

export interface Verdict {
  /** Null if the engine does not accept the grammar. */
  plan: Plan | null;
  conflicts: Conflict[];
  /** Of the whole grammar. */
  analyses: Analyses;
}

export function generalRulesOf(grammar: Grammar): GeneralRules | null {
  const guides = once(() => guideSets(grammar));
  return cutGeneralRules(grammar, (rule) => {
    const { first, pass } = guides().ahead(rule);
    return { first: membersOf(first), pass: membersOf(pass) };
  });
}

/** `report` is for errors. After one there is no plan. */
export function planParser(written: Grammar, options: Required<EngineOptions>, report: Report, warn: Warn): Verdict {
  const placed = placeMidActions(written);
  const general = options.engine === "earley" ? null : generalRulesOf(placed);
  const grammar = general?.whole ?? placed;
  const analyses = analysesOf(grammar);
  const candidacy = candidacyOf(
    grammar.lexicon,
    findHazards(
      grammar.lexicon,
      once(() => followersOf(analyses.guides())),
    ),
  );
  const accepted = (plan: Omit<Plan, "grammar" | "candidacy">) => ({
    plan: { ...plan, grammar, candidacy, ...(plan.lr && { lr: { ...plan.lr, tables: minimize(plan.lr.tables) } }) },
    conflicts: [],
    analyses,
  });
  const refused = (conflicts: Conflict[] = []) => ({ plan: null, conflicts, analyses });
  if (reportUnsuitedToLexer(grammar, options, report)) return refused();
  if (reportLongSequences(grammar, options.lookahead, report)) return refused();
  warnShadowed(grammar, () => (analyses.explosion() ? null : analyses.search()), warn);
  if (grammar.yacc) {
    const construction = constructLikeYacc(written, analyses, options.engine, report, warn);
    return construction ? accepted(construction) : refused();
  }
  if (options.engine === "earley") {
    const earley = earleyTables(analyses.machines());
    return accepted({ engine: "earley", lookahead: 1, states: earley.net.items.length, earley });
  }

  const outer = general ? analysesOf(general.outer) : analyses;
  if (general && reportSequencesAcross(general, analyses.guides(), outer.guides(), report)) return refused();
  const follows = general ? followsOf(general, outer) : [];
  if (general && checkGeneralRules(general, follows, outer.search, report)) return refused();
  const construction = (options.engine === "auto" ? auto : constructions[options.engine])({
    ...options,
    analyses: outer,
    candidacy,
    warn,
  });
  if (midActionsOf(written).length && ("explain" in construction || construction.lookahead > 1)) {
    if (reportMisplacedActions(generalRulesOf(written)?.outer ?? written, options.lookahead, report)) return refused();
  }
  if ("explain" in construction) return refused(construction.explain(withListHints(grammar, report)));
  if ((construction.lr ?? construction.graph) && !general) return accepted(construction);
  const goals = general?.rules.map((rule, index) => ({ leaf: ruleLeaf(rule, rule.place), follow: follows[index] }));
  return accepted({ ...construction, earley: earleyTables(machineNet(grammar, goals)) });
}

/** For each general rule, the tokens that can follow it where the deterministic part refers to it. */
function followsOf({ rules, outer }: GeneralRules, analyses: Analyses): number[][] {
  const { tokens } = outer.lexicon;
  return rules.map(({ name, setting }) => {
    const copy = outer.rules.find((rule) => rule.general && rule.name === name && rule.setting === setting)!;
    return unique(membersOf(analyses.guides().prospect(copy)).map((id) => tokens[id].standIn?.first ?? id));
  });
}
