// The construction for a grammar with `option conflicts = yacc` or `jison`.
import type { Report, Warn } from "../diagnostics.ts";
import { reportActionsInConflicts } from "../explain/mid-actions.ts";
import { reportEndlessReduction, warnUnexpectedConflicts } from "../explain/resolved.ts";
import type { Grammar } from "../grammar/model.ts";
import type { Cell, Decision } from "../lr/decide.ts";
import { findEndlessReduction } from "../lr/endless.ts";
import { asJisonBuildsIt, defaultTokens } from "../lr/jison.ts";
import { resolveCells } from "../lr/resolve.ts";
import { splitStates } from "../lr/split.ts";
import { buildTables } from "../lr/tables.ts";
import type { Engine } from "../options.ts";
import type { Analyses } from "./analyses.ts";
import type { Construction } from "./model.ts";

const tableEngines: Engine[] = ["auto", "lr", "compact"];

/** Null after reporting why there is none. `written` still has its mid-rule actions where they stand. */
export function constructLikeYacc(
  written: Grammar,
  analyses: Analyses,
  engine: Engine,
  report: Report,
  warn: Warn,
): Construction | null {
  const general = written.rules.find((rule) => rule.general);
  if (general || !tableEngines.includes(engine)) {
    const [what, fix] = general
      ? ["A general rule", "Remove `general`"]
      : [`The engine ${engine}`, "Use `auto` or `lr`"];
    report(
      "conflict",
      general?.place ?? written.outline.options.get("conflicts")!,
      `${what} has no LALR(1) table in which to resolve conflicts as yacc does.\n${fix}, or do without \`option conflicts = yacc\`.`,
    );
    return null;
  }
  if (reportActionsInConflicts(written, report)) return null;

  const { jison } = written.yacc!;
  const lalr = jison ? asJisonBuildsIt(analyses.search().lalr, jison) : analyses.search().lalr;
  const resolution = resolveCells(lalr, written.yacc!);
  warn((to) => warnUnexpectedConflicts(lalr, resolution, to));
  const endless = findEndlessReduction(lalr, resolution);
  if (endless) {
    reportEndlessReduction(lalr, endless.token, endless.action, report);
    return null;
  }
  const decisions = new Map<Cell, Decision>(
    resolution.cells.map((cell) => [cell, { kind: "action", action: cell.chosen }]),
  );
  const split = splitStates(lalr, decisions);
  const tables = buildTables(lalr, split);
  const defaults = jison ? defaultTokens(lalr, resolution) : undefined;
  return {
    engine: engine === "compact" ? engine : "lr",
    lookahead: 1,
    states: tables.stateCount,
    lr: { tables, forks: 1 },
    defaultTokens: defaults && split.map(({ core }) => defaults[core]),
  };
}
