// Flags, as the rules set and test them. flag-copies.ts compiles them away.
import { placeOf, type SourceFile } from "../source.ts";
import type { Setting } from "../syntax/notation.generated.js";
import { type Expr, type Flags, unknownToken } from "./model.ts";
import { markOf } from "./names.ts";
import type { Context } from "./references.ts";

export function readFlags(settings: Setting[], file: SourceFile, { names, report }: Context): Flags {
  const flags = { on: 0, off: 0 };
  for (const { sign, name } of settings) {
    const mark = markOf(name, "flag", file, names, report);
    if (!mark || !("flag" in mark)) continue;
    if ((flags.on | flags.off) & mark.flag)
      report("duplicate-name", placeOf(file, name), `${name.text} is already in these brackets.`);
    else flags[sign === "+" ? "on" : "off"] |= mark.flag;
  }
  return flags;
}

/** Applies the `[+Flag]` after a reference. What a template's argument has set itself is nearer to the rule, and stays. */
export function applySettings(expr: Expr, settings: Setting[], file: SourceFile, context: Context): Expr {
  if (!settings.length) return expr;
  const outer = readFlags(settings, file, context);
  if (expr.kind === "rule") {
    const { on, off } = expr.sets ?? outer;
    expr.sets = { on: on | (outer.on & ~off), off: off | (outer.off & ~on) };
  } else if (expr.kind !== "token" || expr.tokens[0] !== unknownToken) {
    context.report("bad-reference", placeOf(file, settings[0]), "Only a reference to a rule can set a flag.");
  }
  return expr;
}

/** As the notation writes them, with the brackets. */
export function printFlags({ on, off }: Flags, names: string[]): string {
  const settings = names.flatMap((name, bit) => ((on >> bit) & 1 ? `+${name}` : (off >> bit) & 1 ? `-${name}` : []));
  return `[${settings.join(", ")}]`;
}
