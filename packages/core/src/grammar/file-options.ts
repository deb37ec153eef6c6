import type { Report } from "../diagnostics.ts";
import { defaultOptions, type EngineOptions, isOptionName, optionFault } from "../options.ts";
import { type Place, placeOf, type SourceFile } from "../source.ts";
import { didYouMean } from "../support/text.ts";
import { type Declared, ofType } from "./load.ts";
import type { ConflictCounts, YaccSettings } from "./model.ts";
import { reportNeedsYacc } from "./yacc-levels.ts";

export interface FileOptions {
  options: EngineOptions;
  /** Null unless conflicts are resolved as in yacc. */
  expected: ConflictCounts | null;
  jison: YaccSettings["jison"];
  typeKey: string;
}

// These change what the grammar means, so only its file can set them.
const countNames = ["expect", "expectReduceReduce"];
export const optionNames = [...Object.keys(defaultOptions), "conflicts", "typeKey", ...countNames];

function faultOf(name: string, value: string | number): string | null {
  if (isOptionName(name)) return optionFault(name, value);
  if (name === "conflicts")
    return /^(error|yacc|jison|jisonSlr)$/.test(`${value}`) ? null : "conflicts must be error, yacc, jison or jisonSlr";
  if (name === "typeKey") {
    const isFree = typeof value === "string" && !/^(start|end|children|__proto__)$/.test(value);
    return isFree ? null : "typeKey must be a name, other than start, end, children and __proto__";
  }
  return Number.isSafeInteger(value) ? null : `${name} must be a whole number`;
}

/** The `option` declarations of the root file. */
export function resolveOptions(declarations: Declared[], root: SourceFile, report: Report): FileOptions {
  const given = new Map<string, { value: string | number; place: Place }>();
  for (const { node, file } of ofType(declarations, "OptionDeclaration")) {
    if (file !== root) continue;
    const name = node.name.text;
    const place = placeOf(file, node.name);
    const value = node.value.type === "Integer" ? Number(node.value.text) : node.value.text;
    const fault = faultOf(name, value);
    if (!optionNames.includes(name)) {
      report("undefined-name", place, `There is no option ${name}.${didYouMean(name, optionNames)}`);
    } else if (fault) {
      report("syntax", placeOf(file, node.value), `The option ${fault}.`);
    } else if (given.has(name)) {
      report("duplicate-name", place, `The option ${name} is already set.`);
    } else {
      given.set(name, { value, place });
    }
  }
  const conflicts = given.get("conflicts")?.value ?? "error";
  const isYacc = conflicts !== "error";
  const [shiftReduce, reduceReduce] = countNames.map((name) => {
    const count = given.get(name);
    if (count && !isYacc) reportNeedsYacc("Conflicts can be expected", count.place, report);
    return Number(count?.value ?? 0);
  });
  return {
    options: Object.fromEntries([...given].flatMap(([name, { value }]) => (isOptionName(name) ? [[name, value]] : []))),
    expected: isYacc ? { shiftReduce, reduceReduce } : null,
    jison: conflicts === "jison" ? "lalr" : conflicts === "jisonSlr" ? "slr" : null,
    typeKey: String(given.get("typeKey")?.value ?? "type"),
  };
}
