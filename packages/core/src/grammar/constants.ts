// The constant fields after `-> Node`.
import type { Report } from "../diagnostics.ts";
import { placeOf, type SourceFile } from "../source.ts";
import type * as Syntax from "../syntax/notation.generated.js";
import { unquote } from "../syntax/strings.ts";
import type { ConstantField } from "./model.ts";

const named = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);

export function readConstants(constants: Syntax.Constant[], file: SourceFile, report: Report): ConstantField[] {
  return constants.map(({ name, value }) => {
    const field = { name: name.text, place: placeOf(file, name) };
    if (value.type === "String") return { ...field, value: unquote(value, file, report) };
    const own = value.type === "Numeral" ? Number(value.text) : named.get(value.text);
    if (own === undefined || (typeof own === "number" && !Number.isFinite(own)))
      report(
        "syntax",
        placeOf(file, value),
        "A constant is a string, a finite number, true, false or null. For any other value, write an action.",
      );
    return { ...field, value: own ?? null };
  });
}
