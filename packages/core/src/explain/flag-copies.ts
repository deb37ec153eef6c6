// To messages, the copies that flags make of a rule are that one rule.
import type { Report } from "../diagnostics.ts";
import type { Grammar, Rule } from "../grammar/model.ts";

/** The names of two rules. Two copies of one have their flags too. */
export function namesApart(a: Rule, b: Rule): [string, string] {
  return a.name === b.name && a.setting && b.setting && a.setting !== b.setting
    ? [a.name + a.setting, b.name + b.setting]
    : [a.name, b.name];
}

/** Drops what says the same of the same place, with an example for another copy. */
export function onceForAllCopies({ written }: Grammar, report: Report): Report {
  if (!written) return report;
  const seen = new Set<string>();
  return (code, place, message) => {
    const key = `${place.file.name}:${place.start}:${message.split("\n", 1)[0].replace(/\[[+-][^\]]*\]/g, "")}`;
    if (!seen.has(key)) report(code, place, message);
    seen.add(key);
  };
}
