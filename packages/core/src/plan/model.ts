import type { Report } from "../diagnostics.ts";
import type { EarleyTables } from "../earley/tables.ts";
import type { Predictability } from "../ell/construct.ts";
import type { ScanContexts } from "../ell/contexts.ts";
import type { Partition } from "../ell/mixed.ts";
import type { Pilot } from "../elr/pilot.ts";
import type { Conflict } from "../explain/conflicts.ts";
import type { Grammar } from "../grammar/model.ts";
import type { GraphAnalysis } from "../graph/construct.ts";
import type { LrAnalysis } from "../lr/construct.ts";
import type { LrTables } from "../lr/tables.ts";
import type { Engine } from "../options.ts";
import type { Candidacy } from "../scanner/contexts.ts";

export interface DescentPlan extends Predictability {
  contexts: ScanContexts;
  /** In mixed mode. */
  partition: Partition | null;
}

/** What an engine's construction gives. LR tables that no driver runs on serve the recognizer. */
export interface Construction {
  /** Whose driver runs. That of `recur` is `lr`. */
  engine: Exclude<Engine, "auto" | "recur">;
  lookahead: number;
  states: number;
  /** Why `auto` chose it, as a sentence. */
  reason?: string;
  /** `forks` is 1 unless some cell forks. */
  lr?: { tables: LrTables; forks: number };
  /** Set if the LR tables are those of this RD automaton, with Recur and Return. */
  rd?: LrAnalysis;
  /** For Jison's tables, by LR state: the token whose reduction it makes without a look at the next, or `noToken`. */
  defaultTokens?: number[];
  descent?: DescentPlan;
  pilot?: Pilot;
  graph?: GraphAnalysis;
  /** Of the whole grammar, general rules included. With it, the recognizer is Earley's. */
  earley?: EarleyTables;
}

/** An engine's refusal of a grammar. Explaining it is costly, so that waits until no other engine is left to try. */
export interface Rejection {
  explain(report: Report): Conflict[];
}

export interface Plan extends Construction {
  grammar: Grammar;
  candidacy: Candidacy;
}
