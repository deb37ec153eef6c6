// Decides which piece of the source an ambiguity is put down to, and how that is worded.
import type { Alternative } from "../grammar/model.ts";
import { minBy, unique } from "../support/collections.ts";
import { diagnose, type Diagnosis } from "./diagnose.ts";
import { nameOf } from "./diagram.ts";
import { partsBeginningAt } from "./divergence.ts";
import { contains, sourceKey } from "./edits.ts";
import type { Proposal } from "./filters.ts";
import type { Finding } from "./findings.ts";
import type { Mistake } from "./mistakes.ts";
import { levelsFix } from "./operators.ts";
import { settles } from "./proposals.ts";
import type { Tools } from "./tools.ts";

function operatorsDiagnosis({ grammar, marks }: Tools, operators: Alternative[]): Diagnosis {
  const { place, rule } = minBy(operators, (operator) => operator.place.start)!;
  const finding =
    unique(operators.map((operator) => sourceKey(operator.place))).length > 1
      ? `nothing says how the operators of ${rule.declaredName} group`
      : `this operator of ${rule.declaredName} has no level, so nothing says how it groups`;
  return { place, finding, filters: [levelsFix(grammar, marks, operators)] };
}

/** What went wrong, if the absence of `cause` is the mistake. */
function findingOf(cause: Proposal, { derived }: Finding, { grammar }: Tools): string {
  if (cause.forbids?.site.kind !== "before") return cause.finding;
  const { readings, divergence } = derived()!;
  const chains = readings.map((reading) => partsBeginningAt(reading, divergence.offset));
  const [ruledOut, kept] = cause.rulesOut(readings[0]) ? chains : chains.toReversed();
  const own = ruledOut.find(({ leaf }) => leaf === cause.forbids!.site.expr);
  const other = kept.find(({ leaf }) => !ruledOut.some((part) => sourceKey(part.leaf.place) === sourceKey(leaf.place)));
  if (!own || other?.leaf.kind !== "rule") return cause.finding;
  const { label } = grammar.lexicon.tokens[cause.forbids.tokens[0]];
  return `${label} can begin this ${nameOf(own)}, and also the ${nameOf(other)} that may stand in its place`;
}

/** Puts a mistake down to something else than the diagnosis of its one example does, if there is reason to. */
type Blamer = (diagnosis: Diagnosis, mistake: Mistake, tools: Tools) => Diagnosis | null;

/** A rule that should part two items, and can be empty. */
const emptySeparator: Blamer = (diagnosis, { findings: [shown] }) => {
  const { empty, before } = shown.derived()?.divergence.open ?? {};
  if (!diagnosis.restricting || empty?.leaf.kind !== "rule" || empty.leaf.rule.origin === "group") return null;
  const finding = `${nameOf(empty)} can be empty, and then nothing shows where the ${nameOf(before!)} before it ends`;
  return { ...diagnosis, place: empty.match!.alternative.place, finding, filters: [] };
};

/** If just one alternative is left open, that is the mistake, and not the list or sequence that it stands in. */
const oneOpenEnd: Blamer = (diagnosis, { findings, cause, isScattered }, { grammar, proposer }) => {
  if (!cause?.forbids || isScattered || !diagnosis.restricting) return null;
  const { site, tokens } = cause.forbids;
  if ((site.kind === "after" && !diagnosis.isAboutList) || contains(site.alternative.place, diagnosis.place))
    return null;
  const isNearest = proposer.atEnds(findings[0])[0]?.forbids!.site === site;
  if (!isNearest || !findings.every((other) => settles([cause], other))) return null;
  const finding = `${site.alternative.rule.name} can end before ${grammar.lexicon.tokens[tokens[0]].label}, or go on with it`;
  return { ...diagnosis, place: site.expr.place, finding };
};

/** The cause is named where it says more than the diagnosis: one that knows its own fix is not overruled lightly. */
const missingCause: Blamer = (diagnosis, { findings: [shown], cause, isScattered }, tools) => {
  if (!cause) return null;
  const { offset, open } = shown.derived()!.divergence;
  const isAtStart = cause.forbids?.site.kind === "before";
  const saysMore = diagnosis.restricting && (cause.attribute || (isAtStart && !open));
  if (!isScattered && !diagnosis.isVague && !saysMore) return null;
  const fixes = cause.forbids && !isAtStart ? { restricting: () => cause.advice } : { filters: [cause] };
  return {
    place: cause.place,
    finding: findingOf(cause, shown, tools),
    point: offset,
    advice: diagnosis.advice,
    ...fixes,
  };
};

/** For a mistake whose example is ambiguous. */
export function blame(mistake: Mistake, tools: Tools): Diagnosis {
  if (mistake.operators) return operatorsDiagnosis(tools, [...mistake.operators]);
  const example = mistake.findings[0].example!;
  const diagnosis = diagnose(tools, example, example);
  for (const blamer of [emptySeparator, oneOpenEnd, missingCause]) {
    const better = blamer(diagnosis, mistake, tools);
    if (better) return better;
  }
  return diagnosis;
}
