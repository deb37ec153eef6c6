// `$span`: the places of an action's labels. Only the places that some action reads are recorded.
import type { Report } from "../diagnostics.ts";
import { type Place, textAt } from "../source.ts";
import type { Script } from "../syntax/typescript.ts";
import type { Capture } from "./model.ts";
import { reportUndefined } from "./names.ts";

/** The action's parameter `$span`, if it mentions that. Marks the labels whose places must be recorded. */
export function spanParameter({ mentions }: Script, place: Place, labels: Capture[], report: Report): Capture[] {
  const code = textAt(place);
  if (!mentions.has("$span") || /\b(const|let|var)\s+\$span(?![\w$])/.test(code)) return [];
  const names = labels.map(({ label }) => label!);
  const uses = [...code.matchAll(/(?<![\w$]|(?<!\.)\.)\$span(?![\w$])(?:\s*\.\s*([\p{ID_Continue}$]+))?/gu)];
  for (const { 0: use, 1: name, index } of uses) {
    const end = place.start + index + use.length;
    if (mentions.has(name) && !names.includes(name))
      reportUndefined(name, { ...place, start: end - name.length, end }, names, report);
  }
  const spansOf = labels.filter(({ label }) => uses.some(([, name]) => (name ?? label) === label));
  // Whether a label repeats is known once its alternative is whole, and `shapeOf` then copies that.
  for (const own of spansOf) own.span ??= { label: null, many: false, optional: false, exprs: [] };
  return [{ label: "$span", many: false, optional: false, exprs: [], spansOf }];
}
