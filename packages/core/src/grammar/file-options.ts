import type { Report } from "../diagnostics.ts";
import { defaultOptions, type EngineOptions, isOptionName, optionFault } from "../options.ts";
import { placeOf, type SourceFile } from "../source.ts";
import { didYouMean } from "../support/text.ts";
import { type Declared, ofType } from "./load.ts";

/** The `option` declarations of the root file. */
export function resolveOptions(declarations: Declared[], root: SourceFile, report: Report): EngineOptions {
  const options = new Map<string, string | number>();
  for (const { node, file } of ofType(declarations, "OptionDeclaration")) {
    if (file !== root) continue;
    const name = node.name.text;
    const value = node.value.type === "Integer" ? Number(node.value.text) : node.value.text;
    const fault = isOptionName(name) && optionFault(name, value);
    if (fault === false) {
      report(
        "undefined-name",
        placeOf(file, node.name),
        `There is no option ${name}.${didYouMean(name, Object.keys(defaultOptions))}`,
      );
    } else if (fault) {
      report("syntax", placeOf(file, node.value), `The option ${fault}.`);
    } else if (options.has(name)) {
      report("duplicate-name", placeOf(file, node.name), `The option ${name} is already set.`);
    } else {
      options.set(name, value);
    }
  }
  return Object.fromEntries(options);
}
